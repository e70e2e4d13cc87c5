// What tools/ may use of query/.

export { scopesNaming } from "./path.ts";
export { type QueryOptions, type QueryResult, query } from "./query.ts";
