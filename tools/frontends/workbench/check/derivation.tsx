import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Step } from "../../../../engine/answers/explain/index.ts";
import { Derivation } from "../../../documents/render/derivation.tsx";
import { Problems } from "../parts/problems.tsx";
import { CheckTable } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import type { Target } from "../worker/explain.ts";
import { Acknowledge } from "./acknowledge.tsx";
import { openingDepth } from "./derivation-depth.ts";
import { ClauseLink } from "./links.tsx";

interface Props {
  app: App;
  target: Target;
  onClose(): void;
}

/** The derivation of one value or check. It stays open beside the entries, and follows each edit. */
export function DerivationPanel({ app, target, onClose }: Props): JSX.Element {
  const { checked } = app;
  const ready = !checked.pending && checked.value?.summary;
  const answer = useAnswer(ready ? () => ask("explain", target) : undefined, [checked, target]);
  const { row, steps = [] } = (checked.value?.summary && answer.value) || {};
  // The reader seldom wants to know why a check applies, so that step starts closed.
  const isAside = (step: Step, index: number): boolean => index === 0 && steps.length > 1 && step.value === true;
  const cite = (text: string, id: string): JSX.Element => (
    <ClauseLink app={app} clause={text} id={id} rulebook={target.rulebook} />
  );
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    panel.current?.focus({ preventScroll: true });
    return () => {
      if (panel.current?.contains(document.activeElement) ?? true) queueMicrotask(() => opener?.focus());
    };
  }, [target]);
  return (
    <section
      class="side sheet"
      aria-label="Derivation"
      ref={panel}
      tabIndex={-1}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <div class="toolbar">
        <h2>{row ? `${row.title ?? row.name}: ${row.subject}` : "Derivation"}</h2>
        <button type="button" class="last" onClick={onClose}>
          Close
        </button>
      </div>
      <div class={answer.pending ? "outcome stale" : "outcome"}>
        {row && (
          <p>
            <ClauseLink app={app} clause={row.clause} rulebook={row.rulebook} /> <code class="muted">{row.name}</code>
          </p>
        )}
        {row && "topic" in row && <CheckTable rows={[row]} />}
        {row && "fields" in row && <Acknowledge key={`${row.name} ${row.subject}`} app={app} row={row} />}
        {row &&
          steps.map((step, index) => (
            <Derivation
              key={`${step.subject} ${target.name} ${step.name}`}
              step={step}
              open={isAside(step, index) ? 0 : openingDepth(step)}
              cite={"fields" in row ? undefined : cite}
            />
          ))}
        {!row && !checked.pending && !(ready && answer.pending) && (
          <p class="muted">The ship, as it is now, has no such result.</p>
        )}
        {answer.problems && <Problems problems={answer.problems} />}
      </div>
    </section>
  );
}
