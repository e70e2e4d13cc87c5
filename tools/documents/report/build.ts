// The calculation report of one ship.
import { type CheckOptions, check } from "../../../engine/answers/check/index.ts";
import {
  programFingerprint,
  type Remark,
  type Result,
  remarkLine,
  shipFingerprint,
} from "../../../engine/answers/result/index.ts";
import {
  heldProgram,
  type RuleData,
  Run,
  type Selection,
  type Ship,
  selectEdition,
} from "../../../engine/interpreter/index.ts";
import { some } from "../text/layout.ts";
import { tally } from "../text/summary.ts";
import { type Block, headed, paragraph, present, type Report, type Section, table } from "./blocks.ts";
import { calculationBlocks } from "./calculation.ts";
import { checklistBlocks } from "./checklist.ts";
import { figuresOf } from "./figures.ts";
import { inputBlocks } from "./inputs.ts";
import { workedIds } from "./order.ts";
import { memberBlocks, reasonTable, summaryBlocks } from "./summary.ts";

export type { Report } from "./blocks.ts";

export interface ReportOptions extends CheckOptions {
  /** The program's version, for the record. */
  version: string;
  /** Work out every member, however long its list. */
  all?: boolean;
}

const DISCLAIMER =
  "This report is no product of a classification society or an administration, and none has approved it or the " +
  "program. Where it differs from the published rules, the rules prevail.";

const REMARKS: readonly [Remark["kind"], string][] = [
  ["assumption", "Assumptions"],
  ["erratum", "Errata"],
  ["note", "Notes"],
];

function editionBlocks(
  { rulebook, contractDate, asOf, timeline, notHeld }: Selection,
  { rules }: CheckOptions,
): Block[] {
  const { publication, held_from, held_to } = rulebook.manifest;
  if (notHeld) return [paragraph(notHeld)];
  const why = rules.includes("@")
    ? `The edition was asked for by date, so ${contractDate} is taken as the date of contract, whatever the ship file says.`
    : `The edition follows from the ship's date of contract, ${contractDate}.`;
  const rows = timeline.map(({ amendment: { title, publication, effective }, binds, why }) => [
    { text: title, note: publication },
    effective ?? "draft",
    binds ? "yes" : "no",
    why,
  ]);
  const sentences = present(
    why,
    `The assessment is as of ${asOf}.`,
    held_from && `The text held is for contracts from ${held_from}.`,
    `No text later than ${held_to} is held, so a later amendment is not taken into account.`,
  );
  return [
    paragraph(`${publication}.`),
    paragraph(sentences.join(" ")),
    ...table(["Amendment", "Effective", "Applied", "Why"], rows),
  ];
}

/** "A1", "E1", "N1" and so on, by the remark's line. */
function labelsOf({ remarks }: Result): Map<string, string> {
  return new Map(
    REMARKS.flatMap(([kind, heading]) =>
      remarks
        .filter((remark) => remark.kind === kind)
        .map((remark, index) => [remarkLine(remark), `${heading[0]}${index + 1}`] as const),
    ),
  );
}

function remarkBlocks({ remarks }: Result, labels: ReadonlyMap<string, string>, root: string): Block[] {
  return REMARKS.flatMap(([kind, heading]) => {
    const own = remarks
      .filter((remark) => remark.kind === kind)
      .map((remark) => ({
        label: labels.get(remarkLine(remark)) ?? "",
        text: present(remark.clause, remark.text).join(": "),
        note: remark.subjects.some((id) => id !== root) ? `Bears on ${some(remark.subjects, 3)}.` : undefined,
      }));
    return headed(heading, own.length > 0 ? [{ type: "remarks", remarks: own }] : []);
  });
}

function heldSections(data: RuleData, run: Run, result: Result, edition: Section, all?: boolean): Section[] {
  const worked = workedIds(run, result, all);
  const labels = labelsOf(result);
  const unbound = result.checks.filter(({ status }) => status === "not-applicable");
  return [
    { title: "Summary", blocks: summaryBlocks(result, run, figuresOf(data, run, result)) },
    edition,
    { title: "The ship", blocks: inputBlocks(data.vocabulary, run.ship, run.program) },
    { title: "Assumptions and errata", blocks: remarkBlocks(result, labels, run.root.id) },
    { title: "Results by member", blocks: memberBlocks(result, run, worked) },
    { title: "Calculations", blocks: calculationBlocks(run, result, worked, labels) },
    { title: "Checks that do not apply", blocks: reasonTable(unbound, false) },
    { title: "Declared items", blocks: checklistBlocks(result, run.program, "declared") },
    { title: "Open manual items", blocks: checklistBlocks(result, run.program, "open") },
  ];
}

export async function buildReport(data: RuleData, ship: Ship, options: ReportOptions): Promise<Report> {
  const selection = selectEdition(data, options, ship);
  const result = await check(data, ship, { ...options, asOf: selection.asOf });
  const held = selection.notHeld ? undefined : heldProgram(data, selection);
  const edition = { title: "Edition", blocks: editionBlocks(selection, options) };
  const sections = held
    ? heldSections(data, new Run(held, ship), result, edition, options.all)
    : [edition, { title: "The ship", blocks: inputBlocks(data.vocabulary, ship) }];
  const applied = result.amendments.map(({ title }) => title).join("; ");
  const narrowing = (result.only ?? []).map((topic) => ` --only ${topic}`).join("");
  const fingerprints = { rules: held && programFingerprint(held), ship: shipFingerprint(ship) };
  const record: [string, string | undefined][] = [
    ["Rules", present(result.title, applied && `with ${applied}`).join(", ")],
    ["Dates", `Contract ${selection.contractDate}, assessed as of ${selection.asOf}`],
    [
      "Program",
      `icerules ${options.version}, check --rules ${options.rules.trim()} --as-of ${selection.asOf}${narrowing}`,
    ],
    ["Rules fingerprint", fingerprints.rules],
    ["Ship fingerprint", fingerprints.ship],
  ];
  const scope = result.only ? `Only ${result.only.join(", ")} checked: ` : "";
  return {
    result,
    title: ship.name ?? "Unnamed ship",
    tally: held ? `${scope}${tally(result)}.` : "The edition that binds this ship is not held, so nothing was checked.",
    record: record.flatMap(([label, text]) => (text ? [[label, text]] : [])),
    fingerprints,
    disclaimer: DISCLAIMER,
    sections: sections.filter(({ blocks }) => blocks.length > 0),
  };
}
