import { groupBy } from "../../../engine/common/index.ts";
import type { Steel, SteelRow } from "../../design/hull/steel.ts";
import { type Block, muted, paragraph, strong, table } from "../render/document.ts";

export const steelLine = ({ tonnes, complete }: Steel): string =>
  `Steel in the strengthened plates and frames: ${tonnes} t${complete ? "" : ", but not every area is counted"}.`;

export const STEEL_BASIS =
  "Each area's shell, on both sides, is taken at the mean mass of its sized members. Brackets, stringers and web frames are left out.";

/** A header, and a row for each area. */
function steelTable({ areas }: Steel): string[][] {
  const cells = (row?: SteelRow): string[] =>
    row ? [row.shell_area.toFixed(0), row.tonnes?.toFixed(1) ?? "not sized"] : ["", ""];
  const rows = [...groupBy(areas, ({ area }) => area)].map(([area, own]) => [
    own[0]?.title.toLowerCase().includes(area) ? own[0].title : `${own[0]?.title} (${area})`,
    ...["plate", "frame"].flatMap((kind) => cells(own.find((row) => row.kind === kind))),
  ]);
  return [["Area", "Plated, m²", "Plates, t", "Framed, m²", "Frames, t"], ...rows];
}

/** The tonnes of steel, what they leave out, and a table by area. */
export function steelBlocks(steel: Steel): Block[] {
  const [header = [], ...rows] = steelTable(steel);
  return [
    paragraph([strong(steelLine(steel)), " ", muted(STEEL_BASIS)]),
    ...table(header, rows, { right: [1, 2, 3, 4] }),
  ];
}
