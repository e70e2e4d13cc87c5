// What the API adds to the operation `query`: batches, and a bare value for a spreadsheet cell.
import type { QueryResult } from "../../../engine/answers/query/index.ts";
import { IceRulesError, type Problem, usageError } from "../../../engine/common/index.ts";
import { fields, MOST_PROBLEMS, oneOf, type Ship } from "../../../engine/interpreter/index.ts";
import type { Context } from "../../operations/operation.ts";
import query from "../../operations/query.ts";
import {
  type ApiRequest,
  apiFields,
  batchOf,
  type Endpoint,
  fieldSchemas,
  resultOf,
  shipIn,
  under,
} from "./endpoint.ts";
import { API_LIMITS } from "./limits.ts";
import { refer } from "./replies.ts";

/** The schema cannot require these fields, because a batch may give them once for all its queries. */
async function ask(request: ApiRequest, context: Context, ship?: Ship): Promise<QueryResult> {
  const missing = apiFields(query).find(({ required, apiName }) => required && !request[apiName])?.apiName;
  if (missing === undefined) return (await resultOf(query, request, context, ship)) as QueryResult;
  const message = `a query needs the field "${missing}". Add it.`;
  throw new IceRulesError("usage", [{ code: "missing-field", path: [missing], message }]);
}

async function askAll(shared: ApiRequest, context: Context, sharedShip?: Ship): Promise<{ results: QueryResult[] }> {
  const results: QueryResult[] = [];
  const problems: Problem[] = [];
  let members = 0;
  for (const [index, each] of (shared.queries as ApiRequest[]).entries()) {
    try {
      const ship = shipIn(each, context) ?? sharedShip;
      for (const list of Object.values(ship?.lists ?? {})) members += list.length;
      if (members > API_LIMITS.members)
        throw usageError("too-large", `the batch has now read over ${API_LIMITS.members} members. Send it in parts.`);
      const given = { ...(shared.given as object), ...(each.given as object) };
      results.push(await ask({ ...shared, ...each, given }, context, ship));
    } catch (error) {
      if (!(error instanceof IceRulesError) || error.kind === "rules") throw error;
      problems.push(...under(["queries", index], error.problems));
      if (problems.length >= MOST_PROBLEMS || members > API_LIMITS.members) break;
    }
  }
  if (problems.length > 0) throw new IceRulesError("usage", problems);
  return { results };
}

/** The one value as text. If there is no value, this is a status, which a spreadsheet cannot take for a number. */
function bareValue({ values, unresolved, checks }: QueryResult): string {
  const subjects = new Set([...values, ...unresolved].map(({ subject }) => subject));
  const rows = [...checks, ...unresolved];
  if (subjects.size > 1 || (subjects.size === 0 && checks.filter(({ name }) => name === checks[0]?.name).length > 1))
    throw usageError("usage", 'Several members have an answer, and format=value gives one. Pick it with "subject".');
  const open = rows.find(({ status }) => status !== "pass");
  if (open) return [open.status, ...(open.reason ? [open.reason] : [])].join(": ");
  return String(values[0]?.value ?? "pass");
}

export const queryEndpoint: Endpoint = {
  operation: query,
  request: fields("One value or check, or a batch of them.", {
    ...fieldSchemas(query),
    format: oneOf("With value, the reply is plain text: the bare value, or else a status.", ["json", "value"]),
    queries: batchOf(
      "A batch. The fields beside it apply to each query that does not give them.",
      fields("A query.", fieldSchemas(query)),
    ),
  }),
  reply: { oneOf: [refer("Result"), refer("Batch")] },
  async answer(request, context, locate) {
    const ship = shipIn(request, context, locate);
    if (request.format !== "value") return (request.queries ? askAll : ask)(request, context, ship);
    if (request.queries) throw usageError("usage", 'A batch is answered as JSON. Leave out "format".');
    return bareValue(await ask(request, context, ship));
  },
};
