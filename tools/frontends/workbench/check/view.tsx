import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { DESIGN_PANES, DesignPane } from "../design/panes.tsx";
import { MembersPane } from "../members/pane.tsx";
import type { Explain } from "../parts/result-tables.tsx";
import { Tabs } from "../parts/tabs.tsx";
import type { App } from "../state/app.ts";
import { href, replaceAddress } from "../state/route.ts";
import { useKept } from "../state/use-kept.ts";
import type { Target } from "../worker/explain.ts";
import { DerivationPanel } from "./derivation.tsx";
import { ManualItems } from "./manual.tsx";
import { ReportPane } from "./report.tsx";
import { Results } from "./results.tsx";
import { ShipForm } from "./ship-form.tsx";
import { ShipSide } from "./side.tsx";
import { Start } from "./start.tsx";
import { VerdictBar } from "./verdict.tsx";

const PANES = {
  results: "Results",
  ship: "Ship",
  members: "Members",
  manual: "Manual items",
  report: "Report",
  ...DESIGN_PANES,
};

/** The open ship: its verdict, and a tab for each part of the work. */
export function CheckView({ app, route }: { app: App; route: readonly string[] }): JSX.Element {
  const [asked = "", ...rest] = route;
  const pane = Object.hasOwn(PANES, asked) ? asked : "results";
  const [target, setTarget] = useKept<Target | undefined>(`derivation ${app.work.file.name} ${pane}`, undefined);
  const hasNoRules = app.work.rules === "" && pane !== "first-design";
  // The questions must stay on the screen after the first one is answered.
  useEffect(() => {
    if (hasNoRules) replaceAddress("check", "start");
  }, [hasNoRules, asked]);
  if (hasNoRules || asked === "start") return <Start app={app} />;
  const explain: Explain = setTarget;
  const open = app.checked.value?.summary?.manual.filter(({ status }) => status === "manual").length;
  const tabs = Object.entries(PANES).map(([id, label]) => ({
    label,
    href: href("check", id),
    current: id === pane,
    note: id === "manual" && open ? `${open} open` : undefined,
  }));
  return (
    <>
      {pane !== "first-design" && <VerdictBar app={app} />}
      <Tabs label="Parts of the check" tabs={tabs} />
      <div class={app.checked.pending ? "split pending" : "split"}>
        {pane === "members" ? (
          <MembersPane app={app} route={rest} explain={explain} />
        ) : pane === "report" ? (
          <ReportPane app={app} />
        ) : Object.hasOwn(DESIGN_PANES, pane) ? (
          <DesignPane app={app} pane={pane} />
        ) : (
          <>
            <div class="pane" key={pane}>
              {pane === "results" && <Results app={app} explain={explain} />}
              {pane === "ship" && <ShipForm app={app} field={rest[0]} />}
              {pane === "manual" && <ManualItems app={app} />}
            </div>
            <ShipSide app={app} explain={explain} />
          </>
        )}
        {target && <DerivationPanel app={app} target={target} onClose={() => setTarget(undefined)} />}
      </div>
    </>
  );
}
