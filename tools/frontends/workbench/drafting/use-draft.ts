// The draft of one rulebook. Its YAML text is the only record of it: every field and edit rewrites that text.
import { useMemo, useRef, useState } from "preact/hooks";
import { parseDocument } from "yaml";
import { type Amendment, FORMAT, isRecord } from "../../../../engine/common/index.ts";
import type { Edit } from "../../../authoring/amend/edit.ts";
import type { Block } from "../../../documents/render/document.ts";
import type { App } from "../state/app.ts";
import { useKept } from "../state/use-kept.ts";
import { ask } from "../state/workers.ts";
import type { Revised } from "../worker/rules-service.ts";

export const EMPTY_DRAFT = `format: ${FORMAT}\nid: my-draft\ntitle: My draft amendment\nchanges: []\n`;

const MOST_STEPS = 200;

interface Steps {
  past: readonly string[];
  future: readonly string[];
  /** The field that was edited last. The keystrokes in one field are one step. */
  field?: string;
}

export interface DraftState {
  rulebook: string;
  text: string;
  /** The fields of the draft. Undefined while its YAML cannot be read. */
  fields?: Partial<Amendment> & Pick<Amendment, "changes">;
  /** An edit is on its way into the text. */
  saving: boolean;
  /** What the last merge did to the changes. */
  account?: Block[];
  /** Rewrites the text. `field` names the box that is being typed in. */
  rewrite(change: (text: string) => string, field?: string): void;
  revise(revised: Revised): void;
  edit(edit: Edit): Promise<void>;
  undo?(): void;
  redo?(): void;
}

/** Returns the fields of a draft's text, if it is a map with a list of changes. */
export function fieldsIn(text: string): DraftState["fields"] {
  try {
    const document = parseDocument(text, { merge: true });
    const fields: unknown = document.errors.length === 0 && document.toJS();
    const changes = isRecord(fields) && (fields.changes ?? []);
    return Array.isArray(changes) && changes.every(isRecord) ? { ...(fields as object), changes } : undefined;
  } catch {
    // The YAML library refuses a text with too many aliases.
    return undefined;
  }
}

/** Returns the draft of a rulebook, with the ways to change it and to undo that. */
export function useDraft(app: App, rulebook: string): DraftState {
  const text = app.work.drafts[rulebook] ?? EMPTY_DRAFT;
  const [steps, setSteps] = useKept<Steps>(`draft steps ${rulebook}`, { past: [], future: [] });
  const [account, setAccount] = useKept<Block[] | undefined>(`draft account ${rulebook}`, undefined);
  const [waiting, setWaiting] = useState(0);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  // An edit is answered later, and must then start from the text as it is by that time.
  const drafts = useRef(app.work.drafts);
  drafts.current = app.work.drafts;
  const latest = (): string => drafts.current[rulebook] ?? EMPTY_DRAFT;

  const store = (next: string): void => {
    drafts.current = { ...drafts.current, [rulebook]: next };
    app.actions.set({ drafts: drafts.current });
  };
  const rewrite: DraftState["rewrite"] = (change, field) => {
    const [old, next] = [latest(), change(latest())];
    if (next === old) return;
    setSteps(({ past, field: last }) => ({
      past: field !== undefined && field === last ? past : [...past, old].slice(-MOST_STEPS),
      future: [],
      field,
    }));
    store(next);
  };
  const revise = (revised: Revised): void => {
    rewrite(() => revised.text);
    setAccount(revised.account);
  };
  const make = async (edit: Edit): Promise<void> => {
    const before = latest();
    const revised = await ask("editDraft", { rulebook, text: before }, edit);
    // The user may have typed in another field meanwhile.
    return before === latest() ? revise(revised) : make(edit);
  };
  const travel = (from: "past" | "future", to: "past" | "future"): (() => void) | undefined => {
    const target = steps[from].at(-1);
    if (target === undefined) return undefined;
    return () => {
      setSteps({ ...steps, [from]: steps[from].slice(0, -1), [to]: [...steps[to], text], field: undefined });
      setAccount(undefined);
      store(target);
    };
  };
  return {
    rulebook,
    text,
    fields: useMemo(() => fieldsIn(text), [text]),
    saving: waiting > 0,
    account,
    rewrite,
    revise,
    edit(edit) {
      setWaiting((count) => count + 1);
      const made = queue.current.then(() => make(edit)).finally(() => setWaiting((count) => count - 1));
      queue.current = made.catch(() => undefined);
      return made;
    },
    undo: travel("past", "future"),
    redo: travel("future", "past"),
  };
}
