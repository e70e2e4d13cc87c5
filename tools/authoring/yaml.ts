// Rule data as YAML that reads like the files written by hand.
import { Document, isMap, isScalar, isSeq, type Node, Scalar, visit } from "yaml";
import { FORMAT } from "../../engine/common/index.ts";

const ON_ONE_LINE = new Set(["given", "expect", "applies"]);
const QUOTED = new Set(["clause", "effective", "date", "fingerprint"]);
const SPACED = new Set(["clauses", "tables", "changes", "base", "staged"]);
const SHORT = 100;

/** No formula is folded, so that each can be searched for. */
export const LAYOUT = { lineWidth: 0, flowCollectionPadding: false } as const;

/** Lays out a node that is to stand under `field`. */
export function styled(document: Document, field: string, content: unknown): Node {
  const root = document.createNode({ [field]: content }, { aliasDuplicateObjects: false });
  visit(root, {
    Pair(_, { key, value }, path) {
      const parent = path.at(-1);
      const name = isScalar(key) ? String(key.value) : "";
      if (isMap(value) && ON_ONE_LINE.has(name)) value.flow = JSON.stringify(value).length < 2 * SHORT;
      // Each clause under a draft's "written_for".
      if (isMap(value) && value.has("fingerprint") && value.has("clause")) value.flow = true;
      // The cells of a row or a column.
      if (
        isMap(value) &&
        (name === "old" || name === "new") &&
        isMap(parent) &&
        (parent.has("row") || parent.has("column"))
      )
        value.flow = true;
      if (isScalar(value) && typeof value.value === "string" && QUOTED.has(name)) value.type = Scalar.QUOTE_DOUBLE;
      if (isSeq(value) && SPACED.has(name))
        for (const item of value.items.slice(1)) if (isMap(item)) item.spaceBefore = true;
    },
    Seq(_, node, path) {
      const isRow = isSeq(path.at(-1));
      node.flow = node.items.every(isScalar) && (isRow || JSON.stringify(node).length < SHORT);
    },
  });
  return root.get(field, true) as Node;
}

/** The line that makes an editor complete and underline a file. */
export const schemaLine = (address: string): string => `# yaml-language-server: $schema=${address}`;

export function yamlFile(comments: readonly string[], content: object): string {
  const document = new Document();
  document.contents = styled(document, "file", { format: FORMAT, ...content });
  return [...comments, document.toString(LAYOUT)].join("\n");
}
