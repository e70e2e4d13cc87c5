// What tools/ may use of query/.
export { type QueryOptions, type QueryResult, query } from "./query.ts";
