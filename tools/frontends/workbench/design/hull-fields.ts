// The boxes of the page for a first design, and the request that they make.

import { IceRulesError, type Input } from "../../../../engine/common/index.ts";
import { capital } from "../../../documents/text/words.ts";
import { SETTINGS } from "../../../files/hull/settings.ts";
import { type Fields, isBlank, textOf } from "../state/ship.ts";

/** Boxes by the name of the command line's option, with underscores for its hyphens. */
export type Boxes = Readonly<Record<string, Input>>;

export const PARTICULARS: Boxes = {
  draught: { title: "Draught at the upper ice waterline", unit: "m" },
  lower_draught: { title: "Draught at the lower ice waterline", unit: "m", help: "If blank, a value is made up." },
  rudder_stock: { title: "Rudder stock, aft of the stem", unit: "m", help: "If blank, the length is estimated." },
  bow_boundary: { title: "Aft boundary of the bow, from the stem", unit: "m", help: "If blank, it is measured." },
  icebreaker: { title: "Icebreaker notation", type: "boolean", default: false },
};

/** How the hull file is read. A list of choices would lose the sign of an axis, so an axis is typed. */
export const READING: Boxes = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, input]) => {
    const title = capital(input.title);
    const isAxis = name === "forward" || name === "up";
    return [name, isAxis ? { title, type: "text", help: "+x, -x, +y, -y, +z or -z." } : { ...input, title }];
  }),
);

/** Takes what was typed in the boxes, and returns it as fields of the operation `init`. */
export const hullRequest = (entries: Fields): Record<string, string | boolean> =>
  Object.fromEntries(
    Object.entries(entries)
      .filter(([, value]) => !isBlank(value))
      .map(([name, value]) => [
        name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase()),
        name === "icebreaker" ? value === true : textOf(value),
      ]),
  );

/** Returns an error whose messages name the page's boxes in place of the command line's options. */
export function inPageWords(error: unknown): unknown {
  if (!(error instanceof IceRulesError)) return error;
  const reword = (option: string, name: string, sign: string): string => {
    const key = name.replaceAll("-", "_");
    const title = (PARTICULARS[key] ?? READING[key])?.title.split(/[,(]/)[0]?.trim();
    return title ? `"${title}"${sign && " "}` : option;
  };
  const problems = error.problems.map((problem) => ({
    ...problem,
    message: problem.message.replace(/--([a-z][a-z-]*)(=?)/g, reword),
  }));
  return new IceRulesError(error.kind, problems);
}
