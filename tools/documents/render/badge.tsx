import type { JSX } from "preact";
import type { Verdict } from "../../../engine/answers/result/index.ts";
import type { Status } from "../../../engine/interpreter/index.ts";

/** Each status has a sign and words of its own, so that colour is never the only signal. */
export const STATUS_LABELS: Readonly<Record<Status | Verdict, { sign: string; words: string; tone: string }>> = {
  pass: { sign: "✓", words: "pass", tone: "pass" },
  fail: { sign: "✗", words: "fail", tone: "fail" },
  incomplete: { sign: "?", words: "incomplete", tone: "open" },
  "missing-input": { sign: "?", words: "needs input", tone: "open" },
  "not-held": { sign: "?", words: "not included", tone: "open" },
  "refer-to-society": { sign: "?", words: "refer to society", tone: "open" },
  manual: { sign: "☐", words: "manual", tone: "plain" },
  "not-applicable": { sign: "–", words: "does not apply", tone: "plain" },
};

/** A status or a verdict as a coloured label. */
export function StatusBadge({ status }: { status: Status | Verdict }): JSX.Element {
  const { sign, words, tone } = STATUS_LABELS[status];
  return (
    <span class={`badge badge-${tone}`}>
      <span aria-hidden="true">{sign}</span> {words}
    </span>
  );
}
