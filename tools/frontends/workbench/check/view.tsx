import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { MembersPane } from "../members/pane.tsx";
import type { Explain } from "../parts/rows.tsx";
import { Tabs } from "../parts/tabs.tsx";
import type { Bench } from "../state/bench.ts";
import { href } from "../state/route.ts";
import type { Target } from "../worker/explain.ts";
import { DerivationPanel } from "./derivation.tsx";
import { ManualItems } from "./manual.tsx";
import { Results } from "./results.tsx";
import { ShipForm } from "./ship-form.tsx";
import { ShipSide } from "./side.tsx";
import { Sizing } from "./sizing.tsx";
import { VerdictBar } from "./verdict.tsx";

const PANES = { results: "Results", ship: "Ship", members: "Members", manual: "Manual items", size: "Sizing" };

export function CheckView({ bench, route }: { bench: Bench; route: readonly string[] }): JSX.Element {
  const [asked = "", ...rest] = route;
  const pane = Object.hasOwn(PANES, asked) ? asked : "results";
  const [target, setTarget] = useState<Target>();
  useEffect(() => setTarget(undefined), [pane]);
  const explain: Explain = setTarget;
  const open = bench.checked.value?.summary?.manual.filter(({ status }) => status === "manual").length;
  const tabs = Object.entries(PANES).map(([id, label]) => ({
    label,
    href: href("check", id),
    current: id === pane,
    note: id === "manual" && open ? `${open} open` : undefined,
  }));
  return (
    <>
      <VerdictBar bench={bench} />
      <Tabs label="Parts of the check" tabs={tabs} />
      <div class={bench.checked.pending ? "split pending" : "split"}>
        {pane === "members" ? (
          <MembersPane bench={bench} route={rest} explain={explain} />
        ) : (
          <>
            <div class="pane" key={pane}>
              {pane === "results" && <Results bench={bench} explain={explain} />}
              {pane === "ship" && <ShipForm bench={bench} field={rest[0]} />}
              {pane === "manual" && <ManualItems bench={bench} />}
              {pane === "size" && <Sizing bench={bench} />}
            </div>
            <ShipSide bench={bench} explain={explain} />
          </>
        )}
        {target && <DerivationPanel bench={bench} target={target} onClose={() => setTarget(undefined)} />}
      </div>
    </>
  );
}
