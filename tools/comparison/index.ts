// What tools/ may use of diff/.
export type { Assessment, Axis, Chart, Consequence, Group, Heat, Shift } from "./consequences/report.ts";
export { SPACES_SCHEMA } from "./consequences/schema.ts";
export { loadSpaces } from "./consequences/space.ts";
export { type DiffOptions, diff } from "./diff.ts";
export type { UnreadShip } from "./fleet.ts";
export { atOf, roleAt } from "./parts.ts";
export type { ChangeEntry, Difference, DiffReport, Effect, Reason, ShipSummary } from "./report.ts";
