// A hull form once it is read and placed in the ship's axes.

import type { Shell } from "./geometry/shell.ts";
import type { Waterline } from "./geometry/waterline.ts";
import type { Placed } from "./placing/place.ts";

export interface Hull extends Placed {
  file: string;
  /** What the file was, in words. */
  source: string;
  upper: Waterline;
  lower?: Waterline;
  shell: Shell;
  /** Each choice that was made in reading the file, with its evidence. */
  reasons: string[];
  /** What was assumed in reading it. */
  assumptions: string[];
}
