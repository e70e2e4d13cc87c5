// The calculation report of one ship.
import type { CheckOptions } from "../../../engine/answers/check/index.ts";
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
import { figuresOf } from "../../figures/figures.ts";
import { panelFigures } from "../../figures/panels.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import {
  type Block,
  type Document,
  list,
  muted,
  note,
  paragraph,
  present,
  section,
  strong,
  type Text,
  table,
  withContents,
} from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { datesText, tally } from "../text/summary.ts";
import { capital, some } from "../text/words.ts";
import { calculationBlocks } from "./calculation.ts";
import { checklistBlocks } from "./checklist.ts";
import { contradictionBlocks } from "./contradictions.ts";
import { inputBlocks } from "./inputs.ts";
import { memberBlocks } from "./members.ts";
import { workedIds } from "./order.ts";
import { panelBlocks } from "./panels.tsx";
import { coverageBlocks, reasonTable, summaryBlocks, topicBlocks } from "./summary.ts";
import { titleBlock } from "./title-block.ts";

export interface Report extends Document {
  result: Result;
}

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

function editionBlocks({ rulebook, contractDate, pinned, whatIf, asOf, timeline, notHeld }: Selection): Block[] {
  const { publication, held_from, held_to } = rulebook.manifest;
  if (notHeld) return [paragraph(notHeld)];
  const rows = timeline.map(({ amendment: { title, publication, effective }, binds, why, noValue }) => [
    [title, note(publication)],
    effective ?? "draft",
    binds ? "yes" : noValue ? "open" : "no",
    why,
  ]);
  const sentences = present(
    pinned
      ? `The edition was asked for by date, ${pinned}.`
      : `The edition follows from the date of contract, ${contractDate}.`,
    whatIf,
    `The assessment is as of ${asOf}.`,
    held_from && `The text held is for contracts from ${held_from}.`,
    `No text later than ${held_to} is held, so a later amendment is not taken into account.`,
  );
  return [
    paragraph(`${publication}. ${sentences.join(" ")}`),
    ...table(["Amendment", "Effective", "Applied", "Why"], rows, { widths: [36, 13, 9, 42] }),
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
    const rows = remarks
      .filter((remark) => remark.kind === kind)
      .map((remark): Text[] => [
        strong(labels.get(remarkLine(remark)) ?? ""),
        [
          prose(present(remark.clause, remark.text).join(": ")),
          muted(remark.subjects.some((id) => id !== root) && ` Bears on ${some(remark.subjects, 3)}.`),
        ],
      ]);
    return section(heading, table(undefined, rows, { widths: [5, 95], look: "plain" }));
  });
}

function heldSections(data: RuleData, run: Run, result: Result, edition: Block[], all?: boolean): Block[] {
  const worked = workedIds(run, result, all);
  const labels = labelsOf(result);
  const unbound = result.checks.filter(({ status }) => status === "not-applicable");
  return [
    ...section("Contradictions in the ship file", contradictionBlocks(result)),
    ...section("Summary", summaryBlocks(result, run, figuresOf(data, run, result))),
    ...section("Coverage", coverageBlocks(result)),
    ...edition,
    ...section("The ship", inputBlocks(data.vocabulary, run.ship, run.program)),
    ...section("Assumptions and errata", remarkBlocks(result, labels, run.root.id)),
    ...section("Results by member", memberBlocks(result, run, worked)),
    ...section("Web frames and stringers", panelBlocks(panelFigures(run, result), all)),
    ...section("Calculations", calculationBlocks(run, result, worked, labels)),
    ...section("Checks that do not apply", reasonTable(unbound)),
    ...section("Declared items", checklistBlocks(result, run.program, "declared")),
    ...section("Open manual items", checklistBlocks(result, run.program, "open")),
  ];
}

/** Takes a ship, the result of checking it, and the options of that check. Returns its calculation report. */
export function buildReport(data: RuleData, ship: Ship, result: Result, options: ReportOptions): Report {
  const asked = selectEdition(data, options, ship);
  // The day may have changed since the check, and the report must state the day of the check.
  const selection = asked.pinned ? asked : selectEdition(data, { ...options, asOf: result.edition.as_of }, ship);
  const program = selection.notHeld || selection.undecided.length > 0 ? undefined : heldProgram(data, selection);
  // Without its edition, a ship still has the checks that bind ships of any age, or that hold either way.
  const checked = !selection.notHeld || result.checks.length > 1;
  const edition = section("Edition", editionBlocks(selection));
  const sections = program
    ? heldSections(data, new Run(program, ship), result, edition, options.all)
    : [
        ...edition,
        ...section("Contradictions in the ship file", contradictionBlocks(result)),
        ...section("Checks", checked ? topicBlocks(result.checks.filter(({ fields }) => !fields)) : []),
        ...section("Assumptions", list(result.assumptions)),
        ...section("The ship", inputBlocks(data.vocabulary, ship)),
      ];
  const applied = result.amendments.map(({ title }) => title).join("; ");
  const flags = [
    ...(result.only ?? []).map((topic) => ` --only ${topic}`),
    options.wholeShip ? " --whole-ship" : "",
  ].join("");
  const [rules, own] = [program && programFingerprint(program), shipFingerprint(ship)];
  const record = Object.entries({
    Rules: present(result.title, applied && `with ${applied}`).join(", "),
    Dates: `${capital(datesText(result.edition))}, assessed as of ${selection.asOf}`,
    Program: `icerules ${options.version}, check --rules ${options.rules.trim()} --as-of ${selection.asOf}${flags}`,
    "Rules fingerprint": rules,
    "Ship fingerprint": own,
  }).flatMap(([label, text]) => (text ? [[muted(label), text]] : []));
  const scope = result.only ? `Only ${result.only.join(", ")} checked: ` : "";
  const unknown = `The edition that binds this ship is not ${selection.notHeld ? "held" : "known"}${checked ? `: ${tally(result)}` : ", so nothing was checked"}`;
  const { verdict } = result;
  const { blocks, footer } = titleBlock(data, ship);
  return {
    result,
    kind: "Ice-class calculation report",
    title: ship.name ?? "Unnamed ship",
    footer: present(...footer, "icerules", rules && `rules ${rules.slice(0, 12)}`, `ship ${own.slice(0, 12)}`).join(
      " · ",
    ),
    blocks: [
      ...blocks,
      paragraph(
        [
          strong(`${STATUS_LABELS[verdict].sign} ${verdict.toUpperCase()}`),
          ` ${program ? scope + tally(result) : unknown}.`,
        ],
        verdict,
      ),
      ...table(undefined, record, { widths: [18, 82], look: "plain" }),
      paragraph(muted(DISCLAIMER)),
      ...withContents(sections),
    ],
  };
}
