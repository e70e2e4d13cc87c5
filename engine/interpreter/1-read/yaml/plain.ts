import { isAlias, isMap, isScalar, isSeq, type Node, type YAMLMap } from "yaml";
import { LIMITS } from "../../../common/limits.ts";
import { isRecord } from "../../../common/model.ts";

export type Refuse = (offset: number, code: string, message: string) => never;

/** Whether a field keeps the text of its value, so that an id 3.10 is not 3.1. */
export type AsWritten = (name: string, source: string) => boolean;

export const TOO_DEEP = `the file nests more than ${LIMITS.nesting} levels. Flatten it.`;

/** Turns syntax trees into plain data. An alias shares its anchor's data, but counts as if it were written out. */
export class Converter {
  private readonly anchors = new Map<string, { data: unknown; nodes: number; height: number }>();
  private readonly asWritten: AsWritten;
  private readonly refuse: Refuse;
  private nodes = 0;
  private aliases = 0;
  private deepest = 0;

  constructor(asWritten: AsWritten, refuse: Refuse) {
    this.asWritten = asWritten;
    this.refuse = refuse;
  }

  convert(node: unknown, depth = 0, keepText = false): unknown {
    const { range, anchor } = (node ?? {}) as Partial<Node>;
    const offset = range?.[0] ?? 0;
    const [nodesBefore, deepestBefore] = [this.nodes++, this.deepest];
    this.deepest = depth;
    if (depth > LIMITS.nesting) this.refuse(offset, "too-deep", TOO_DEEP);
    let data: unknown = null;
    if (isAlias(node)) data = this.alias(node.source, offset, depth);
    else if (isSeq(node)) data = node.items.map((item) => this.convert(item, depth + 1));
    else if (isMap(node)) data = this.map(node, offset, depth);
    else if (isScalar(node) && node.value !== null)
      data = keepText || typeof node.value === "object" ? node.source : node.value;
    if (anchor) this.anchors.set(anchor, { data, nodes: this.nodes - nodesBefore, height: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return data;
  }

  private alias(name: string, offset: number, depth: number): unknown {
    const target = this.anchors.get(name);
    if (!target)
      this.refuse(offset, "yaml", `no anchor &${name} comes before this alias. Quote text that starts with *.`);
    this.nodes += target.nodes;
    this.deepest = depth + target.height;
    if (this.deepest > LIMITS.nesting) this.refuse(offset, "too-deep", TOO_DEEP);
    if (++this.aliases > LIMITS.yamlAliases || this.nodes > LIMITS.yamlNodes) {
      this.refuse(
        offset,
        "too-large",
        "the file, with its aliases (*name) written out, is too large. Use fewer aliases.",
      );
    }
    return target.data;
  }

  private map(node: YAMLMap, offset: number, depth: number): Record<string, unknown> {
    const fields = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      if (!isScalar(key))
        this.refuse(offset, "yaml", "a field's name must be plain text. Check the colons and brackets.");
      const name = key.source ?? String(key.value);
      if (fields.has(name)) this.refuse(key.range?.[0] ?? 0, "duplicate-field", `"${name}" is given twice. Keep one.`);
      fields.set(name, this.convert(value, depth + 1, isScalar(value) && this.asWritten(name, value.source ?? "")));
    }
    const bases = fields.has("<<") ? [fields.get("<<")].flat().reverse() : [];
    if (!bases.every(isRecord))
      this.refuse(offset, "yaml", '"<<" takes the alias of a map of fields. Check its anchor.');
    fields.delete("<<");
    return Object.fromEntries([...bases.flatMap((base) => Object.entries(base)), ...fields]);
  }
}
