// The boxes in which a clause or table is edited. What is typed goes into the draft when the box is left.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Fault } from "../../../../engine/common/index.ts";
import { capital } from "../../../documents/text/words.ts";

export interface FieldProps<Content> {
  label: string;
  /** What the draft has. */
  text: string;
  /** What the edition has, if the draft changes it. */
  was?: string;
  /** Takes what was typed, and returns the content. It throws a `Fault` if that cannot be saved. */
  read(typed: string): Content;
  onSave(content: Content, typed: string): void;
}

export interface Typing<Content> {
  typed: string;
  content?: Content;
  fault?: string;
  setTyped(typed: string): void;
  save(): void;
}

/** Keeps what is typed in a box until it is saved. The box follows the draft when that changes, as it does on Undo. */
export function useTyping<Content>({ text, read, onSave }: FieldProps<Content>): Typing<Content> {
  const [typed, setTyped] = useState(text);
  const [sent, setSent] = useState<string>();
  useLayoutEffect(() => setTyped(text), [text]);
  useLayoutEffect(() => setSent(undefined), [typed]);
  try {
    const content = read(typed);
    const save = (): void => {
      if (typed === text || typed === sent) return;
      setSent(typed);
      onSave(content, typed);
    };
    return { typed, content, setTyped, save };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { typed, fault: typed === text ? undefined : capital(error.message), setTyped, save() {} };
  }
}

/** Says that what is typed in a box is not in the draft, and why. */
export const NotSaved = ({ fault }: { fault?: string }): JSX.Element | null =>
  fault === undefined ? null : (
    <p class="fault" role="alert">
      Not saved. {fault}
    </p>
  );

/** A box for a cell or a title, which Enter saves; or for `paragraphs`, in which Enter starts a new line. */
export function TextField<Content>(props: FieldProps<Content> & { paragraphs?: boolean; id?: string }): JSX.Element {
  const { label, text, was, paragraphs, id } = props;
  const { typed, fault, setTyped, save } = useTyping(props);
  const shared = {
    id,
    value: typed,
    class: was === undefined ? undefined : "changed",
    title: was === undefined ? undefined : `The edition has: ${was}`,
    "aria-label": label,
    "aria-invalid": fault !== undefined,
    onInput: (event: Event) => setTyped((event.currentTarget as HTMLInputElement).value),
    onBlur: save,
    onKeyDown({ key }: KeyboardEvent) {
      if (key === "Escape") setTyped(text);
      if (key === "Enter" && !paragraphs) save();
    },
  };
  const rows = typed.split("\n").reduce((sum, { length }) => sum + Math.floor(length / 70) + 1, 0);
  return (
    <div class="box">
      {paragraphs ? <textarea {...shared} rows={rows} /> : <input {...shared} type="text" size={typed.length || 1} />}
      <NotSaved fault={fault} />
    </div>
  );
}
