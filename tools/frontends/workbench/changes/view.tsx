import type { JSX } from "preact";
import { DraftView } from "../drafting/view.tsx";
import { Tabs } from "../parts/tabs.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { useKept } from "../state/use-kept.ts";
import { Compare, firstPair } from "./compare.tsx";
import { Notices } from "./notices.tsx";

const TABS = { compare: "Compare editions", notice: "Notices", draft: "Draft an amendment" };
type Tab = keyof typeof TABS;

/** The Changes view. Each of its tabs goes back to the editions, the notice or the draft that it was left at. */
export function ChangesView({ app, route: asked }: { app: App; route: readonly string[] }): JSX.Element {
  const [leftAt] = useKept<Partial<Record<Tab, readonly string[]>>>("changes tabs", {});
  const tab: Tab = asked[0] === "draft" || asked[0] === "notice" ? asked[0] : "compare";
  const route = asked.length > 1 ? asked : (leftAt[tab] ?? (tab === "compare" ? firstPair(app) : asked));
  // The last parts of a route only say where to scroll to, which is wanted once.
  leftAt[tab] = route.slice(0, tab === "compare" ? 2 : 3);
  const tabs = (Object.keys(TABS) as Tab[]).map((each) => ({
    label: TABS[each],
    href: href("changes", ...(leftAt[each] ?? (each === "compare" ? firstPair(app) : [each]))),
    current: each === tab,
  }));
  const { books } = app.catalogue;
  const book = books.find(({ id }) => id === (route[1] ?? app.work.rulebook)) ?? books[0];
  return (
    <>
      <Tabs label="Kinds of change" tabs={tabs} />
      {tab === "compare" && <Compare app={app} route={route} />}
      {tab === "notice" && <Notices app={app} route={route.slice(1)} />}
      {tab === "draft" && book && <DraftView key={book.id} app={app} book={book} route={route.slice(2)} />}
    </>
  );
}
