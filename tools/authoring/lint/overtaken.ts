// Warns of an amendment that still applies, although its surroundings have changed since it was written.
// A change to the very part that it changes is a conflict, which the interpreter finds.

import { typedCitations } from "../../../engine/answers/show/index.ts";
import { type Place, quoted, type Report } from "../../../engine/common/index.ts";
import {
  type Cause,
  causeText,
  type Edition,
  type FiledAmendment,
  type Move,
  type Program,
  partAt,
  placeOf,
  proseIn,
  type Source,
  sameContent,
  type WrittenFor,
  writtenFor,
} from "../../../engine/interpreter/index.ts";
import { readExampleName } from "./retired.ts";
import { type ChangeTo, changesAround, type Difference, newMeanings } from "./surroundings.ts";

interface Overtaking extends Difference {
  place: Place;
  /** Set if `amend --update` rewrites the draft so that it means what it did. */
  isMended?: boolean;
}

/** Typed numbers in the amendment's prose that were those of another clause or table when it was written. */
function movedCitations(edition: Edition, amendment: FiledAmendment, history: WrittenFor): Overtaking[] {
  const { seen, intended, current, moves } = history;
  const ids = [...edition.history].flatMap(([id, all]) => (all.some((each) => each.amendment === amendment) ? id : []));
  const prose = ids.flatMap((id) => {
    const item = edition.entries.get(id)?.item;
    const from = (intended.entries.get(id)?.item ?? item)?.clause ?? "";
    const all = item ? proseIn(item).map(({ path, text }) => ({ text, from, place: placeOf(edition, id, path) })) : [];
    return all.filter(({ place }) => place.file === amendment.file);
  });
  const name = (item: Move["before"]): unknown => [item?.clause, item?.title];
  return [...new Set(moves.map(({ id }) => id))].flatMap((id) => {
    const [then, now] = [seen, current].map(({ entries }) => entries.get(id)?.item);
    if (!then || sameContent(name(then), name(now)) || intended.entries.get(id)?.item.clause !== then.clause) return [];
    const holder = [...current.entries.values()].find(({ item }) => item.clause === then.clause)?.item;
    let fate = now ? `renumbered "${then.title}" as ${now.clause}` : `deleted "${then.title}"`;
    if (now?.clause === then.clause) fate = `retitled "${then.title}"`;
    const what =
      `${fate}, which this text cites as ${then.clause}.${holder ? ` ${then.clause} is now "${holder.title}".` : ""}` +
      `${now ? ` Written as @(${id}), the number follows by itself.` : ""}`;
    const causes = moves.filter((move) => move.id === id && !sameContent(name(move.before), name(move.after)));
    return prose
      .filter(({ text, from }) => typedCitations(text, then.clause, from, edition.rulebook.manifest).length > 0)
      .map(({ place }) => ({ place, what, causes, isMended: now !== undefined && now.clause !== then.clause }));
  });
}

/** Entries under `retires` that now count to another example. */
function movedExamples({ file, retires = [] }: FiledAmendment, { seen, current }: WrittenFor): Overtaking[] {
  return retires.flatMap((name, position) => {
    const { owner: id, index } = readExampleName(name);
    const inputsIn = ({ entries }: Edition): unknown =>
      partAt(entries.get(id)?.item, index === undefined ? ["examples", "length"] : ["examples", index, "given"]);
    if (inputsIn(seen) === undefined || sameContent(inputsIn(seen), inputsIn(current))) return [];
    // A change to examples alone is no move, so its amendment is found in the history.
    const causes = (current.history.get(id) ?? [])
      .filter(
        ({ path, amendment }) => path[0] === "examples" && !seen.amendments.some((each) => each.id === amendment.id),
      )
      .map(({ amendment }): Move => ({ id, cause: { kind: "amendment", id: amendment.id } }));
    const what = `changed which examples ${quoted(name)} retires.`;
    return { place: { file, path: ["retires", position] }, what, causes };
  });
}

/** The amendment's own `applies` and `when`, as if they were changes that it makes. */
const ownConditions = (amendment: FiledAmendment): ChangeTo[] =>
  (["applies", "when"] as const).flatMap((field) => {
    const [change, path] = [{ new: amendment[field] }, [field]];
    const place = { file: amendment.file, path };
    return change.new ? { id: "", amendment, change, operation: "add" as const, path, place } : [];
  });

function adviceOn({ rulebook }: Edition, { id, written_for }: FiledAmendment, causes: readonly Cause[]): string {
  const earlier = causes.flatMap((cause) => (cause.kind === "amendment" ? cause.id : []));
  const lacking = causes.flatMap((cause) => (cause.kind === "absent" ? cause.id : []));
  if (lacking.length > 0) return `If ${id} needs it, add follows: ${JSON.stringify(lacking)}.`;
  const declared =
    earlier.length === causes.length && !written_for ? `, or add follows: ${JSON.stringify(earlier)}` : "";
  return `Check that ${id} still says what you mean. Then run "icerules amend ${rulebook.manifest.id} ${id} --update"${declared}.`;
}

/** Each way in which one amendment of an edition has been overtaken, with a sentence that says by what. */
export function overtakingsOf(
  source: Source,
  { edition, vocabulary }: Pick<Program, "edition" | "vocabulary">,
  amendment: FiledAmendment,
): { place: Place; account: string; causes: Cause[]; isMended?: boolean }[] {
  const found = writtenFor(source, edition, amendment);
  // A published amendment has been checked in the editions that lack an earlier one.
  const history = {
    ...found,
    moves: found.moves.filter(({ cause }) => cause.kind !== "absent" || amendment.written_for),
  };
  if (history.moves.length === 0 && !amendment.retires) return [];
  const revisions = [...edition.history].flatMap(([id, all]) =>
    all.flatMap((each) => (each.amendment === amendment && !each.implied ? { id, ...each } : [])),
  );
  // A draft with no record of its base may be as new as the rules, unless some of its changes had to be moved.
  const isOld =
    found.certain ||
    revisions.some(({ written }) => written) ||
    edition.landings.some((each) => each.amendment === amendment && each.is !== "applied");
  const recent = { ...history, moves: history.moves.filter(({ cause }) => isOld || cause.kind === "amendment") };
  const overtakings: Overtaking[] = [
    ...[...revisions, ...ownConditions(amendment)].flatMap((revision) =>
      [...changesAround(revision, history), ...newMeanings(revision, recent, vocabulary)].map((each) => ({
        ...each,
        place: revision.place,
      })),
    ),
    ...movedCitations(edition, amendment, history),
    ...movedExamples(amendment, recent),
  ];
  return overtakings.flatMap(({ what, causes: moves, ...rest }) => {
    const causes = [...new Map(moves.map(({ cause }) => [causeText(cause), cause])).values()];
    const who = `${causes.map(causeText).join(" and ")} ${causes.length > 1 ? "have" : "has"}`;
    return causes.length > 0 ? { ...rest, account: `${who} ${what}`, causes } : [];
  });
}

/** Warns of each way in which an amendment of the edition has been overtaken by another, or by a correction. */
export function checkOvertaken(source: Source, program: Program, report: Report): void {
  for (const amendment of program.edition.amendments)
    for (const { place, account, causes } of overtakingsOf(source, program, amendment))
      report(place, "overtaken", `${account} ${adviceOn(program.edition, amendment, causes)}`);
}
