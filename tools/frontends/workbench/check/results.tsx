import type { JSX } from "preact";
import type { Problem } from "../../../../engine/common/index.ts";
import type { CheckResult, Status } from "../../../../engine/interpreter/index.ts";
import { pictureOf } from "../../../documents/report/pictures.tsx";
import { Blocks } from "../../../documents/writers/html.tsx";
import { FoldedList } from "../parts/folded-list.tsx";
import { Problems } from "../parts/problems.tsx";
import { CheckTable, type Explain } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { CoverageTable } from "./coverage.tsx";
import { ClauseLink, hrefOfField, SubjectLink } from "./links.tsx";

/** A field with no box of its own can only be taken out. */
function mendOf(app: App, { code, path }: Problem): JSX.Element | undefined {
  if (!path) return undefined;
  const [first = ""] = path;
  const boxless = first === "obligations" || first === "acknowledged" || first === "format" || code === "unknown-field";
  if (boxless || (path.length === 1 && app.catalogue.vocabulary.lists.has(String(first))))
    return (
      <button type="button" onClick={() => app.actions.setField(path, undefined)}>
        Remove it
      </button>
    );
  return <a href={hrefOfField(app, path)}>Go to the field</a>;
}

export function Results({ app, explain }: { app: App; explain: Explain }): JSX.Element | null {
  const { value, problems = value?.problems } = app.checked;
  if (!value?.summary) return problems ? <Problems problems={problems} action={(each) => mendOf(app, each)} /> : null;
  const { summary, held, absence, figures = [] } = value;
  const offer = held && (
    <>
      <p>{absence}</p>
      <button type="button" onClick={() => app.actions.set({ edition: held })}>
        Use the edition of {held.slice(1)} anyway
      </button>
    </>
  );
  // Beside the row of the edition there may be those of clauses that bind ships of any age.
  if (offer && summary.groups.length === 1) return offer;
  const counts = new Map(summary.groups.map(({ worst, count }) => [worst, count]));
  const rows = [...counts.keys(), ...summary.manual.filter(({ status }) => status !== "manual" && status !== "pass")];
  const having = (status: Status): CheckResult[] => rows.filter((row) => row.status === status);
  const table = (title: string, chosen: readonly CheckResult[], open = true): JSX.Element | false =>
    chosen.length > 0 && (
      <details key={title} open={open}>
        <summary>
          {title} <small>{chosen.reduce((sum, row) => sum + (counts.get(row) ?? 1), 0)}</small>
        </summary>
        <div class="outcome">
          <CheckTable
            rows={chosen}
            explain={explain}
            clause={({ clause }) => <ClauseLink app={app} clause={clause} />}
            subject={(row) => (
              <>
                <SubjectLink app={app} id={row.subject} />
                {(counts.get(row) ?? 1) > 1 && <small class="muted"> of&nbsp;{counts.get(row)}</small>}
              </>
            )}
          />
        </div>
      </details>
    );
  const charts = figures.filter(({ type }) => type === "chart");
  return (
    <>
      {offer}
      <p class="muted">{summary.edition}</p>
      {summary.missing.size > 0 && (
        <p>
          Inputs that are still needed are marked under <a href={href("check", "ship")}>Ship</a> and{" "}
          <a href={href("check", "members")}>Members</a>.
        </p>
      )}
      {table("Failing", having("fail"))}
      {table(
        "Undecided",
        rows.filter(
          ({ name, status }) => !["fail", "pass", "not-applicable"].includes(status) && !(held && name === "edition"),
        ),
      )}
      <CoverageTable coverage={summary.coverage} />
      {table("Passing, by utilisation", having("pass"))}
      <FoldedList title="Assumptions" lines={summary.assumptions} open />
      <FoldedList title="Notes and errata" lines={summary.notes} open />
      {charts.length > 0 && (
        <details>
          <summary>
            Charts <small>{charts.length}</small>
          </summary>
          <div class="outcome">
            {charts.map((figure) => (
              <Blocks key={figure.title} blocks={pictureOf(figure)} />
            ))}
          </div>
        </details>
      )}
      {table("Not applicable", having("not-applicable"), false)}
    </>
  );
}
