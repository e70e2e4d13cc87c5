// The calculation report of one ship.
import type { CheckOptions } from "../../../engine/answers/check/index.ts";
import { programFingerprint, type Result, shipFingerprint } from "../../../engine/answers/result/index.ts";
import { usageError } from "../../../engine/common/index.ts";
import {
  type RuleData,
  Run,
  type Selection,
  type Ship,
  selectEdition,
  selectedProgram,
} from "../../../engine/interpreter/index.ts";
import { memberCount, withMembersAmong } from "../../design/members.ts";
import { decisiveAssumptions } from "../../figures/assumptions.ts";
import { figuresOf } from "../../figures/figures.ts";
import { gaugingOf } from "../../figures/gauging.ts";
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
import { datesText, tally } from "../text/summary.ts";
import { capital } from "../text/words.ts";
import { calculationBlocks } from "./calculation.ts";
import { checklistBlocks } from "./checklist.ts";
import { contradictionBlocks } from "./contradictions.ts";
import { frontPages } from "./front.ts";
import { inputBlocks } from "./inputs.ts";
import { memberBlocks } from "./members.ts";
import { MOST_LISTED, workedIds } from "./order.ts";
import { panelBlocks } from "./panels.tsx";
import { remarkSections } from "./remarks.ts";
import { gaugingBlocks } from "./scantlings.ts";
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
  /** The report is for Word, in which the tables of a very large ship have only the governing members. */
  forWord?: boolean;
}

const DISCLAIMER =
  "This report is no product of a classification society or an administration, and none has approved it or the " +
  "program. Where it differs from the published rules, the rules prevail.";

function editionBlocks({ rulebook, contractDate, pinned, whatIf, asOf, timeline, notIncluded }: Selection): Block[] {
  const { publication, held_from, held_to } = rulebook.manifest;
  if (notIncluded) return [paragraph(notIncluded)];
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
    held_from && `The text that is included is for contracts from ${held_from}.`,
    `No text later than ${held_to} is included, so a later amendment is not taken into account.`,
  );
  return [
    paragraph(`${publication}. ${sentences.join(" ")}`),
    ...table(["Amendment", "Effective", "Applied", "Why"], rows, { widths: [36, 13, 9, 42] }),
  ];
}

const shorteningText = (whole: Ship, listed: Ship): string =>
  `The ship has ${memberCount(whole)} members, and a Word report lists at most ${MOST_LISTED}. So these tables have only ` +
  `the ${memberCount(listed)} that govern a check or are closest to failing. The verdict covers every member. ` +
  'For the results of them all, write the workbook with "icerules check --output results.xlsx".';

/** What follows the verdict on the first page, the second page, and the numbered sections. */
interface Parts {
  first: Block[];
  second: Block[];
  sections: Block[];
}

async function fullParts(
  data: RuleData,
  run: Run,
  result: Result,
  edition: Block[],
  options: ReportOptions,
): Promise<Parts> {
  const { all } = options;
  const worked = workedIds(run, result, all);
  const governing = all ? workedIds(run, result) : worked;
  const decisive = await decisiveAssumptions(data, run.ship, result, { ...options, ids: governing });
  const remarks = remarkSections(result.remarks, decisive, run.root.id);
  const figures = figuresOf(data, run, result);
  const isPartial = Object.values(run.ship.lists).some((members) => members.some(({ id }) => !worked.has(id)));
  const notApplying = result.checks.filter(({ status }) => status === "not-applicable");
  const isShortened = options.forWord && memberCount(run.ship) > MOST_LISTED;
  const listed = isShortened ? withMembersAmong(run.ship, worked) : run.ship;
  const shortening = isShortened ? [paragraph(shorteningText(run.ship, listed), "aside")] : [];
  const sections = [
    ...section("Contradictions in the ship file", contradictionBlocks(result)),
    ...section("Summary", summaryBlocks(result, run, figures)),
    ...section("Coverage", coverageBlocks(result)),
    ...edition,
    ...section("The ship", [...shortening, ...inputBlocks(data.vocabulary, listed, run.program)]),
    ...section("Assumptions and errata", remarks.blocks),
    ...section("Results by member", [...shortening, ...memberBlocks(result, run, listed, worked)]),
    ...section("Web frames and stringers", panelBlocks(panelFigures(run, result), all)),
    ...section("Gauging sheet", gaugingBlocks(gaugingOf(data, run, result, worked), isPartial)),
    ...section("Calculations", calculationBlocks(run, result, worked, remarks.labels)),
    ...section("Checks that do not apply", reasonTable(notApplying)),
    ...section("Declared items", checklistBlocks(result, run.program, "declared")),
    ...section("Open manual items", checklistBlocks(result, run.program, "open")),
  ];
  return { ...frontPages(data, run, result, { figures, decisive }), sections };
}

/** Without its edition, a ship still has the checks that apply to ships of any age, or that come out the same either way. */
function partsWithoutEdition(data: RuleData, ship: Ship, result: Result, edition: Block[], isChecked: boolean): Parts {
  const sections = [
    ...edition,
    ...section("Contradictions in the ship file", contradictionBlocks(result)),
    ...section("Checks", isChecked ? topicBlocks(result.checks.filter(({ fields }) => !fields)) : []),
    ...section("Assumptions", list(result.assumptions)),
    ...section("The ship", inputBlocks(data.vocabulary, ship)),
  ];
  return { first: [], second: [], sections };
}

const recordTable = (rows: Text[][]): Block[] => table(undefined, rows, { widths: [18, 82], look: "plain" });

const onNewPage = (blocks: Block[]): Block[] => (blocks.length > 0 ? [{ type: "page-break" }, ...blocks] : []);

/** Takes a ship, the result of checking it, and the options of that check. Returns its calculation report. */
export async function buildReport(data: RuleData, ship: Ship, result: Result, options: ReportOptions): Promise<Report> {
  if (options.all && memberCount(ship) > MOST_LISTED)
    throw usageError(
      "too-large",
      `The ship has ${memberCount(ship)} members, and a report with --all works out at most ${MOST_LISTED}. Leave out --all, or write the workbook (.xlsx), which has every result.`,
    );
  const asked = selectEdition(data, options, ship);
  // The day may have changed since the check, and the report must state the day of the check.
  const selection = asked.pinned ? asked : selectEdition(data, { ...options, asOf: result.edition.as_of }, ship);
  const program =
    selection.notIncluded || selection.undecided.length > 0 ? undefined : selectedProgram(data, selection);
  const checked = !selection.notIncluded || result.checks.length > 1;
  const edition = section("Edition", editionBlocks(selection));
  const { first, second, sections } = program
    ? await fullParts(data, new Run(program, ship), result, edition, { ...options, asOf: selection.asOf })
    : partsWithoutEdition(data, ship, result, edition, checked);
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
  const unknown = `The edition that applies to this ship is not ${selection.notIncluded ? "included" : "known"}${checked ? `: ${tally(result)}` : ", so nothing was checked"}`;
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
      ...recordTable(record.slice(0, 2)),
      ...first,
      ...recordTable(record.slice(2)),
      paragraph(muted(DISCLAIMER)),
      ...onNewPage(second),
      ...(second.length > 0 ? onNewPage(withContents(sections)) : withContents(sections)),
    ],
  };
}
