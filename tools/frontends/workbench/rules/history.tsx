// A clause or table through every edition.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Document } from "../../../documents/render/document.ts";
import { DocumentView } from "../../../documents/writers/html.tsx";
import { documentDownloads } from "../changes/downloads.ts";
import { Menu } from "../parts/menu.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { useKept } from "../state/use-kept.ts";
import { longTask } from "../state/workers.ts";

interface Props {
  app: App;
  rules: string;
  id: string;
  /** Its printed number. */
  clause: string;
}

/** The history measures each step on invented ships, which takes seconds. So it is a long task, and is kept. */
export function History({ app, rules, id, clause }: Props): JSX.Element {
  const [rulebook = "", ...drafts] = rules.replace(/@[^+,]*|,.*/g, "").split("+");
  const book = [rulebook, ...drafts].join("+");
  const [kept, setKept] = useKept<{ of?: object; history?: Document }>(`history ${book} ${id}`, {});
  const history = kept.of === app.catalogue ? kept.history : undefined;
  const start = (): void =>
    app.perform(async () => {
      setKept({
        of: app.catalogue,
        history: await longTask(`Following ${clause} through the editions`, "history", book, id),
      });
      return undefined;
    });
  useEffect(() => void (history ?? start()), [book, id, app.catalogue]);
  const shown = useMemo(() => history && <DocumentView document={history} />, [history]);
  return (
    <>
      <div class="toolbar">
        <a href={href("rules", rules, id)}>Back to {clause}</a>
        <span class="last" />
        <Menu
          label="Download the history"
          items={documentDownloads(app, "History", [rulebook, clause], history && (() => history))}
        />
      </div>
      <section aria-label="History">
        {shown ?? <p class="muted">The history appears here when it has been worked out.</p>}
      </section>
    </>
  );
}
