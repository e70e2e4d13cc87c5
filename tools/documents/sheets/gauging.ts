// The gauging sheet as rows, for the workbook and the report.

import type { Gauging } from "../../figures/gauging.ts";

/** Returns the sentences that say what the figures of a gauging sheet mean, and whose its renewal criterion is. */
export function gaugingBasis({ margin }: Gauging): string {
  const web =
    "For a frame, the required net thickness is the least at which it still passes, if its flange loses as much as its web.";
  const renewal =
    margin === undefined
      ? "The rule texts that are included give no renewal criterion, so no renewal thickness is shown. To add one of your own, give renewal_margin in the ship file."
      : `The renewal thickness is the required net thickness plus ${margin} mm. That margin is the user's own, from renewal_margin in the ship file, and is no requirement of the rules.`;
  return `Thicknesses are in mm. ${web} ${renewal}`;
}

/** Returns a header and a row for each member. The last column is empty, for the surveyor's reading. */
export function gaugingRows({ margin, members }: Gauging): (string | number | undefined)[][] {
  const ifMargin = <Cell>(cell: Cell): Cell[] => (margin === undefined ? [] : [cell]);
  return [
    ["Member", "Part", "As built", "Required net", "Addition", ...ifMargin("Renewal, by the user's margin"), "Gauged"],
    ...members.map(({ id, part, asBuilt, requiredNet, addition, renewal }) => [
      id,
      part,
      asBuilt,
      requiredNet,
      addition,
      ...ifMargin(renewal),
      undefined,
    ]),
  ];
}
