import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, visit } from "yaml";
import { LIMITS } from "./limits.ts";
import { type ErrorKind, IceRulesError, type Location, type Path } from "./problems.ts";

const MENDS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "YAML cannot be indented with tabs. Use spaces.",
  MULTIPLE_DOCS: 'the file holds several YAML documents. Remove the "---" line, or split the file.',
  BLOCK_AS_IMPLICIT_KEY: 'this is not valid YAML. Check the indentation, and put text that has ": " in quotes.',
};

function parse(text: string): { document: Document; lines: LineCounter } {
  const lines = new LineCounter();
  // The library's own test for repeated keys is quadratic; `plainData` does that job.
  const options = {
    lineCounter: lines,
    prettyErrors: false,
    merge: true,
    uniqueKeys: false,
    logLevel: "error",
  } as const;
  return { document: parseDocument(text, { ...options, schema: "core" }), lines };
}

/** Finds runaway nesting before the parser's recursion meets it. Returns its offset. */
function tooDeep(text: string): number | undefined {
  let depth = 0;
  for (const match of text.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|(?:^|\s)#.*|[[\]{}]|(?:[-?] +){40}/g)) {
    const [first] = match[0];
    if (first === "[" || first === "{") depth += 1;
    else if (first === "]" || first === "}") depth = Math.max(0, depth - 1);
    else if (first === "-" || first === "?") return match.index;
    if (depth > LIMITS.nesting) return match.index;
  }
  return undefined;
}

type Refuse = (offset: number, code: string, message: string) => never;

/** Turns the syntax tree into plain data, counting as it goes, since an alias can stand for a great deal. */
function plainData(document: Document, asWritten: ReadonlySet<string>, refuse: Refuse): unknown {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  visit(document, {
    Node(_key, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  let nodes = 0;
  let aliases = 0;
  const convert = (node: unknown, depth: number): unknown => {
    const offset = (node as Node | null)?.range?.[0] ?? 0;
    if (depth > LIMITS.nesting)
      refuse(offset, "too-deep", `the file nests more than ${LIMITS.nesting} levels. Flatten it.`);
    if (++nodes > LIMITS.yamlNodes || (isAlias(node) && ++aliases > LIMITS.yamlAliases)) {
      refuse(offset, "too-large", "the file, with its aliases (*name) written out, is too large. Use fewer aliases.");
    }
    if (isAlias(node)) {
      const target =
        targets.get(node) ??
        refuse(offset, "yaml", `no anchor &${node.source} comes before this alias. Quote text that starts with *.`);
      return convert(target, depth + 1);
    }
    if (isSeq(node)) return node.items.map((item) => convert(item, depth + 1));
    if (!isMap(node)) return isScalar(node) ? node.value : null;
    const fields = new Map<string, unknown>();
    const merged: [string, unknown][] = [];
    for (const { key, value } of node.items) {
      if (!isScalar(key))
        return refuse(offset, "yaml", "a field's name must be plain text. Check the colons and brackets.");
      const name = key.source ?? String(key.value);
      if (fields.has(name)) refuse(key.range?.[0] ?? 0, "duplicate-field", `"${name}" is given twice. Keep one.`);
      const keepText = asWritten.has(name) && isScalar(value) && value.value !== null;
      const content = keepText ? value.source : convert(value, depth + 1);
      if (name !== "<<") fields.set(name, content);
      else
        merged.push(
          ...[content]
            .flat()
            .reverse()
            .flatMap((each) => Object.entries(each ?? {})),
        );
    }
    return Object.fromEntries([...merged, ...fields]);
  };
  return convert(document.contents, 0);
}

/** Reads YAML or JSON as plain data. Fields named in `asWritten` stay text, so that an id 3.10 is not 3.1. */
export function readYaml(file: string, text: string, kind: ErrorKind, asWritten: readonly string[] = []): unknown {
  const refuse: Refuse = (offset, code, message) => {
    const before = text.slice(0, offset).split("\n");
    const column = (before.at(-1)?.length ?? 0) + 1;
    throw new IceRulesError(kind, [{ file, line: before.length, column, code, message }]);
  };
  if (text.length > LIMITS.fileBytes)
    refuse(0, "too-large", `the file is over ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
  const deep = tooDeep(text);
  if (deep !== undefined) refuse(deep, "too-deep", `the file nests more than ${LIMITS.nesting} levels. Flatten it.`);
  const { document } = parse(text);
  const [error] = document.errors;
  if (error)
    refuse(
      error.pos[0],
      "yaml",
      MENDS[error.code] ?? `this is not valid YAML: ${error.message}. Check the indentation, quotes and brackets.`,
    );
  return plainData(document, new Set(asWritten), refuse);
}

/** Gives the line and column of a path in the text, or of its nearest ancestor. The text is parsed on first use. */
export function locator(file: string, text: string): (path: Path, part?: "key" | "value") => Location {
  let parsed: ReturnType<typeof parse> | undefined;
  return (path, part = "value") => {
    parsed ??= parse(text);
    let node: unknown = parsed.document.contents;
    let offset = (node as Node | null)?.range?.[0] ?? 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.source === String(step)) : undefined;
      node = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined;
      const shown = pair && (part === "key" || !isScalar(node)) ? pair.key : node;
      offset = (shown as Node | undefined)?.range?.[0] ?? offset;
    }
    const { line, col } = parsed.lines.linePos(offset);
    return { file, line, column: col };
  };
}
