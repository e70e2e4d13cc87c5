import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FileButton } from "./parts/file-button.tsx";
import { Menu, type MenuItem } from "./parts/menu.tsx";
import { Tabs } from "./parts/tabs.tsx";
import type { App } from "./state/app.ts";
import { download, downloadShip, stemOf } from "./state/download.ts";
import { downloadDocument } from "./state/download-document.ts";
import { ALL_ENDINGS, openShip, replaceShip, uploadOfText } from "./state/opening.ts";
import { go } from "./state/route.ts";
import { otherWork, withItsHull } from "./state/storage.ts";
import { useAnswer } from "./state/use-answer.ts";
import type { Session } from "./state/use-work.ts";
import { EMPTY_FILE, type Work } from "./state/work.ts";
import { longTask } from "./state/workers.ts";

export const VIEWS = { check: "Check", rules: "Rules", changes: "Changes" };

interface Props {
  app: App;
  session: Session;
  view: string;
  /** Where each view was left. */
  addresses: Readonly<Record<string, string>>;
  examples: Readonly<Record<string, string>>;
  onFiles(files: File[]): void;
}

/** The top line of the page: the views, the name of the open ship, undo, and the file menus. */
export function Header({ app, session, view, addresses, examples, onFiles }: Props): JSX.Element {
  const { work, actions, checked, perform } = app;
  const [menuOpenings, countOpenings] = useState(0);
  const tabs = Object.entries(VIEWS).map(([id, label]) => ({
    label,
    href: addresses[id] ?? `#/${id}`,
    current: id === view,
  }));
  const { value: others = [] } = useAnswer(otherWork, [menuOpenings]);
  const startEmpty = async (): Promise<undefined> => {
    if (await replaceShip(app, EMPTY_FILE)) go("check", "start");
  };
  const takeOver = async (stored: Work): Promise<undefined> => {
    const { file, drafts } = await withItsHull(stored);
    // This tab's own drafts stay.
    if (await replaceShip(app, file)) actions.set({ drafts: { ...drafts, ...work.drafts } });
  };
  const starts = [
    { label: "Empty ship", onChoose: () => perform(startEmpty) },
    { label: "First design from a hull…", onChoose: () => go("check", "first-design") },
    ...Object.entries(examples).map(([name, text]) => ({
      label: `Example: ${name}`,
      onChoose: () => perform(() => openShip(app, uploadOfText(name, text), [], true)),
    })),
    ...others.map(({ work: stored, time }) => ({
      label: `From another tab: ${stored?.file.name}, ${new Date(time).toLocaleString("sv")}`,
      onChoose: () => perform(() => takeOver(stored as Work)),
    })),
  ];
  const fromResult = (label: string, job: () => Promise<undefined>): MenuItem => ({
    label,
    disabled: checked.pending || !checked.value?.summary,
    onChoose: () => perform(job),
  });
  const words = [stemOf(app), ...work.books.map(({ rulebook }) => rulebook)];
  const report = (format: "docx" | "html") => async (): Promise<undefined> =>
    downloadDocument(await longTask("Writing the report", "report", format), format, ["calculation report", ...words]);
  const workbook = async (): Promise<undefined> =>
    download(`${words.join("-")}.xlsx`, await longTask("Writing the workbook", "workbook"));
  const downloads = [
    { label: "Ship file", onChoose: () => perform(() => downloadShip(app)) },
    fromResult("Calculation report (Word)", report("docx")),
    fromResult("Calculation report (HTML)", report("html")),
    fromResult("Workbook of results (xlsx)", workbook),
  ];
  return (
    <header class="top">
      <h1>icerules</h1>
      <Tabs label="Views" tabs={tabs} />
      <span class="file" title={work.file.name}>
        {work.file.name}
        {work.file.edited && <small> (edited)</small>}
      </span>
      <button type="button" disabled={!session.canUndo} onClick={actions.undo} title="Ctrl+Z">
        Undo
      </button>
      <button type="button" disabled={!session.canRedo} onClick={actions.redo} title="Ctrl+Y">
        Redo
      </button>
      <FileButton label="Open…" accept={ALL_ENDINGS} multiple onFiles={onFiles} />
      <Menu label="New" items={starts} onOpen={() => countOpenings(menuOpenings + 1)} />
      <Menu label="Download" items={downloads} />
    </header>
  );
}
