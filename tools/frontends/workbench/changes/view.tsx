import type { JSX } from "preact";
import { Tabs } from "../parts/tabs.tsx";
import type { Bench } from "../state/bench.ts";
import { href } from "../state/route.ts";
import { Compare } from "./compare.tsx";
import { DraftEditor } from "./draft.tsx";

export function ChangesView({ bench, route }: { bench: Bench; route: readonly string[] }): JSX.Element {
  const drafting = route[0] === "draft";
  const tabs = [
    { label: "Compare editions", href: href("changes"), current: !drafting },
    { label: "Draft an amendment", href: href("changes", "draft"), current: drafting },
  ];
  return (
    <>
      <Tabs label="Kinds of change" tabs={tabs} />
      {drafting ? <DraftEditor bench={bench} rulebook={route[1]} /> : <Compare bench={bench} route={route} />}
    </>
  );
}
