import type { JSX } from "preact";
import { FileButton } from "./parts/file-button.tsx";
import { Menu } from "./parts/menu.tsx";
import { Tabs } from "./parts/tabs.tsx";
import type { App } from "./state/app.ts";
import { download, downloadShip, stemOf } from "./state/download.ts";
import { ALL_ENDINGS, openShip, replaceShip, uploadOfText } from "./state/opening.ts";
import { go } from "./state/route.ts";
import type { Session } from "./state/use-work.ts";
import { EMPTY_FILE } from "./state/work.ts";
import { ask } from "./state/workers.ts";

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

export function Header({ app, session, view, addresses, examples, onFiles }: Props): JSX.Element {
  const { work, actions, checked, perform } = app;
  const tabs = Object.entries(VIEWS).map(([id, label]) => ({
    label,
    href: addresses[id] ?? `#/${id}`,
    current: id === view,
  }));
  const startEmpty = async (): Promise<undefined> => {
    if (await replaceShip(app, EMPTY_FILE)) go("check", "ship");
  };
  const starts = [
    { label: "Empty ship", onChoose: () => perform(startEmpty) },
    { label: "First design from a hull…", onChoose: () => go("check", "first-design") },
    ...Object.entries(examples).map(([name, text]) => ({
      label: `Example: ${name}`,
      onChoose: () => perform(() => openShip(app, uploadOfText(name, text))),
    })),
  ];
  const fromResult = (label: string, call: "report" | "workbook", ending: string) => ({
    label,
    disabled: checked.pending || !checked.value?.summary,
    onChoose: () => perform(async () => download(`${stemOf(app)}-${work.rulebook}.${ending}`, await ask(call))),
  });
  const downloads = [
    { label: "Ship file", onChoose: () => perform(() => downloadShip(app)) },
    fromResult("Report (HTML)", "report", "html"),
    fromResult("Workbook of results (xlsx)", "workbook", "xlsx"),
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
      <Menu label="New" items={starts} />
      <Menu label="Download" items={downloads} />
    </header>
  );
}
