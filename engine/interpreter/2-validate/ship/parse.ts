// From the text of a ship file to plain data.

import { memoize } from "../../../common/memoize.ts";
import { IceRulesError } from "../../../common/problems.ts";
import { thousandsOf } from "../../1-read/fields/field.ts";
import { cutInBraces, cutShort } from "../../1-read/yaml/cut.ts";
import { locator } from "../../1-read/yaml/locate.ts";
import type { AsWritten } from "../../1-read/yaml/plain.ts";
import { readYaml } from "../../1-read/yaml/read.ts";
import type { Vocabulary } from "../rules/vocabulary.ts";
import { findInput } from "./names.ts";
import type { Locate } from "./read.ts";

const AS_TEXT = ["id", "Id", "ID", "name", "Name", "NAME"];

/** An id 3.10 is not 3.1, and 52.500 is not yet 52.5 where its field could hold 52,500. */
const spellingsKept = memoize((vocabulary: Pick<Vocabulary, "kinds">): AsWritten => {
  const kinds = [...vocabulary.kinds.values()];
  const texts = new Set(
    kinds.flatMap(({ inputs }) => [...inputs.values()].filter(({ type }) => type === "text")).map(({ name }) => name),
  );
  for (const name of AS_TEXT) texts.add(name);
  return (name, source) =>
    texts.has(name) ||
    (source[source.length - 4] === "." &&
      kinds.some((kind) => {
        const heading = findInput(kind, name);
        const input = heading && kind.inputs.get(heading.name);
        return input && thousandsOf(input, `${source} ${heading.unit ?? ""}`) !== undefined;
      }));
});

/**
 * Takes a ship file's text, and returns its plain data, a function that finds a field's line, and notes for the user.
 */
export function parseShip(
  file: string,
  text: string,
  vocabulary?: Vocabulary,
): { raw: unknown; locate: Locate; notes: string[] } {
  // Text copied from a page brings no-break spaces, which YAML takes for letters, and sometimes its code fence.
  const even = text
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f\u3000]/g, " ")
    .replace(/^```\w* *$/gm, "");
  try {
    const raw = readYaml(file, even, "ship", spellingsKept(vocabulary ?? { kinds: new Map() }));
    return { raw, locate: locator(file, even), notes: cutShort(file, even) };
  } catch (error) {
    const [problem] = error instanceof IceRulesError ? error.problems : [];
    if (problem?.code !== "yaml") throw error;
    const cut = cutInBraces(even, problem.line ?? 0);
    if (cut) throw new IceRulesError("ship", [{ file, code: "yaml", ...cut }]);
    if (!/^ *\t/.test(even.split("\n")[(problem.line ?? 0) - 1] ?? "")) throw error;
    throw new IceRulesError("ship", [{ ...problem, message: "YAML cannot be indented with tabs. Use spaces." }]);
  }
}
