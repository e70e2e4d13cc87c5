import type { JSX } from "preact";
import { Tabs } from "../parts/tabs.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { Compare } from "./compare.tsx";
import { DraftEditor } from "./draft.tsx";

export function ChangesView({ app, route }: { app: App; route: readonly string[] }): JSX.Element {
  const drafting = route[0] === "draft";
  const tabs = [
    { label: "Compare editions", href: href("changes"), current: !drafting },
    { label: "Draft an amendment", href: href("changes", "draft"), current: drafting },
  ];
  return (
    <>
      <Tabs label="Kinds of change" tabs={tabs} />
      {drafting ? <DraftEditor app={app} rulebook={route[1]} /> : <Compare app={app} route={route} />}
    </>
  );
}
