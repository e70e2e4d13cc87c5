// The page once the rules are loaded: the work, its check, and the three views.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { ChangesView } from "./changes/view.tsx";
import { CheckView } from "./check/view.tsx";
import { Header, VIEWS } from "./header.tsx";
import { listOnScreen } from "./members/pane.tsx";
import { Dialog } from "./parts/dialog.tsx";
import { ErrorBoundary } from "./parts/error-boundary.tsx";
import { Problems } from "./parts/problems.tsx";
import { TaskBar } from "./parts/task-bar.tsx";
import { problemsOf } from "./problems.ts";
import { RulesView } from "./rules/view.tsx";
import type { SiteData } from "./site.ts";
import type { App, Notice, Question } from "./state/app.ts";
import { openFiles } from "./state/opening.ts";
import { href, useRoute } from "./state/route.ts";
import { pathKey } from "./state/ship.ts";
import { type Answer, useAnswer } from "./state/use-answer.ts";
import { type Actions, useWork } from "./state/use-work.ts";
import { choiceIn, type Work } from "./state/work.ts";
import { ask, isCancelled } from "./state/workers.ts";
import type { Catalogue } from "./worker/catalogue.ts";

/** The pause in typing, in ms, after which the ship is checked. */
const PAUSE = 150;

interface Props {
  site: SiteData;
  unreachable: boolean;
  /** The latest load of the rule data, and the last catalogue that loaded without errors. */
  loading: Answer<unknown>;
  catalogue: Catalogue;
  initial: Work;
  isStored: boolean;
}

/** Boxes that are no part of the ship, such as the draft and the filters, keep the browser's own undo. */
function undoByKey(event: KeyboardEvent, actions: Actions): void {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
  if (
    (key !== "z" && key !== "y") ||
    (event.target as Element).matches("textarea, dialog *, input:is([type=text], [type=search]):not([data-at])")
  )
    return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) actions.redo();
  else actions.undo();
}

/** The whole page: the header, the notices, and the view that the address names. */
export function Workbench({ site, unreachable, loading, catalogue, initial, isStored }: Props): JSX.Element {
  const session = useWork(initial, isStored);
  const { actions } = session;
  const work = useMemo(
    () => ({ ...session.work, ...choiceIn(session.work.file.ship, catalogue.books[0]?.id) }),
    [session.work, catalogue],
  );
  const [asked = "", ...route] = useRoute();
  const view = Object.hasOwn(VIEWS, asked) ? asked : "check";
  const addresses = useRef<Record<string, string>>({}).current;
  addresses[view] = href(view, ...route);
  const [notice, setNotice] = useState<Notice>({});
  const [dialog, setDialog] = useState<{ question: Question; answer(answer?: string): void }>();

  const { ship, hull, only } = work.file;
  const [attempt, setAttempt] = useState(0);
  const isLoaded = !loading.pending && !loading.problems;
  const checked = useAnswer(
    isLoaded ? () => ask("check", { ship, hull, only, rules: work.rules }) : undefined,
    [ship, hull, only, loading, attempt],
    PAUSE,
  );
  const faults = useMemo(() => {
    const { problems = [], summary } = checked.value ?? {};
    const all = [...problems, ...(summary?.contradictions ?? [])];
    return new Map(all.flatMap(({ path, message }) => (path?.length ? [[pathKey(path), message]] : [])));
  }, [checked.value]);
  const app: App = {
    catalogue,
    work,
    actions,
    checked,
    recheck: () => setAttempt(attempt + 1),
    faults,
    perform(job) {
      setNotice({});
      job().then(
        (text) => setNotice({ text }),
        (error) => setNotice(isCancelled(error) ? { text: "Cancelled." } : { problems: problemsOf(error) }),
      );
    },
    choose: (question) =>
      new Promise<string | undefined>((answer) => setDialog({ question, answer })).finally(() => setDialog(undefined)),
  };
  const list = view === "check" && route[0] === "members" ? listOnScreen(app, route[1]) : undefined;
  const onFiles = (files: File[]): void => app.perform(() => openFiles(app, files, list));
  useEffect(() => {
    document.onkeydown = view === "check" ? (event) => undoByKey(event, actions) : null;
    document.ondragover = (event) => event.preventDefault();
    document.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      onFiles([...event.dataTransfer.files]);
    };
  });
  const View = view === "rules" ? RulesView : view === "changes" ? ChangesView : CheckView;
  return (
    <>
      <Header
        app={app}
        session={session}
        view={view}
        addresses={addresses}
        examples={site.examples}
        onFiles={onFiles}
      />
      <TaskBar />
      {!session.kept && (
        <p class="notice warning" role="alert">
          This browser does not let the page store your work. Download it before you leave.
        </p>
      )}
      {unreachable && (
        <p class="notice warning" role="status">
          The server does not answer, so these are the rules that it gave last.
        </p>
      )}
      {(notice.text || notice.problems) && (
        <div class="notice toolbar">
          {notice.problems ? <Problems problems={notice.problems} /> : <span role="status">{notice.text}</span>}
          <button type="button" class="last" onClick={() => setNotice({})}>
            Dismiss
          </button>
        </div>
      )}
      {loading.problems && (
        <div class="pane">
          <h2>The rule data does not load</h2>
          <Problems problems={loading.problems} />
          <p>Your work is kept. The page goes on when the files are corrected and saved.</p>
        </div>
      )}
      <main>
        {!loading.problems && (
          <ErrorBoundary about={addresses[view]}>
            <View app={app} route={route} />
          </ErrorBoundary>
        )}
      </main>
      {dialog && <Dialog question={dialog.question} onAnswer={dialog.answer} />}
    </>
  );
}
