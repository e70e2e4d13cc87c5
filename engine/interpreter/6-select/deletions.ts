import type { Problem } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";

/** Each trial compiles an edition. */
const MOST_TRIALS = 40;

const keyOf = ({ code, message }: Problem): string => `${code} ${message}`;

/** Has each of an edition's problems name the deletion without which `problemsWith` does not find it. */
export function blameDeletions(
  source: Source,
  { amendments, history }: Edition,
  problems: readonly Problem[],
  problemsWith: (amendments: readonly FiledAmendment[]) => readonly Problem[],
): void {
  const deletions = [...history]
    .flatMap(([id, revisions]) => revisions.map((revision) => ({ id, ...revision })))
    .filter(({ operation, path }) => operation === "delete" && path[0] !== "examples")
    .sort((a, b) => amendments.indexOf(b.amendment) - amendments.indexOf(a.amendment));
  const open = new Set(problems);
  for (const { id, amendment, change, place } of deletions.slice(0, MOST_TRIALS)) {
    if (open.size === 0) return;
    const spared = { ...amendment, changes: amendment.changes.filter((each) => each !== change) };
    const left = new Set(problemsWith(amendments.map((each) => (each === amendment ? spared : each))).map(keyOf));
    for (const problem of [...open].filter((each) => !left.has(keyOf(each)))) {
      const { file, line } = source.locate(place);
      const what = [id, change.at, change.row].filter((part) => part !== undefined).join(", ");
      problem.message += ` The cause is that amendment ${amendment.id} deletes ${what} (${file}:${line}).`;
      open.delete(problem);
    }
  }
}
