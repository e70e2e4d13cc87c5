// What tools/ may use of diff/.
export { diff } from "./diff.ts";
export type { UnreadShip } from "./fleet.ts";
export { atOf, roleAt } from "./parts.ts";
export type { ChangeEntry, Difference, DiffReport, Effect, Reason, ShipStanding, ShipSummary } from "./report.ts";
