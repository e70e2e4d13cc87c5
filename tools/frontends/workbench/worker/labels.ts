// The engine names an input as a ship file does. The page shows its label, which is what the user sees in the form.
import type { Ship, Vocabulary } from "../../../../engine/interpreter/index.ts";

interface Reasoned {
  subject: string;
  reason?: string;
  missing?: readonly string[];
}

/** Returns a row of a result with the labels of inputs in its reason. */
export type Labeller = <Row extends Reasoned>(row: Row) => Row;

/** Returns a function that gives the label of a name, in a sentence about a member of `list` or about the ship. */
function labelsFor({ root, lists }: Vocabulary, list = ""): (name: string) => string | undefined {
  return (name) => {
    const own = lists.get(list)?.inputs.get(name) ?? root.inputs.get(name) ?? lists.get(name);
    // Kinds of member may give one name different labels. Then the name says more than a wrong label would.
    const others = new Set([...lists.values()].flatMap(({ inputs }) => inputs.get(name)?.title ?? []));
    return own?.title ?? (others.size === 1 ? [...others][0] : undefined);
  };
}

/**
 * Returns a row of a result with labels in its reason. A name of one word, such as "length", may be an ordinary word of
 * the sentence. So it is replaced only if it is missing or has a value.
 */
function withLabels<Row extends Reasoned>(label: (name: string) => string | undefined, row: Row): Row {
  if (!row.reason) return row;
  const missing = new Set(row.missing?.map((entry) => entry.slice(entry.lastIndexOf(".") + 1)));
  const reason = row.reason.replace(/(?:([\w-]+)\.)?\b([a-z][a-z0-9_]*)\b(?!\.\w)/g, (text, owner, name, at) => {
    const isCompared = row.reason?.startsWith(" = ", at + text.length);
    const title = (name.includes("_") || missing.has(name) || isCompared) && label(name);
    return title ? `“${title}”${owner && owner !== "ship" ? ` of ${owner}` : ""}` : text;
  });
  return { ...row, reason };
}

/** Returns the function that puts labels into the rows of this ship's result. */
export function labellerFor(vocabulary: Vocabulary, ship: Ship): Labeller {
  const listOf = new Map(Object.entries(ship.lists).flatMap(([list, members]) => members.map(({ id }) => [id, list])));
  return (row) => withLabels(labelsFor(vocabulary, listOf.get(row.subject)), row);
}
