import { useEffect, useRef } from "preact/hooks";
import type { DiffReport } from "../../../comparison/index.ts";
import { CONSEQUENCES_ANCHOR } from "../../../documents/consequences/blocks.ts";
import type { App } from "../state/app.ts";
import { jumpTo } from "../state/route.ts";
import { useKept } from "../state/use-kept.ts";

/**
 * An assessment of consequences, which takes seconds and is therefore made only on request.
 *
 * @param inputs all that the assessment depends on. The report is given only while none of them has changed.
 * @param assess starts the long task under the title that it is given
 */
export function useAssessment(
  app: App,
  key: string,
  inputs: readonly unknown[],
  assess: (title: string) => Promise<DiffReport>,
): { report?: DiffReport; start(): void } {
  const [last, setLast] = useKept<{ inputs: readonly unknown[]; report?: DiffReport }>(`assessment ${key}`, {
    inputs: [],
  });
  const report = inputs.every((each, index) => each === last.inputs[index]) ? last.report : undefined;
  // The page scrolls to a new assessment, but not to one that was kept.
  const seen = useRef(report);
  useEffect(() => {
    if (report && report !== seen.current) jumpTo(CONSEQUENCES_ANCHOR);
    seen.current = report ?? seen.current;
  }, [report]);
  return {
    report,
    start: () => app.perform(async () => void setLast({ inputs, report: await assess("Assessing the consequences") })),
  };
}
