import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Step } from "../../../engine/answers/explain/index.ts";
import { Inline } from "../writers/html.tsx";
import { cellText, equationOf, equationText } from "./equation.ts";

function sourceOf(step: Step): string {
  if (step.measured) return `measured from ${step.measured}`;
  if (step.kind === "input") return step.assumed ? "assumed" : step.status ? "input" : "given";
  return step.local ? "" : cellText(step);
}

/** A step that only passes a number on opens down to the formula that gives it. */
const passesOn = (step: Step, used: Step): boolean => typeof step.value === "number" && used.value === step.value;

interface Props {
  step: Step;
  /** How many levels start open. */
  open?: number;
  /** The step that uses this one. */
  parent?: Step;
  /** Makes a link from the text that cites the clause or table with this id. */
  cite?(text: string, id: string): ComponentChildren;
}

/** A value and all that it depends on. A level is rendered only once it is opened, since shared steps recur many times. */
export function Derivation({ step, open = 1, parent, cite }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(open > 0);
  const source = sourceOf(step);
  const caption = [
    parent && step.subject !== parent.subject && step.subject,
    step.title,
    step.variant !== parent?.variant && step.variant && `with ${step.variant}`,
    cite && source && step.id && step.kind !== "input" ? cite(source, step.id) : source,
  ];
  const line = (
    <>
      <Inline text={equationText(equationOf(step))} />
      <span class="step-note">
        {caption.filter((part) => part).flatMap((part, index) => (index > 0 ? [" · ", part] : [part]))}
      </span>
      {step.remarks?.map((remark) => (
        <span key={remark} class="step-note step-remark">
          {remark}
        </span>
      ))}
    </>
  );
  if (step.uses.length === 0) return <div class="derivation">{line}</div>;
  return (
    <details class="derivation" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{line}</summary>
      {isOpen &&
        step.uses.map((each, index) => (
          <Derivation
            key={`${index} ${each.subject} ${each.name}`}
            step={each}
            open={Math.max(open - 1, Number(passesOn(step, each)))}
            parent={step}
            cite={cite}
          />
        ))}
    </details>
  );
}
