// The conflicts between a draft and the present rules, with their versions side by side.
import { diffArrays } from "diff";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { partAt, type Resolution, stepsOf } from "../../../../engine/interpreter/index.ts";
import { asTyped, type Side, sidesOf, taking, writing } from "../../../authoring/amend/choices.ts";
import type { Choices, Question } from "../../../authoring/amend/update.ts";
import { inWords } from "../../../documents/rules-view/phrases.ts";
import { capital, count } from "../../../documents/text/words.ts";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import type { DraftedRules } from "../worker/draft.ts";
import type { DraftState } from "./use-draft.ts";

/** A number, a word or a sign. */
const PIECES = /\d+(?:\.\d+)?|[\p{L}\d_]+|./gsu;

const BUTTONS: Record<Side, string> = { theirs: "Keep the rules", mine: "Use my draft", merged: "Use both edits" };

/** Any part of a clause or table, with what differs from `base` marked. Worked examples are left out. */
function Content({ content, base }: { content: unknown; base: unknown }): JSX.Element {
  if (content === undefined) return <span class="muted">Nothing</span>;
  const isLine = (part: unknown): boolean => [part].flat().every((each) => typeof each !== "object");
  if (content === null || isLine(content)) {
    const [old = [], fresh = []] = [isLine(base) ? base : "", content].map(
      (part) => [part ?? ""].flat().join(", ").match(PIECES) ?? [],
    );
    const pieces = diffArrays(old, fresh).filter(({ removed }) => !removed);
    return <span>{pieces.map(({ added, value }, index) => (added ? <mark key={index}>{value}</mark> : value))}</span>;
  }
  const entries = Object.entries(content).filter(([field, part]) => field !== "examples" && part !== undefined);
  return (
    <ul>
      {entries.map(([field, part]) => (
        <li key={field}>
          {!Array.isArray(content) && <b>{inWords(field)}: </b>}
          <Content content={part} base={partAt(base, [field])} />
        </li>
      ))}
    </ul>
  );
}

function Conflict(props: {
  app: App;
  question: Question;
  rules: DraftedRules;
  onChoose(choice: Resolution): void;
}): JSX.Element {
  const { app, question, rules, onChoose } = props;
  const { id, at, row, column, base, theirs, mine, offer, account } = question;
  const [own, setOwn] = useState(asTyped(offer ?? mine ?? theirs));
  const item = rules.items.find((each) => each.id === id);
  const versions: [string, unknown, Side?][] = [
    ["When the draft was written", base],
    ["The rules now", theirs, "theirs"],
    ["My draft", mine, "mine"],
    ...(offer === undefined ? [] : [["Both edits together", offer, "merged"] satisfies [string, unknown, Side]]),
  ];
  const steps = row === undefined ? stepsOf(at).filter((step) => !["values", "checks"].includes(step)) : [row, column];
  const where = steps.filter((step) => step !== undefined).join(" › ");
  const write = async (): Promise<undefined> => void onChoose(writing(question, own));
  return (
    <section class="conflict" aria-label={`Conflict in ${item?.clause ?? id}`}>
      <h3>
        {item ? `${item.clause} ${item.title}` : id} <span class="muted">{where}</span>
      </h3>
      <p>{capital(account.slice(question.what.length + 2))}</p>
      <div class="versions">
        {versions.map(([title, content, side]) => (
          <section key={title} aria-label={title}>
            <h4>{title}</h4>
            <div>
              <Content content={content} base={base} />
            </div>
            {side && sidesOf(question).includes(side) && (
              <button type="button" onClick={() => onChoose(taking(question, side))}>
                {BUTTONS[side]}
              </button>
            )}
          </section>
        ))}
      </div>
      {[base, theirs, mine].every((each) => typeof each !== "object") && (
        <div class="toolbar">
          <input
            type="text"
            aria-label="Another version"
            value={own}
            onInput={({ currentTarget }) => setOwn(currentTarget.value)}
          />
          <button type="button" onClick={() => app.perform(write)}>
            Use this instead
          </button>
        </div>
      )}
    </section>
  );
}

/** Asks for a choice in each conflict. The draft is rewritten once all are made, in one step that can be undone. */
export function Conflicts({ app, draft, rules }: { app: App; draft: DraftState; rules: DraftedRules }): JSX.Element {
  const { rulebook, text } = draft;
  const [choices, setChoices] = useState<Choices>(new Map());
  const merge = async (): Promise<Question[]> => {
    const merged = await ask("updateDraft", { rulebook, text }, choices);
    if ("questions" in merged) return merged.questions;
    draft.revise(merged);
    return [];
  };
  const { value: questions = [], problems, pending } = useAnswer(merge, [choices]);
  return (
    <section class={pending ? "pane stale" : "pane"} aria-label="Conflicts" aria-busy={pending} inert={pending}>
      <div class="toolbar">
        <h2>
          The rules have changed under this draft{questions.length > 0 && `: ${count(questions.length, "conflict")}`}
        </h2>
        <button type="button" disabled={choices.size === 0} onClick={() => setChoices(new Map())}>
          Choose again
        </button>
      </div>
      <p>Choose a version in each conflict. The draft stays as it is until you have chosen in all of them.</p>
      {problems && <Problems problems={problems} />}
      {questions.map((question) => (
        <Conflict
          key={question.number}
          {...{ app, question, rules }}
          onChoose={(choice) => setChoices(new Map([...choices, [question.number, choice]]))}
        />
      ))}
    </section>
  );
}
