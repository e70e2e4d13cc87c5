// The scantling table and the gauging sheet of the report.

import { formatNumber, formatUtilisation, formatValue } from "../../../engine/common/index.ts";
import type { Extent } from "../../figures/extents.ts";
import type { Gauging } from "../../figures/gauging.ts";
import type { ScantlingArea, ScantlingRow } from "../../figures/scantlings.ts";
import { type Block, muted, note, paragraph, present, type Row, strong, type Text, table } from "../render/document.ts";
import { gaugingBasis, gaugingRows } from "../sheets/gauging.ts";
import { requiredAndActual } from "../text/summary.ts";
import { capital } from "../text/words.ts";

const HEADER: Text[] = [
  "Member",
  ["Load patch", note("m; kN/m²")],
  ["Spacing", note("m")],
  ["Span", note("m")],
  "Required",
  "Fitted",
  ["Grade", note("required")],
  "Utilisation",
];

const metres = (value: number): string => value.toFixed(1).replace(/^-0\.0$/, "0.0");
const figure = (value?: number): string => (value === undefined ? "" : formatNumber(value, 3));

function extentText({ along, frames, up }: Extent): string {
  const numbers = frames ? ` (frames ${frames[0]} to ${frames[1]})` : "";
  return present(`x ${along.map(metres).join(" to ")} m${numbers}`, up && `z ${up.map(metres).join(" to ")} m`).join(
    ", ",
  );
}

function memberRow(row: ScantlingRow): Text[] {
  const { id, title, among, patch, pressure, size, figures, grade, utilisation, verdict } = row;
  const side = (index: number): string[] =>
    figures.map(
      ({ symbol, row: check }) => `${symbol}\u00a0${requiredAndActual(check)[index]?.replaceAll(" ", "\u00a0")}`,
    );
  const [required = "", ...further] = side(0);
  // A plate's only figure is its size.
  const fitted = figures.some(({ row: check }) => formatValue(check.actual, check.unit) === size) ? [] : side(1);
  return [
    [`${capital(title)} `, muted(among > 1 ? `${id}, of ${among}` : id)],
    present(patch?.map(figure).join("\u00a0×\u00a0"), pressure?.toFixed(0)).join("; "),
    figure(row.spacing),
    figure(row.span),
    [required, note(further.join(", "))],
    [strong(size), note(fitted.join(", "))],
    present(
      grade.fitted !== undefined && formatValue(grade.fitted),
      grade.required !== undefined && `(${formatValue(grade.required)})`,
    ).join(" "),
    [utilisation === undefined ? "" : formatUtilisation(utilisation), verdict !== "pass" && [" ", { status: verdict }]],
  ];
}

/** Returns the scantling table: a heading for each area with its extent, and under it the governing members. */
export function scantlingBlocks(areas: readonly ScantlingArea[]): Block[] {
  const rows = areas.flatMap(({ area, title, extent, rows: members }): (Row | Text[])[] => {
    const name = area && !title.toLowerCase().includes(area) ? `${title} (${area})` : title;
    const cells = HEADER.map(
      (_, column): Text => (column > 0 ? "" : [strong(name), extent && `: ${extentText(extent)}`]),
    );
    return [{ cells, shaded: true, leads: true, spans: true }, ...members.map(memberRow)];
  });
  if (rows.length === 0) return [];
  const lead =
    "The governing member of each kind in each area. x runs forward from the aft end, and z up from the baseline.";
  return [
    paragraph(muted(lead), "lead"),
    ...table(HEADER, rows, { look: "dense", right: [2, 3, 7], widths: [17, 14, 7, 5, 16, 21, 10, 10] }),
  ];
}

/** Returns the gauging sheet. `isPartial` says that it has only some of the members. */
export function gaugingBlocks(gauging: Gauging, isPartial: boolean): Block[] {
  const [header = [], ...rows] = gaugingRows(gauging).map((cells) =>
    cells.map((cell) => (cell === undefined ? "" : String(cell))),
  );
  if (rows.length === 0) return [];
  const partial = isPartial && "Only the governing members are listed here. The workbook has them all.";
  return [
    paragraph(present(gaugingBasis(gauging), partial).join(" "), "lead"),
    ...table(header, rows, { look: "dense", right: [...header.keys()].slice(2) }),
  ];
}
