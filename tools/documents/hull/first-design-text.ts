// A first design as the text of a ship file, with comments that say what is made up.

import { stringify } from "yaml";
import type { Fields, Vocabulary } from "../../../engine/interpreter/index.ts";
import type { FirstDesign } from "../../design/hull/first-design.ts";
import { SAMPLE } from "../../files/sheets/ship.ts";
import { wrap } from "../writers/columns.ts";

const NO_BREAK = "\u00a0";

const fieldText = ([name, value]: [string, unknown]): string =>
  `${name}: ${stringify(value, { collectionStyle: "flow", lineWidth: 0 }).trim()}`;

/** A line may break only between two fields. */
function memberText(member: Fields): string {
  const fields = Object.entries(member).map((field) => fieldText(field).replaceAll(" ", NO_BREAK));
  return wrap(`{ ${fields.join(", ")} }`, 120, "  - ", "      ")
    .join("\n")
    .replaceAll(NO_BREAK, " ");
}

/** Gives the YAML of a first design. `file` and `rules` are for the command in its heading. */
export function firstDesignText({ root }: Vocabulary, design: FirstDesign, file: string, rules: string): string {
  const ship = /\s/.test(file) ? `"${file}"` : file;
  const lines = [
    "# A first design. The particulars, the stations and each member's area are measured on the hull form. Size it with:",
    `#   icerules size ${ship} --rules ${rules} --write ${ship}`,
    ...Object.entries({ ...design.given, rules }).map(fieldText),
    "",
    `# A surface cannot tell these, so they are made up. Replace each, and delete its ${SAMPLE} mark.`,
    ...Object.entries(design.samples).map(
      (field) => `${fieldText(field).padEnd(31)} # ${SAMPLE}: ${root.inputs.get(field[0])?.title}`,
    ),
    "",
    "# The spacings, spans and steel are a plain scheme to start from. The scantlings are for size to replace.",
    ...Object.entries(design.lists).flatMap(([list, members]) => [`${list}:`, ...members.map(memberText)]),
  ];
  return `${lines.join("\n")}\n`;
}
