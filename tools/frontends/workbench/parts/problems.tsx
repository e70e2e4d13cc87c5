import type { JSX } from "preact";
import { formatProblem, type Problem } from "../../../../engine/common/index.ts";

const MOST_SHOWN = 30;

interface Props {
  problems: readonly Problem[];
  /** A control to go with a problem. */
  action?: (problem: Problem) => JSX.Element | undefined;
}

/** Lists the first problems, and says how many more there are. */
export function Problems({ problems, action }: Props): JSX.Element {
  return (
    <ul class="problems" role="alert">
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <li key={index}>
          <span aria-hidden="true">✗ </span>
          {formatProblem(problem)} {action?.(problem)}
        </li>
      ))}
      {problems.length > MOST_SHOWN && <li>… and {problems.length - MOST_SHOWN} more.</li>}
    </ul>
  );
}
