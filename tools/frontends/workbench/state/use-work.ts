import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Path } from "../../../../engine/common/index.ts";
import { type Fields, pathKey, withField } from "./ship.ts";
import { type ShipFile, storageKey, storedWork, storeWork, type Work } from "./work.ts";

const MOST_STEPS = 200;
const SAVE_AFTER = 400;

interface History {
  work: Work;
  past: readonly ShipFile[];
  future: readonly ShipFile[];
  /** The field last edited: keystrokes in one field are one step to undo. */
  field?: string;
}

export interface Actions {
  set(change: Partial<Omit<Work, "file">>): void;
  setField(path: Path, value: unknown): void;
  edit(change: (ship: Fields) => Fields): void;
  open(file: ShipFile): void;
  /** The file, as it was, has been downloaded. */
  saved(file: ShipFile): void;
  undo(): void;
  redo(): void;
}

export interface Session {
  work: Work;
  actions: Actions;
  canUndo: boolean;
  canRedo: boolean;
  /** False when the browser refused to keep the work. */
  kept: boolean;
}

function actionsOn(update: (change: (history: History) => History) => void): Actions {
  const step = (make: (file: ShipFile) => ShipFile, field?: string): void =>
    update((old) => ({
      work: { ...old.work, file: make(old.work.file) },
      past: field !== undefined && field === old.field ? old.past : [...old.past, old.work.file].slice(-MOST_STEPS),
      future: [],
      field,
    }));
  const edit = (change: (ship: Fields) => Fields, field?: string): void =>
    step((file) => ({ ...file, ship: change(file.ship), edited: true }), field);
  const travel = (from: "past" | "future", to: "past" | "future") => (): void =>
    update((old) => {
      const file = old[from].at(-1);
      if (!file) return old;
      const stacks = { [from]: old[from].slice(0, -1), [to]: [...old[to], old.work.file] };
      return { ...old, ...stacks, work: { ...old.work, file }, field: undefined };
    });
  return {
    set: (change) => update((old) => ({ ...old, work: { ...old.work, ...change } })),
    setField: (path, value) => edit((ship) => withField(ship, path, value), pathKey(path)),
    edit: (change) => edit(change),
    open: (file) => step(() => file),
    saved: (file) =>
      update((old) =>
        old.work.file === file ? { ...old, work: { ...old.work, file: { ...file, edited: false } } } : old,
      ),
    undo: travel("past", "future"),
    redo: travel("future", "past"),
  };
}

/** The work, with undo. It is kept in the browser, and tabs of one workbench follow each other. */
export function useWork(initial: Work): Session {
  const [history, update] = useState<History>({ work: initial, past: [], future: [] });
  const [kept, setKept] = useState(true);
  const actions = useMemo(() => actionsOn(update), []);
  const { work } = history;
  const [latest, stored] = [useRef(work), useRef(work)];
  latest.current = work;

  const save = (): boolean => {
    if (stored.current !== latest.current && storeWork(latest.current)) stored.current = latest.current;
    setKept(stored.current === latest.current);
    return stored.current === latest.current;
  };
  useEffect(() => {
    const timer = setTimeout(save, SAVE_AFTER);
    return () => clearTimeout(timer);
  }, [work]);
  useEffect(() => {
    addEventListener("pagehide", save);
    addEventListener("beforeunload", (event) => save() || event.preventDefault());
    addEventListener("storage", ({ key }) => {
      const theirs = key === storageKey() ? storedWork() : undefined;
      if (!theirs) return;
      stored.current = theirs;
      update((old) => ({ work: theirs, past: [...old.past, old.work.file].slice(-MOST_STEPS), future: [] }));
    });
  }, []);
  return { work, actions, canUndo: history.past.length > 0, canRedo: history.future.length > 0, kept };
}
