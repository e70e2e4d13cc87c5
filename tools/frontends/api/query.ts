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
import { refer } from "./reply-schemas.ts";

interface Query {
  request: ApiRequest;
  ship?: Ship;
}

/** The schema cannot require these fields, because a batch may give them once for all its queries. */
async function ask({ request, ship }: Query, context: Context): Promise<QueryResult> {
  const missing = apiFields(query).find(({ required, apiName }) => required && !request[apiName])?.apiName;
  if (missing === undefined) return (await resultOf(query, request, context, ship)) as QueryResult;
  const message = `a query needs the field "${missing}". Add it.`;
  throw new IceRulesError("usage", [{ code: "missing-field", path: [missing], message }]);
}

/**
 * Returns a function that takes each query of a request in turn, and throws once they are past a limit together.
 * It counts the results to be explained by asking without the explanations, which takes a small part of the time.
 */
function limitsOnQueries(context: Context): (next: Query) => Promise<void> {
  let [members, explained] = [0, 0];
  return async ({ request, ship }) => {
    for (const list of Object.values(ship?.lists ?? {})) members += list.length;
    if (members > API_LIMITS.members)
      throw usageError("too-large", `the batch has now read over ${API_LIMITS.members} members. Send it in parts.`);
    if (!request.explain) return;
    const { values, unresolved, checks } = await ask({ request: { ...request, explain: false }, ship }, context);
    explained += values.length + unresolved.length + checks.filter(({ name }) => name === request.name).length;
    if (explained > API_LIMITS.explained)
      throw usageError(
        "too-large",
        `The request asks to explain at least ${explained} results, and the limit is ${API_LIMITS.explained}. Name one member with "subject", or leave out "explain".`,
      );
  };
}

/** Runs `work` on each item of a batch. It throws the problems of all the items together, each with its position. */
async function forEachQuery<Item, Output>(
  items: readonly Item[],
  work: (item: Item) => Promise<Output>,
): Promise<Output[]> {
  const outputs: Output[] = [];
  const problems: Problem[] = [];
  for (const [index, item] of items.entries()) {
    try {
      outputs.push(await work(item));
    } catch (error) {
      if (!(error instanceof IceRulesError) || error.kind === "rules") throw error;
      problems.push(...under(["queries", index], error.problems));
      if (problems.length >= MOST_PROBLEMS || error.problems[0]?.code === "too-large") break;
    }
  }
  if (problems.length > 0) throw new IceRulesError("usage", problems);
  return outputs;
}

async function askAll(shared: Query, context: Context): Promise<{ results: QueryResult[] }> {
  const admit = limitsOnQueries(context);
  // Explanations are made last, so that a batch that is past a limit is refused before the slow part.
  const answers = await forEachQuery(shared.request.queries as ApiRequest[], async (own) => {
    const given = { ...(shared.request.given as object), ...(own.given as object) };
    const next: Query = { request: { ...shared.request, ...own, given }, ship: shipIn(own, context) ?? shared.ship };
    await admit(next);
    return next.request.explain ? next : ask(next, context);
  });
  return { results: await forEachQuery(answers, async (each) => ("request" in each ? ask(each, context) : each)) };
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
    const asked = { request, ship: shipIn(request, context, locate) };
    const isBare = request.format === "value";
    if (request.queries && isBare) throw usageError("usage", 'A batch is answered as JSON. Leave out "format".');
    if (request.queries) return askAll(asked, context);
    await limitsOnQueries(context)(asked);
    const result = await ask(asked, context);
    return isBare ? bareValue(result) : result;
  },
};
