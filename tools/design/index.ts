// What the other folders of tools/ may import from this one.
export { applySizes } from "./apply.ts";
export type { Axis } from "./axis.ts";
export type { Edition } from "./basis.ts";
export { catalogueSizing, checkDesign, seriesCatalogue } from "./candidates.ts";
export { type HighestOptions, type HighestResult, highest } from "./highest.ts";
export { loadDesign } from "./load.ts";
export { DESIGN_SCHEMA } from "./schema.ts";
export { type SizeOptions, size } from "./size.ts";
export { designationOf, type Size, type SizedMember, type SizeResult, type SizeStatus } from "./sized.ts";
export { stepValues } from "./steps.ts";
export { type Point, type SweepOptions, type SweepResult, sweep } from "./sweep.ts";
