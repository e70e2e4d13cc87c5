import type { Weighed } from "../../design/hull/steel.ts";
import type { SizeResult } from "../../design/index.ts";
import { steelBasis, steelLine } from "../hull/steel-text.ts";
import { csvOf, workbookOf } from "../sheets/export.ts";
import type { OutRows, OutSheet } from "../sheets/out-sheet.ts";
import { editionLines } from "./shared-text.ts";
import { changeList, sizeTally, whyOf } from "./size-text.ts";

/** One row a member, with a column for each input of a size. */
function memberRows({ members }: SizeResult): OutRows {
  const inputs = [...new Set(members.flatMap(({ after }) => Object.keys(after?.inputs ?? {})))];
  return [
    [
      "id",
      "kind",
      "status",
      "before",
      "after",
      ...inputs,
      "catalogue_id",
      "measure_before",
      "measure_after",
      "measure_unit",
      "governing",
      "clause",
      "utilisation",
      "changes",
      "reason",
    ],
    ...members.map((member) => {
      const { before, after, governing } = member;
      return [
        member.id,
        member.kind,
        member.status,
        before?.label,
        after?.label,
        ...inputs.map((name) => after?.inputs[name]),
        member.catalogue_id,
        before?.measure,
        after?.measure,
        member.measure?.unit,
        governing?.name,
        governing?.clause,
        governing?.utilisation,
        changeList(member),
        whyOf(member),
      ];
    }),
  ];
}

/** Gives the result of sizing as CSV text, with one row for each member. */
export const sizeCsv = (result: SizeResult): string => csvOf(memberRows(result));

const CHECK_COLUMNS = [
  "subject",
  "name",
  "clause",
  "status",
  "required",
  "actual",
  "unit",
  "utilisation",
  "reason",
] as const;

const STEEL_COLUMNS = ["area", "kind", "shell_area", "mass", "tonnes"] as const;

const checkSheet = (name: string, rows: Weighed["checks"]): OutSheet => ({
  name,
  rows: [CHECK_COLUMNS, ...rows.map((row) => CHECK_COLUMNS.map((column) => row[column]))],
});

/** Gives the result of sizing as a workbook: the sizes, the steel, the other checks, and what they are based on. */
export const sizeXlsx = (result: Weighed): Promise<Uint8Array> =>
  workbookOf([
    { name: "Sizes", rows: memberRows(result) },
    ...(result.steel
      ? [
          {
            name: "Steel",
            above: [`${steelLine(result.steel)} ${steelBasis(result.steel)}`],
            rows: [STEEL_COLUMNS, ...result.steel.areas.map((row) => STEEL_COLUMNS.map((column) => row[column]))],
          },
        ]
      : []),
    ...(result.still_failing.length > 0 ? [checkSheet("Still failing", result.still_failing)] : []),
    checkSheet("Other checks", result.checks),
    {
      name: "Basis",
      rows: [
        ["item", "text"],
        ["ship", result.ship],
        ["verdict", `${result.verdict}: ${sizeTally(result)}`],
        ["full check of the sized ship", result.ship_verdict],
        ["edition", editionLines([result]).join(" ")],
        ...result.warnings.map((text) => ["warning", text]),
        ...result.assumptions.map((text) => ["assumption", text]),
        ...result.notes.map((text) => ["note", text]),
      ],
    },
  ]);
