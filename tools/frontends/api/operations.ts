// Each operation's answer. A ship is only ever read from plain data, so no request can reach a file.
import { check } from "../../../engine/answers/check/index.ts";
import { type QueryResult, query } from "../../../engine/answers/query/index.ts";
import { editions, show } from "../../../engine/answers/show/index.ts";
import { IceRulesError, type Path, type Problem, usageError } from "../../../engine/common/index.ts";
import { type Locate, MOST_PROBLEMS, type RuleData, readShip, type Ship } from "../../../engine/interpreter/index.ts";
import { diff } from "../../comparison/index.ts";
import { size } from "../../design/index.ts";
import { API_LIMITS, type ApiRequest, type Operation, type QueryRequest } from "./requests.ts";

const under = (path: Path, problems: readonly Problem[]): Problem[] =>
  problems.map((problem) => ({ ...problem, path: [...path, ...(problem.path ?? [])] }));

function shipIn(data: RuleData, { ship }: QueryRequest, locate?: Locate): Ship | undefined {
  try {
    return ship && readShip(data.vocabulary, ship, locate);
  } catch (error) {
    throw error instanceof IceRulesError ? new IceRulesError(error.kind, under(["ship"], error.problems)) : error;
  }
}

function ask(data: RuleData, request: QueryRequest, ship?: Ship): Promise<QueryResult> {
  const { name, rules = "", as_of: asOf, given, subject, explain } = request;
  if (name && rules) return query(data, name, { rules, asOf, ship, given, subject, explain });
  const field = name ? "rules" : "name";
  const message = `a query needs the field "${field}". Add it.`;
  throw new IceRulesError("usage", [{ code: "missing-field", path: [field], message }]);
}

async function askAll(data: RuleData, shared: ApiRequest, sharedShip?: Ship): Promise<{ results: QueryResult[] }> {
  const results: QueryResult[] = [];
  const problems: Problem[] = [];
  let members = 0;
  for (const [index, each] of (shared.queries ?? []).entries()) {
    try {
      const ship = shipIn(data, each) ?? sharedShip;
      for (const list of Object.values(ship?.lists ?? {})) members += list.length;
      if (members > API_LIMITS.members)
        throw usageError("too-large", `the batch has now read over ${API_LIMITS.members} members. Send it in parts.`);
      results.push(await ask(data, { ...shared, ...each, given: { ...shared.given, ...each.given } }, ship));
    } catch (error) {
      if (!(error instanceof IceRulesError) || error.kind === "rules") throw error;
      problems.push(...under(["queries", index], error.problems));
      if (problems.length >= MOST_PROBLEMS || members > API_LIMITS.members) break;
    }
  }
  if (problems.length > 0) throw new IceRulesError("usage", problems);
  return { results };
}

/** The one value. Whatever stands in its way is given as a status, which starts with a letter and so is no number. */
function bare({ values, unresolved, checks }: QueryResult): string {
  const subjects = new Set([...values, ...unresolved].map(({ subject }) => subject));
  const rows = [...checks, ...unresolved];
  if (subjects.size > 1 || (subjects.size === 0 && checks.filter(({ name }) => name === checks[0]?.name).length > 1))
    throw usageError("usage", 'Several members have an answer, and format=value gives one. Pick it with "subject".');
  const open = rows.find(({ status }) => status !== "pass");
  if (open) return [open.status, ...(open.reason ? [open.reason] : [])].join(": ");
  return String(values[0]?.value ?? "pass");
}

async function answerQuery(data: RuleData, request: ApiRequest, ship?: Ship): Promise<object | string> {
  if (request.format !== "value") return request.queries ? askAll(data, request, ship) : ask(data, request, ship);
  if (request.queries) throw usageError("usage", 'A batch is answered as JSON. Leave out "format".');
  return bare(await ask(data, request, ship));
}

/** The JSON of the command of that name, or for a bare value, its text. */
export async function operate(
  data: RuleData,
  operation: Operation,
  request: ApiRequest,
  locate?: Locate,
): Promise<object | string> {
  const { rules = "", as_of: asOf, before = "", after = "" } = request;
  const ship = shipIn(data, request, locate);
  switch (operation) {
    case "query":
      return answerQuery(data, request, ship);
    case "check":
      return check(data, ship as Ship, { rules, asOf, only: request.only, wholeShip: request.whole_ship });
    case "size":
      return size(data, ship as Ship, { rules, asOf });
    case "diff": {
      const fleet = (request.ships ?? []).map((each) => ({ read: async () => readShip(data.vocabulary, each) }));
      const ships = ship ? [{ read: async () => ship }, ...fleet] : fleet;
      return diff(data, before, after, { asOf, ships, consequences: request.consequences });
    }
    case "show":
      return show(data, { rules, asOf, clause: request.clause });
    case "editions":
      return { rulebooks: editions(data, { rules: request.rules, asOf, ship }) };
  }
}
