// What tools/ may use of show/.
export {
  describeEdition,
  editions,
  type HistoryEntry,
  type Shown,
  show,
  type Timeline,
  type Treatment,
} from "./describe.ts";
export { type Names, namesIn } from "./names.ts";
