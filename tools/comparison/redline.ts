// Differing parts as a reader wants them: one formula, cell or sentence at a time, with its printed symbols.

import type { Path } from "../../engine/common/index.ts";
import { type Clause, type Formula, isRecord, isTable, type Table } from "../../engine/common/index.ts";
import type { Program, Tree } from "../../engine/interpreter/index.ts";
import { parseFormula } from "../../engine/interpreter/index.ts";
import { atOf, type Part, roleAt } from "./parts.ts";
import type { Difference } from "./report.ts";

export interface Version {
  program: Program;
  item?: Clause | Table;
}

/** These stand beside a new or deleted formula, and need no line of their own. */
const LABELS = ["title", "symbol", "unit", "internal"];

const dig = (root: unknown, path: Path): unknown =>
  path.reduce<unknown>(
    (node, step) =>
      typeof node === "object" && node && Object.hasOwn(node, step) ? Reflect.get(node, step) : undefined,
    root,
  );

const textAt = (root: unknown, ...path: Path): string | undefined => dig(root, path)?.toString();

/** Everything inside a value, check or list that is added or deleted as a whole. */
function leavesOf(content: unknown, path: Path): [Path, unknown][] {
  const role = roleAt(path);
  const remarks = path.length === 1 && ["errata", "notes", "outline"].includes(String(path[0]));
  if (typeof content !== "object" || !content || (role === "other" && !remarks)) return [[path, content]];
  return Object.entries(content).flatMap(([key, inner]) =>
    role === "rule" && LABELS.includes(key)
      ? []
      : leavesOf(inner, [...path, Array.isArray(content) ? Number(key) : key]),
  );
}

function split(part: Part, table: Table | undefined): Part[] {
  const { operation, path } = part;
  if (operation === "amend") {
    // A bare formula that becomes a map, or the reverse.
    if (roleAt(path) !== "rule" || isRecord(part.old) === isRecord(part.new)) return [part];
    return [
      ...split({ operation: "delete", path, old: part.old }, table),
      ...split({ operation: "add", path, new: part.new }, table),
    ];
  }
  const side = operation === "add" ? "new" : "old";
  const content = part[side];
  if (part.row !== undefined && Array.isArray(content)) {
    return (table?.columns ?? []).map((column, index) => ({
      ...part,
      path: [...path, index + 1],
      column,
      [side]: content[index + 1],
    }));
  }
  return leavesOf(content, path).map(([at, leaf]) => ({ ...part, path: at, [side]: leaf }));
}

const namesIn = (tree: Tree): string[] =>
  tree.kind === "name" ? [tree.name] : "args" in tree ? tree.args.flatMap(namesIn) : [];

/** `owner` is the path of the value or check. A name that the rulebook prints in two ways keeps its name. */
function symbolsOf({ program, item }: Version, owner: Path, formulas: unknown[]): Record<string, string> {
  const kinds = [dig(item, [...owner, "for"]) ?? dig(item, ["for"]) ?? [], program.root.kind.id].flat();
  const symbolOn = (kind: unknown, name: string): (string | undefined)[] => {
    const scope = program.scopes.get(String(kind));
    const found = scope?.values.get(name) ?? scope?.inputs.get(name)?.input;
    return found ? [found.symbol] : [];
  };
  const symbolOf = (name: string): string | undefined => {
    if (dig(item, [...owner, "where", name]) !== undefined) return textAt(item, ...owner, "where", name, "symbol");
    const near = kinds.flatMap((kind) => symbolOn(kind, name));
    const found = near.length > 0 ? near : [...program.scopes.keys()].flatMap((kind) => symbolOn(kind, name));
    return new Set(found).size === 1 ? found[0] : undefined;
  };
  const names = formulas.flatMap((each) => (each === undefined ? [] : namesIn(parseFormula(each as Formula))));
  return Object.fromEntries(names.map((name) => [name, symbolOf(name)]).filter(([, symbol]) => symbol));
}

function describe(part: Part, before: Version, after: Version, changed: ReadonlySet<string>): Difference {
  const { path, row, column } = part;
  const plain = { at: atOf(path), old: part.old, new: part.new };
  if (column !== undefined) return { ...plain, form: "cell", row, column };
  if (path[0] !== "values" && path[0] !== "checks") return { ...plain, form: "text" };
  const owner = path.slice(0, 2);
  const either = (...at: Path): string | undefined => textAt(after.item, ...at) ?? textAt(before.item, ...at);
  const condition = [...path.slice(0, -1), "when"];
  const inCase = path.at(-3) === "cases" && typeof path.at(-2) === "number";
  const when = inCase && !changed.has(atOf(condition)) ? textAt(after.item, ...condition) : undefined;
  const context = { title: either(...owner, "title"), when };
  const symbols = (old: unknown, fresh: unknown): Difference["symbols"] => ({
    old: old === undefined ? undefined : symbolsOf(before, owner, [old]),
    new: (fresh ?? when) === undefined ? undefined : symbolsOf(after, owner, [fresh, when]),
  });
  if (roleAt(path) === "other")
    return { ...plain, form: "text", ...context, symbols: when ? symbols(undefined, undefined) : undefined };
  const defined = path[2] === "where" ? path.slice(0, 4) : owner;
  const gives = roleAt(path) === "rule" || path.at(-1) === "formula";
  return {
    ...plain,
    form: "formula",
    ...context,
    symbol: gives ? (either(...defined, "symbol") ?? String(defined.at(-1))) : undefined,
    unit: gives ? either(...defined, "unit") : undefined,
    symbols: symbols(part.old, part.new),
  };
}

/** Turns the parts in which two versions differ into single formulas, cells and texts, each with its labels. */
export function redline(parts: readonly Part[], before: Version, after: Version): Difference[] {
  const leaves = parts.flatMap((part) => {
    const { item } = part.operation === "delete" ? before : after;
    return split(part, item && isTable(item) ? item : undefined);
  });
  // A case that comes or goes as a whole has no unchanged condition, even when it has none at all.
  const whole = parts.flatMap(({ path, old, new: fresh }) =>
    leavesOf(old ?? fresh, path).flatMap(([at]) => (at.length > path.length ? [[...at.slice(0, -1), "when"]] : [])),
  );
  const changed = new Set([...leaves.map(({ path }) => path), ...whole].map(atOf));
  return leaves.map((part) => describe(part, before, after, changed));
}
