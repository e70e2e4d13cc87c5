// The lightest members that comply, to look over and then apply.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatUtilisation } from "../../../../engine/common/index.ts";
import type { Weighed } from "../../../design/hull/steel.ts";
import { applySizes, type SizedMember } from "../../../design/index.ts";
import { changeList, whyOf } from "../../../documents/design/size-text.ts";
import { steelBlocks } from "../../../documents/hull/steel-text.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { count } from "../../../documents/text/layout.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { Lines } from "../parts/lines.tsx";
import { Problems } from "../parts/problems.tsx";
import { CheckTable } from "../parts/rows.tsx";
import type { Bench } from "../state/bench.ts";
import { ask } from "../state/engine.ts";
import { useAnswer } from "../state/use-answer.ts";
import { SubjectLink } from "./links.tsx";

const PAGE = 200;

const changes = (member: SizedMember): boolean => Object.keys(member.changes).length > 0;
const isStuck = ({ status }: SizedMember): boolean => ["blocked", "undecided", "partly-sized"].includes(status);

function MemberRow({ bench, member }: { bench: Bench; member: SizedMember }): JSX.Element {
  const { id, status, before, after, governing } = member;
  const why = whyOf(member);
  return (
    <tr>
      <th scope="row">
        <SubjectLink bench={bench} id={id} />
      </th>
      <td>{before?.label}</td>
      <td>
        {changes(member) ? <b>{after?.label ?? changeList(member)}</b> : after && <span class="muted">the same</span>}
      </td>
      <td class="number" title={governing?.title}>
        {governing?.utilisation !== undefined && formatUtilisation(governing.utilisation)}
      </td>
      <td>
        <span class={isStuck(member) ? "badge badge-open" : undefined}>{status.replace("-", " ")}</span>
        {why && <div class="muted">{why}</div>}
      </td>
    </tr>
  );
}

function Proposal({ bench, sized }: { bench: Bench; sized: Weighed }): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  const members = sized.members.toSorted((a, b) => Number(isStuck(b)) - Number(isStuck(a)));
  const changing = members.filter(changes);
  const unmet = sized.checks.filter(({ status }) => status !== "pass");
  const apply = async (): Promise<string> => {
    bench.actions.edit((ship) => applySizes(bench.catalogue.vocabulary, ship, changing));
    return `Changed ${count(changing.length, "member")}. Undo takes that back. ${sized.warnings.join(" ")}`;
  };
  return (
    <>
      <div class="toolbar">
        <button type="button" disabled={changing.length === 0} onClick={() => bench.perform(apply)}>
          Apply to {count(changing.length, "member")}
        </button>
        <span>
          With these sizes, the ship's verdict would be <StatusBadge status={sized.ship_verdict} />
        </span>
      </div>
      <Lines title="Warnings" lines={sized.warnings} open />
      {sized.steel && <Blocks blocks={steelBlocks(sized.steel)} />}
      <table class="rows">
        <thead>
          <tr>
            {["Member", "As given", "Lightest", "Utilisation", "Outcome"].map((text) => (
              <th key={text} scope="col" class={text === "Utilisation" ? "number" : undefined}>
                {text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {members.slice(0, shown).map((member) => (
            <MemberRow key={member.id} bench={bench} member={member} />
          ))}
        </tbody>
      </table>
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
      <Lines title="Assumptions" lines={sized.assumptions} open />
      <Lines title="Notes and errata" lines={sized.notes} />
    </>
  );
}

export function Sizing({ bench }: { bench: Bench }): JSX.Element {
  const { checked } = bench;
  // Sizing is slow for a long list, so it runs on request, and holds only for the ship as it then was.
  const [askedOf, setAskedOf] = useState<unknown>();
  const asked = askedOf === checked;
  const { value, problems, pending } = useAnswer(asked ? () => ask("size") : undefined, [checked]);
  return (
    <>
      <div class="toolbar">
        <button type="button" disabled={checked.pending || !checked.value?.summary} onClick={() => setAskedOf(checked)}>
          Size the members
        </button>
        <span class="muted" role="status">
          {asked && pending ? "Sizing…" : "Finds the lightest sizes that comply. Nothing changes until you apply them."}
        </span>
      </div>
      {!pending && problems && <Problems problems={problems} />}
      {!pending && value && <Proposal bench={bench} sized={value} />}
    </>
  );
}
