import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Path } from "../../../../engine/common/index.ts";
import { type Fields, pathKey, withField } from "./ship.ts";
import { saveInTab, saveLasting } from "./storage.ts";
import type { ShipFile, Work } from "./work.ts";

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
  /** Changes the ship's fields, and with `beside` also its hull or its topic, as one step to undo. */
  edit(change: (ship: Fields) => Fields, beside?: Pick<ShipFile, "hull" | "only">): void;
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
  const edit = (change: (ship: Fields) => Fields, beside?: Partial<ShipFile>, field?: string): void =>
    step((file) => ({ ...file, ...beside, ship: change(file.ship), edited: true }), field);
  const travel = (from: "past" | "future", to: "past" | "future") => (): void =>
    update((old) => {
      const file = old[from].at(-1);
      if (!file) return old;
      const stacks = { [from]: old[from].slice(0, -1), [to]: [...old[to], old.work.file] };
      return { ...old, ...stacks, work: { ...old.work, file }, field: undefined };
    });
  return {
    set: (change) => update((old) => ({ ...old, work: { ...old.work, ...change } })),
    setField: (path, value) => edit((ship) => withField(ship, path, value), {}, pathKey(path)),
    edit,
    open: (file) => step(() => file),
    saved: (file) =>
      update((old) =>
        old.work.file === file ? { ...old, work: { ...old.work, file: { ...file, edited: false } } } : old,
      ),
    undo: travel("past", "future"),
    redo: travel("future", "past"),
  };
}

/** Stores the work as it changes. Returns false while the browser refuses to keep it. */
function useSaving(work: Work, isStored: boolean): boolean {
  const [kept, setKept] = useState(true);
  const latest = useRef(work);
  const stored = useRef(isStored ? work : undefined);
  const hull = useRef(work.file.hull);
  latest.current = work;
  const save = async (): Promise<void> => {
    const now = latest.current;
    const fits = saveInTab(now);
    if (fits && stored.current === now) return;
    const lasts = await saveLasting(now);
    if (lasts) [stored.current, hull.current] = [now, now.file.hull];
    setKept(lasts);
  };
  const isHullStored = (): boolean => !latest.current.file.hull || latest.current.file.hull === hull.current;
  useLayoutEffect(() => {
    const timer = setTimeout(save, isHullStored() ? SAVE_AFTER : 0);
    return () => clearTimeout(timer);
  }, [work]);
  useLayoutEffect(() => {
    addEventListener("pagehide", () => saveInTab(latest.current));
    document.addEventListener("visibilitychange", () => document.hidden && save());
    addEventListener("beforeunload", (event) => {
      const isSafe = (saveInTab(latest.current) && isHullStored()) || stored.current === latest.current;
      if (!isSafe) event.preventDefault();
    });
  }, []);
  return kept;
}

/** Returns the work, with its undo. `isStored` says that `initial` needs no storing until it is changed. */
export function useWork(initial: Work, isStored: boolean): Session {
  const [history, update] = useState<History>({ work: initial, past: [], future: [] });
  const actions = useMemo(() => actionsOn(update), []);
  const { work, past, future } = history;
  return { work, actions, canUndo: past.length > 0, canRedo: future.length > 0, kept: useSaving(work, isStored) };
}
