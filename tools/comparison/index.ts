// What tools/ may use of comparison/.
export type { Assessment, Axis, Chart, Consequence, Group, Heat, Peak, Shift } from "./consequences/report.ts";
export { SPACES_SCHEMA } from "./consequences/schema.ts";
export { loadSpaces } from "./consequences/space.ts";
export { type DiffOptions, diff } from "./diff.ts";
export type { UnreadShip } from "./fleet.ts";
export { type History, type HistoryStep, history, type ItemHistory } from "./history.ts";
export { type Notice, notice } from "./notice.ts";
export type { AmendmentHead, ChangeEntry, Difference, DiffReport, Effect, Reason, ShipSummary } from "./report.ts";
