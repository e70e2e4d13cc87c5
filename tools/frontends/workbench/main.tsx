import { type JSX, render } from "preact";
import { useRef } from "preact/hooks";
import { Problems } from "./parts/problems.tsx";
import { DATA_FILE, type SiteData } from "./site.ts";
import { uploadOfText, withRules } from "./state/opening.ts";
import { loadWork } from "./state/storage.ts";
import { useAnswer } from "./state/use-answer.ts";
import { useSite } from "./state/use-site.ts";
import { EMPTY_FILE, type Work } from "./state/work.ts";
import { ask } from "./state/workers.ts";
import { Workbench } from "./workbench.tsx";
import type { Catalogue } from "./worker/catalogue.ts";

const FIRST_EXAMPLE = "research-ship.yaml";

interface Start {
  initial: Work;
  isStored: boolean;
}

/** Returns the work of the last visit, or else the example ship. */
async function firstWork({ examples }: SiteData): Promise<Start> {
  const stored = await loadWork();
  // The last edits before a reload may have reached the tab's storage only.
  if (stored) return { initial: stored.work, isStored: !stored.isOwn };
  const text = examples[FIRST_EXAMPLE];
  const opened = text && (await ask("open", uploadOfText(FIRST_EXAMPLE, text), []));
  const file = opened ? withRules({ ...opened.file, isExample: true }) : EMPTY_FILE;
  return { initial: { file, drafts: {} }, isStored: true };
}

function Page(): JSX.Element {
  const { site, unreachable } = useSite();
  const last = useRef<Start & { catalogue: Catalogue }>(undefined);
  const load = async (data: SiteData): Promise<void> => {
    const catalogue = await ask("load", data);
    last.current = { ...(last.current ?? (await firstWork(data))), catalogue };
  };
  const loading = useAnswer(site && (() => load(site)), [site]);
  if (site && last.current)
    return <Workbench site={site} unreachable={unreachable} loading={loading} {...last.current} />;
  return (
    <main class="pane">
      <h1>icerules</h1>
      {loading.problems && <Problems problems={loading.problems} />}
      {!site && unreachable ? (
        <p role="alert">
          The rule data, {DATA_FILE}, cannot be fetched. The workbench must come from a web server, not from a folder:
          run <code>icerules serve</code>, or host the folder.
        </p>
      ) : (
        <p role="status">{loading.problems ? "The rule data does not load." : "Loading the rules…"}</p>
      )}
    </main>
  );
}

render(<Page />, document.getElementById("workbench") as HTMLElement);
