// The box for a formula. It completes names and symbols, and typesets the formula as it is typed.
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { EditorView, keymap } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { AGGREGATES, BUILTINS } from "../../../../engine/interpreter/index.ts";
import { parseForPrint } from "../../../documents/render/digits.ts";
import { joined, type Text } from "../../../documents/render/document.ts";
import { meaningOf } from "../../../documents/rules-view/legend.ts";
import { condition, isCondition, term } from "../../../documents/rules-view/phrases.ts";
import { namesOf } from "../../../documents/rules-view/plain-trees.ts";
import { unique } from "../../../documents/text/words.ts";
import { Inline } from "../../../documents/writers/html.tsx";
import { type FieldProps, NotSaved, useTyping } from "./fields.tsx";
import { type FormulaScope, flatSymbol, readFormula } from "./formula-text.ts";

interface Props extends Omit<FieldProps<string>, "read"> {
  scope: FormulaScope;
  id?: string;
  /** The formula may be left out. */
  optional?: boolean;
}

/** A name is found by its spelling, its symbol or a word of its title. The completion always writes the name. */
function completions(context: CompletionContext, { names, near }: FormulaScope): CompletionResult | null {
  const word = context.matchBefore(/[\p{L}][\p{L}\d_]*/u);
  if (!word && !context.explicit) return null;
  const wanted = flatSymbol(word?.text ?? "").toLowerCase();
  const starts = (text: string): boolean => flatSymbol(text).toLowerCase().startsWith(wanted);
  const named = Object.entries(names).flatMap(([name, { symbol = "", title = "", unit, table }]) => {
    const isDirect = starts(name) || starts(symbol);
    if (!isDirect && !`${name} ${title}`.split(/[\s_]/).some(starts)) return [];
    const option: Completion = {
      label: symbol && symbol !== name ? `${name} (${symbol})` : name,
      detail: unit ? ` ${title}, in ${unit}` : ` ${title}`,
      apply: table ? `${name}(` : name,
    };
    return [{ option, rank: 4 * Number(name === word?.text) + 2 * Number(near.has(name)) + Number(isDirect) }];
  });
  const functions = [...BUILTINS.keys(), ...Object.keys(AGGREGATES)]
    .filter(starts)
    .map((name) => ({ option: { label: name, detail: " function", apply: `${name}(` }, rank: 1.5 }));
  const options = [...named, ...functions].sort((a, b) => b.rank - a.rank).map(({ option }) => option);
  return { from: word?.from ?? context.pos, options, filter: false };
}

function typeset(formula: string, scope: FormulaScope): { shown: Text; legend: Text } {
  const [tree, names] = [parseForPrint(formula), { ...scope.others, ...scope.names }];
  const meanings = unique(namesOf(tree)).flatMap((name) =>
    [meaningOf(name, names)].filter((each) => each !== undefined),
  );
  return { shown: (isCondition(tree) ? condition : term)(tree, names), legend: joined(meanings, "; ") };
}

/** A formula's box, with the typeset formula beside it. Enter saves it, and so does leaving the box. */
export function FormulaField(props: Props): JSX.Element {
  const { label, text, was, scope, id, optional } = props;
  const read = (typed: string): string => (optional && typed.trim() === "" ? "" : readFormula(typed, scope));
  const typing = useTyping({ ...props, read });
  const { typed, content, fault } = typing;
  const latest = useRef({ typing, scope, text });
  latest.current = { typing, scope, text };
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  useLayoutEffect(() => {
    // The page must have drawn the last keystroke before it can save it.
    const save = (): boolean => Boolean(setTimeout(() => latest.current.typing.save()));
    const revert = (): boolean => {
      latest.current.typing.setTyped(latest.current.text);
      return true;
    };
    const view = new EditorView({
      doc: text,
      parent: host.current as HTMLElement,
      extensions: [
        autocompletion({
          override: [(context) => completions(context, latest.current.scope)],
          icons: false,
          selectOnOpen: false,
        }),
        keymap.of([
          { key: "Tab", run: acceptCompletion },
          { key: "Enter", run: save },
          { key: "Escape", run: revert },
        ]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, ...(id && { id }) }),
        EditorView.domEventHandlers({ blur: () => void save() }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) latest.current.typing.setTyped(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [label, id]);
  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    if (view.state.doc.toString() !== typed)
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: typed },
        selection: { anchor: typed.length },
      });
  }, [typed]);
  const printed = useMemo(() => (content ? typeset(content, scope) : undefined), [content]);
  return (
    <div class="box formula-box">
      <div
        ref={host}
        class={fault ? "invalid" : was === undefined ? undefined : "changed"}
        title={was === undefined ? undefined : `The edition has: ${was}`}
      />
      <output aria-label={`Typeset: ${label}`}>{printed && <Inline text={printed.shown} />}</output>
      {printed && (
        <small class="legend muted">
          <Inline text={printed.legend} />
        </small>
      )}
      <NotSaved fault={fault} />
    </div>
  );
}
