// The sizes that were found, to look over and then apply.

import type { JSX } from "preact";
import { INCOMPLETE } from "../../../../engine/answers/result/index.ts";
import { formatUtilisation } from "../../../../engine/common/index.ts";
import type { CheckResult } from "../../../../engine/interpreter/index.ts";
import { applySizes, type SizedMember, type SizeStatus } from "../../../design/index.ts";
import { changeList, otherChanges, whyOf } from "../../../documents/design/size-text.ts";
import { steelBlocks } from "../../../documents/hull/steel-text.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { count } from "../../../documents/text/words.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { ClauseLink, SubjectLink } from "../check/links.tsx";
import { FoldedList } from "../parts/folded-list.tsx";
import { type Column, Table } from "../parts/table.tsx";
import type { App } from "../state/app.ts";
import { download, stemOf } from "../state/download.ts";
import type { Fields } from "../state/ship.ts";
import { useKept } from "../state/use-kept.ts";
import { ask } from "../state/workers.ts";
import type { Sizes } from "../worker/design-service.ts";
import { Outcome } from "./calculation.tsx";
import { CheckList } from "./check-list.tsx";
import { Paged } from "./paged.tsx";

const OUTCOMES: Readonly<Record<SizeStatus, string>> = {
  sized: "sized",
  "partly-sized": "sized, with an undecided check",
  blocked: "no size fits",
  undecided: "cannot be sized yet",
  "not-needed": "needs no size",
  follows: "keeps its size",
};

const hasChanges = ({ changes }: Pick<SizedMember, "changes">): boolean => Object.keys(changes).length > 0;
const isStuck = ({ status }: SizedMember): boolean => ["blocked", "undecided", "partly-sized"].includes(status);

function newSize({ before, after }: SizedMember): JSX.Element | undefined {
  if (!after) return undefined;
  return after.label === before?.label ? <span class="muted">the same</span> : <b>{after.label}</b>;
}

const Governing = ({ app, check }: { app: App; check: CheckResult }): JSX.Element => (
  <>
    {check.title} <ClauseLink app={app} clause={check.clause} rulebook={check.rulebook} />
  </>
);

const columnsFor = (app: App): Column<SizedMember>[] => [
  { heading: "Member", class: "unbroken", cell: ({ id }) => <SubjectLink app={app} id={id} /> },
  { heading: "As given", class: "unbroken", cell: ({ before }) => before?.label },
  { heading: "Lightest", class: "unbroken", cell: newSize },
  {
    heading: "Utilisation",
    class: "amount",
    cell: ({ governing }) => governing?.utilisation !== undefined && formatUtilisation(governing.utilisation),
  },
  {
    heading: "Governing check, or why there is no size",
    cell: (member) => (
      <>
        {member.status !== "sized" && (
          <span class={isStuck(member) ? "badge badge-open" : undefined}>{OUTCOMES[member.status]}</span>
        )}
        <div class="muted">
          {whyOf(member) || (member.governing && <Governing app={app} check={member.governing} />)}
        </div>
      </>
    ),
  },
];

interface Props {
  app: App;
  sizes: Sizes;
  isSameShip: boolean;
  isSameQuestion: boolean;
}

/** The result of sizing, with a button that writes it into the ship. It stays on the page after that. */
export function Proposal({ app, sizes, isSameShip, isSameQuestion }: Props): JSX.Element {
  const { result, edits } = sizes;
  const [applied, setApplied] = useKept<{ sizes: Sizes; ship: Fields } | undefined>("applied sizes", undefined);
  const isApplied = applied?.sizes === sizes && applied.ship === app.work.file.ship;
  const members = result.members
    .filter(({ status }) => status !== "follows")
    .sort((a, b) => Number(isStuck(b)) - Number(isStuck(a)));
  const resized = members.filter(({ before, after }) => after && after.label !== before?.label).length;
  const besides = [...result.members.map(otherChanges), ...result.updates].filter(hasChanges);
  const canApply = isSameShip && isSameQuestion && edits.some(hasChanges);
  const apply = (): void => {
    const ship = applySizes(app.catalogue.vocabulary, app.work.file.ship, edits);
    setApplied({ sizes, ship });
    app.actions.edit(() => ship);
  };
  const save = async (): Promise<undefined> =>
    download(`${stemOf(app)}-sizes.xlsx`, await ask("sizesWorkbook", result));
  const failures = result.still_failing.length;
  return (
    <Outcome isCurrent={isSameQuestion && (isSameShip || isApplied)}>
      <div class="toolbar">
        {isApplied ? (
          <b role="status">Applied. Undo takes it back.</b>
        ) : (
          <button type="button" class="primary" disabled={!canApply} onClick={apply}>
            {resized > 0 ? `Apply to ${count(resized, "member")}` : "Apply"}
          </button>
        )}
        <span>
          With these sizes, the ship's verdict is <StatusBadge status={result.ship_verdict} />
          {failures > 0 && ` ${count(failures, "check still fails", "checks still fail")}.`}
        </span>
        <button type="button" class="last" onClick={() => app.perform(save)}>
          Download the sizes (xlsx)
        </button>
      </div>
      <FoldedList title="Warnings" lines={[...(result.cautions ?? []), ...result.warnings]} open />
      <CheckList app={app} title="Checks that still fail" rows={result.still_failing} />
      {result.steel && <Blocks blocks={steelBlocks(result.steel)} />}
      {members.length > 0 && <h2>Sizes</h2>}
      {members.length > 0 && (
        <Paged
          rows={members}
          draw={(rows) => <Table label="Sizes" rows={rows} keyOf={({ id }) => id} columns={columnsFor(app)} />}
        />
      )}
      <CheckList
        app={app}
        title="Other checks of the members that are undecided"
        rows={result.checks.filter(({ status }) => INCOMPLETE.includes(status))}
      />
      <FoldedList
        title="What changes with the sizes"
        lines={besides.map((each) => `${each.id}: ${changeList(each)}`)}
        open
      />
      <FoldedList title="Assumptions" lines={result.assumptions} />
      <FoldedList title="Notes and errata" lines={result.notes} />
    </Outcome>
  );
}
