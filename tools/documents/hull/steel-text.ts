// The tonnes of steel in words and as a table.

import { groupBy } from "../../../engine/common/index.ts";
import type { Steel, SteelRow } from "../../design/hull/steel.ts";
import { type Block, muted, paragraph, strong, table } from "../render/document.ts";

/** Gives one sentence with the total, and the tonnes of each kind of member. */
export function steelLine({ tonnes, complete, kinds }: Steel): string {
  const parts = kinds.map((each) => `${each.title.toLowerCase()} ${each.tonnes} t`).join(", ");
  return `Steel in the strengthened structure: ${tonnes} t (${parts})${complete ? "" : ", but not every area is counted"}.`;
}

/** Says how the tonnes are counted, and what they leave out. */
export const steelBasis = ({ left_out: leftOut }: Steel): string =>
  `Each area's shell, on both sides, is taken at the mean mass of its members. Left out: ${leftOut.join("; ")}.`;

/** Gives the total, what it leaves out, and a table with a row for each area. */
export function steelBlocks(steel: Steel): Block[] {
  const cells = (row?: SteelRow): string[] =>
    row ? [row.shell_area.toFixed(0), row.tonnes?.toFixed(1) ?? "not sized"] : ["", ""];
  const rows = [...groupBy(steel.areas, ({ area }) => area)].map(([area, own]) => [
    own[0]?.title.toLowerCase().includes(area) ? own[0].title : `${own[0]?.title} (${area})`,
    ...steel.kinds.flatMap(({ kind }) => cells(own.find((row) => row.kind === kind))),
  ]);
  const header = ["Area", ...steel.kinds.flatMap(({ title }) => ["m²", `${title}, t`])];
  return [
    paragraph([strong(steelLine(steel)), " ", muted(steelBasis(steel))]),
    ...table(header, rows, { right: header.map((_, column) => column).slice(1) }),
  ];
}
