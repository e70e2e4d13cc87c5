// The Results tab: what fails, then the members, then the rest of the ship topic by topic.
import type { JSX } from "preact";
import { INCOMPLETE } from "../../../../engine/answers/result/index.ts";
import type { Problem } from "../../../../engine/common/index.ts";
import type { CheckResult } from "../../../../engine/interpreter/index.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { pictureOf } from "../../../documents/report/pictures.tsx";
import { byTopic, titleOfTopic } from "../../../documents/report/topics.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { Fold } from "../parts/fold.tsx";
import { FoldedList } from "../parts/folded-list.tsx";
import { Problems } from "../parts/problems.tsx";
import { CheckTable, type Explain } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { Contradictions } from "./acknowledge.tsx";
import { CoverageTable } from "./coverage.tsx";
import { HullHelp } from "./hull-form.tsx";
import { ClauseLink, hrefOfField, SubjectLink } from "./links.tsx";
import { setEdition } from "./rules-choice.tsx";

/** A topic with more undecided checks than this starts closed. Usually its inputs have not been entered at all. */
const MOST_OPEN = 8;

/** Returns the control that helps with a problem. A field without a box of its own can only be removed. */
function helpFor(app: App, { code, path }: Problem): JSX.Element | undefined {
  if (!path) return undefined;
  const [first = ""] = path;
  const isList = app.catalogue.vocabulary.lists.has(String(first));
  // An unknown column of a list is dealt with as a whole, in the table.
  const hasNoBox = isList
    ? path.length === 1
    : code === "unknown-field" || ["obligations", "acknowledged", "format"].includes(String(first));
  if (!hasNoBox) return <a href={hrefOfField(app, path)}>Go to the field</a>;
  return (
    <button type="button" onClick={() => app.actions.setField(path, undefined)}>
      Remove it
    </button>
  );
}

function AbsentEditions({ app }: { app: App }): JSX.Element {
  return (
    <>
      {app.checked.value?.editions.map(
        ({ rulebook, absent }) =>
          absent && (
            <div key={rulebook}>
              <p>{absent.text}</p>
              <button type="button" onClick={() => setEdition(app, rulebook, `@${absent.firstIncluded}`)}>
                Use the edition of {absent.firstIncluded} anyway
              </button>
            </div>
          ),
      )}
    </>
  );
}

/** Shows the result of the open ship, or the problems that keep it from having one. */
export function Results({ app, explain }: { app: App; explain: Explain }): JSX.Element {
  const { value, problems = value?.problems ?? [] } = app.checked;
  if (!value?.summary)
    return (
      <>
        {problems.length > 0 && <Problems problems={problems} action={(each) => helpFor(app, each)} />}
        <HullHelp app={app} />
      </>
    );
  const { summary, editions, figures = [] } = value;
  const isAbsent = editions.some(({ absent }) => absent);
  // Beside the row of the edition there may be rows of clauses that apply to ships of any age.
  if (isAbsent && summary.groups.length === 1) return <AbsentEditions app={app} />;
  const counts = new Map(summary.groups.map(({ worst, count }) => [worst, count]));
  const rows = [...counts.keys(), ...summary.manual.filter(({ status }) => status !== "manual" && status !== "pass")];
  const table = (title: string, chosen: readonly CheckResult[], open = true): JSX.Element | false =>
    chosen.length > 0 && (
      <Fold key={title} title={title} note={chosen.reduce((sum, row) => sum + (counts.get(row) ?? 1), 0)} open={open}>
        <div class="outcome">
          <CheckTable
            rows={chosen}
            explain={explain}
            clause={({ clause, rulebook }) => <ClauseLink {...{ app, clause, rulebook }} />}
            subject={(row) => (
              <>
                <SubjectLink app={app} id={row.subject} />
                {(counts.get(row) ?? 1) > 1 && <small class="muted"> of&nbsp;{counts.get(row)}</small>}
              </>
            )}
          />
        </div>
      </Fold>
    );
  const having = (status: CheckResult["status"]): CheckResult[] => rows.filter((row) => row.status === status);
  const undecided = rows.filter(({ name, status }) => INCOMPLETE.includes(status) && !(isAbsent && name === "edition"));
  const isOfMember = ({ subject, topic }: CheckResult): boolean =>
    subject !== app.catalogue.vocabulary.root.id && topic.startsWith("hull");
  const isOther = (row: CheckResult): boolean => !isOfMember(row);
  const charts = figures.filter(({ type }) => type === "chart");
  return (
    <>
      <AbsentEditions app={app} />
      {summary.books.map(({ rulebook, verdict, edition }) => (
        <p key={rulebook} class="muted">
          {summary.books.length > 1 && (
            <span class="outcome">
              <StatusBadge status={verdict} />{" "}
            </span>
          )}
          {edition}
        </p>
      ))}
      {summary.missing.size > 0 && (
        <p>
          Inputs that are still needed are marked under <a href={href("check", "ship")}>Ship</a> and{" "}
          <a href={href("check", "members")}>Members</a>.
        </p>
      )}
      <Contradictions app={app} explain={explain} />
      {table("Failing", having("fail"))}
      {table("Hull members, undecided", undecided.filter(isOfMember))}
      {table("Hull members, passing", having("pass").filter(isOfMember))}
      {byTopic(undecided.filter(isOther), 1).map(([topic, own]) =>
        table(`${titleOfTopic(topic)}, undecided`, own, own.length <= MOST_OPEN),
      )}
      <CoverageTable coverage={summary.coverage} />
      {table("Other checks, passing", having("pass").filter(isOther))}
      <FoldedList title="Assumptions" lines={summary.assumptions} open />
      <FoldedList title="Notes and errata" lines={summary.notes} open />
      {charts.length > 0 && (
        <Fold title="Charts" note={charts.length}>
          <div class="outcome">
            {charts.map((figure) => (
              <Blocks key={figure.title} blocks={pictureOf(figure)} />
            ))}
          </div>
        </Fold>
      )}
      {table("Not applicable", having("not-applicable"), false)}
    </>
  );
}
