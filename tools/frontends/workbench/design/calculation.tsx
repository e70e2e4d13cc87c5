// A calculation that runs when the user asks for it. Its result stays on the page, and says when it is out of date.

import type { ComponentChildren, JSX } from "preact";
import type { App } from "../state/app.ts";
import { useKept } from "../state/use-kept.ts";

interface Done<Result> {
  result: Result;
  ship: unknown;
  /** Everything else that the result depends on. */
  basis: readonly unknown[];
}

export interface Calculation<Settings, Result> {
  settings: Settings;
  change(some: Partial<Settings>): void;
  result?: Result;
  /** The ship is the one that the result was worked out for. */
  isSameShip: boolean;
  /** The rules and the settings are those that the result was worked out with. */
  isSameQuestion: boolean;
  /** Runs the calculation. `settled` are settings that the page has chosen by default, and that must now stay. */
  start(run: () => Promise<Result>, settled?: Partial<Settings>): void;
}

/** Returns the key under which a page keeps its settings for the ship file with this name. */
export const settingsKey = (page: string, file: string): string => `${page} settings ${file}`;

/** Takes the name of a page and its first settings. Returns its settings and its last result for the open ship. */
export function useCalculation<Settings extends object, Result>(
  app: App,
  page: string,
  initial: Settings,
): Calculation<Settings, Result> {
  const { work, catalogue } = app;
  const [settings, setSettings] = useKept(settingsKey(page, work.file.name), initial);
  const [done, setDone] = useKept<Done<Result> | undefined>(`${page} result ${work.file.name}`, undefined);
  const basisWith = (used: Settings): unknown[] => [work.rules, work.asOf, work.file.hull, catalogue, used];
  return {
    settings,
    change: (some) => setSettings((old) => ({ ...old, ...some })),
    result: done?.result,
    isSameShip: done?.ship === work.file.ship,
    isSameQuestion: basisWith(settings).every((each, index) => each === done?.basis[index]),
    start(run, settled) {
      const used = { ...settings, ...settled };
      setSettings(used);
      app.perform(async () => {
        setDone({ result: await run(), ship: work.file.ship, basis: basisWith(used) });
        return undefined;
      });
    },
  };
}

/** Shows a result. One that is out of date is pale, under a line that says so. */
export function Outcome({ isCurrent, children }: { isCurrent: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <section class="design-result" aria-label="Result">
      {!isCurrent && (
        <p class="notice warning" role="status">
          This result is out of date, because the ship, the rules or the settings have changed. Calculate it again.
        </p>
      )}
      <div class={isCurrent ? undefined : "stale"}>{children}</div>
    </section>
  );
}
