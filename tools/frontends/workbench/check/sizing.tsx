// The lightest members that comply, to look over and then apply.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatUtilisation } from "../../../../engine/common/index.ts";
import type { Weighed } from "../../../design/hull/steel.ts";
import { applySizes, type SizedMember } from "../../../design/index.ts";
import { changeList, whyOf } from "../../../documents/design/size-text.ts";
import { steelBlocks } from "../../../documents/hull/steel-text.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { count } from "../../../documents/text/words.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { FoldedList } from "../parts/folded-list.tsx";
import { Problems } from "../parts/problems.tsx";
import { CheckTable } from "../parts/result-tables.tsx";
import { type Column, Table } from "../parts/table.tsx";
import type { App } from "../state/app.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import { SubjectLink } from "./links.tsx";
import { ProfilePicker, type Profiles } from "./profile-picker.tsx";

const PAGE = 200;

const changes = (member: SizedMember): boolean => Object.keys(member.changes).length > 0;
const isStuck = ({ status }: SizedMember): boolean => ["blocked", "undecided", "partly-sized"].includes(status);

const columnsFor = (app: App): Column<SizedMember>[] => [
  { heading: "Member", cell: ({ id }) => <SubjectLink app={app} id={id} /> },
  { heading: "As given", cell: ({ before }) => before?.label },
  {
    heading: "Lightest",
    cell: (member) =>
      changes(member) ? (
        <b>{member.after?.label ?? changeList(member)}</b>
      ) : (
        member.after && <span class="muted">the same</span>
      ),
  },
  {
    heading: "Utilisation",
    class: "amount",
    cell: ({ governing }) =>
      governing?.utilisation !== undefined && (
        <span title={governing.title}>{formatUtilisation(governing.utilisation)}</span>
      ),
  },
  {
    heading: "Outcome",
    cell: (member) => (
      <>
        <span class={isStuck(member) ? "badge badge-open" : undefined}>{member.status.replace("-", " ")}</span>
        <div class="muted">{whyOf(member)}</div>
      </>
    ),
  },
];

function Proposal({ app, sized }: { app: App; sized: Weighed }): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  const members = sized.members.toSorted((a, b) => Number(isStuck(b)) - Number(isStuck(a)));
  const changing = members.filter(changes);
  const unmet = sized.checks.filter(({ status }) => status !== "pass");
  const apply = async (): Promise<string> => {
    app.actions.edit((ship) => applySizes(app.catalogue.vocabulary, ship, [...changing, ...sized.updates]));
    return `Changed ${count(changing.length, "member")}. Undo takes that back. ${sized.warnings.join(" ")}`;
  };
  return (
    <>
      <div class="toolbar">
        <button type="button" disabled={changing.length === 0} onClick={() => app.perform(apply)}>
          Apply to {count(changing.length, "member")}
        </button>
        <span>
          With these sizes, the ship's verdict would be <StatusBadge status={sized.ship_verdict} />
        </span>
      </div>
      <FoldedList title="Warnings" lines={sized.warnings} open />
      {sized.steel && <Blocks blocks={steelBlocks(sized.steel)} />}
      <Table label="Sizes" rows={members.slice(0, shown)} keyOf={({ id }) => id} columns={columnsFor(app)} />
      {members.length > shown && (
        <p>
          <button type="button" onClick={() => setShown(shown + PAGE)}>
            Show more: {members.length - shown} are left
          </button>
        </p>
      )}
      {unmet.length > 0 && (
        <>
          <h2>Other checks that the sized ship would not pass</h2>
          <CheckTable rows={unmet.slice(0, shown)} subject={({ subject }) => subject} />
        </>
      )}
      <FoldedList title="Assumptions" lines={sized.assumptions} open />
      <FoldedList title="Notes and errata" lines={sized.notes} />
    </>
  );
}

export function Sizing({ app }: { app: App }): JSX.Element {
  const { checked } = app;
  // Sizing is slow for a long list, so it runs on request, and holds only for the ship as it then was.
  const [askedOf, setAskedOf] = useState<unknown>();
  const asked = askedOf === checked;
  const [profiles, setProfiles] = useState<Profiles>();
  const { value, problems, pending } = useAnswer(asked ? () => ask("size", profiles) : undefined, [checked, profiles]);
  return (
    <>
      <div class="toolbar">
        <button type="button" disabled={checked.pending || !checked.value?.summary} onClick={() => setAskedOf(checked)}>
          Size the members
        </button>
        <ProfilePicker app={app} value={profiles} onChange={setProfiles} />
        <span class="muted" role="status">
          {asked && pending ? "Sizing…" : "Finds the lightest sizes that comply. Nothing changes until you apply them."}
        </span>
      </div>
      {!pending && problems && <Problems problems={problems} />}
      {!pending && value && <Proposal app={app} sized={value} />}
    </>
  );
}
