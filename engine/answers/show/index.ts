// What tools/ may use of show/.

export { citationsIn, typedCitations } from "./citations.ts";
export {
  describeEdition,
  findItems,
  type HistoryEntry,
  type Shown,
  show,
  type Treatment,
  treatmentOf,
} from "./describe.ts";
export { editions, type Timeline } from "./editions.ts";
export { type Names, namesIn } from "./names.ts";
