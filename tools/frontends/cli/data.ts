import { formatProblem, usageError } from "../../../engine/common/index.ts";
import type { RuleData } from "../../../engine/interpreter/index.ts";
import { checkStrayFiles } from "../../authoring/lint/index.ts";
import { printable } from "../../documents/text/words.ts";
import { openRuleData } from "../../files/disk/rules.ts";

/** Returns the rule data for one run of a command: that of the package, with the folder of --data laid over it. */
export function dataFor({ data: folder }: { data?: string }): RuleData {
  const data = openRuleData(folder, { unshared: true });
  if (folder === undefined) return data;
  if (data.rulebookIds.length === 0) {
    throw usageError(
      "file",
      `${folder} has its own rules/vocabulary/ship.yaml, so it stands alone, but it contains no rulebook. Copy all of rules/, tables/ and editions/ into it, or put your inputs in a vocabulary file of another name.`,
    );
  }
  // Without this warning, an amendment in the wrong folder would be ignored and nobody would know.
  checkStrayFiles(data.source, [], (place, code, message) => {
    const { file } = data.source.locate(place);
    process.stderr.write(`${printable(formatProblem({ file, code, message: `warning: ${message}` }))}\n`);
  });
  return data;
}
