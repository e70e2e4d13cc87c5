// The operations of the HTTP API, each under /api/NAME.
import check from "../../operations/check.ts";
import diff from "../../operations/diff.ts";
import editions from "../../operations/editions.ts";
import highest from "../../operations/highest.ts";
import history from "../../operations/history.ts";
import notice from "../../operations/notice.ts";
import show from "../../operations/show.ts";
import size from "../../operations/size.ts";
import sweep from "../../operations/sweep.ts";
import { type Endpoint, endpoint } from "./endpoint.ts";
import { queryEndpoint } from "./query.ts";
import { refer } from "./reply-schemas.ts";

export const ENDPOINTS: ReadonlyMap<string, Endpoint> = new Map([
  ["query", queryEndpoint],
  ["check", endpoint(check, refer("Result"))],
  ["size", endpoint(size, refer("Sizes"))],
  ["highest", endpoint(highest, refer("Highest"))],
  ["sweep", endpoint(sweep, refer("Sweep"))],
  ["diff", endpoint(diff, refer("Changes"))],
  ["notice", endpoint(notice, refer("Notice"))],
  ["history", endpoint(history, refer("History"))],
  ["show", endpoint(show, refer("Rules"))],
  ["editions", endpoint(editions, refer("Editions"))],
]);
