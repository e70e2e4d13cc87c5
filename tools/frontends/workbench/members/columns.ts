import { useMemo } from "preact/hooks";
import { isNumeric, type Kind } from "../../../../engine/interpreter/index.ts";
import type { App } from "../state/app.ts";
import { fieldsOf, idOf, rowsOf, textOf } from "../state/ship.ts";
import { useSeenNames } from "../state/use-seen-names.ts";
import type { Column } from "./row.tsx";

const WIDEST = 26;

function columnOf(kind: Kind, name: string, rows: readonly unknown[]): Column {
  const input = kind.inputs.get(name);
  const words = rows.length > 1 ? [] : (input?.choices ?? Object.keys(input?.words ?? {}));
  const typical = Math.max(0, ...words.map(({ length }) => length));
  const longest = rows.reduce((most: number, row) => Math.max(most, textOf(fieldsOf(row)[name]).length), typical);
  const title = input?.title ?? name;
  // A heading has up to four lines, and one is for the unit.
  const heading = Math.max(...title.split(" ").map(({ length }) => length), title.length * 0.38);
  const width = Math.min(Math.ceil(Math.max(longest, heading, name === "id" ? 14 : 6)) + 2, WIDEST);
  return {
    name,
    title,
    unit: input?.unit,
    width,
    numeric: input !== undefined && isNumeric(input),
  };
}

/**
 * Returns the columns of a list: the fields that its rows give, in the file's order, then those in `inherited`, then
 * those that are needed. With `all`, every input that the edition reads follows.
 */
export function useColumns({ work, checked }: App, kind: Kind, all: boolean, inherited: readonly string[]): Column[] {
  const rows = rowsOf(work.file.ship, kind.list);
  const used = checked.value?.form?.lists.get(kind.list) ?? [];
  const found = useMemo(() => {
    const ids = new Set(rows.map((row) => idOf(row)));
    const missing = [...(checked.value?.summary?.missing ?? [])].filter(([id]) => ids.has(id) || id === kind.list);
    const needed = new Set(missing.flatMap(([, names]) => names));
    const given = new Set(rows.flatMap((row) => Object.keys(fieldsOf(row))));
    const typical = (name: string): boolean =>
      given.size + inherited.length <= 1 && kind.inputs.get(name)?.sample !== undefined;
    return [...given, ...inherited, ...used.filter((name) => needed.has(name) || typical(name))];
  }, [rows.length, checked.value]);
  // A column that is no input goes as soon as no row has it.
  const others = found.filter((name) => !kind.inputs.has(name));
  const gathered = useSeenNames(["id", ...found], `${work.file.name} ${all} ${others}`);
  const names = useSeenNames([...gathered, ...(all ? used : [])], gathered);
  return useMemo(() => [...names].map((name) => columnOf(kind, name, rows)), [[...names].join(), rows.length, kind]);
}
