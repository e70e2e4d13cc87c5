import { groupBy } from "../../../engine/common/index.ts";

/** "hull/girder" reads "Hull: girder". */
export const titleOfTopic = (topic: string): string =>
  topic
    .replace(/^./, (first) => first.toUpperCase())
    .replace("Polar-code", "Polar Code")
    .replaceAll("-", " ")
    .replaceAll("/", ": ");

/** As a surveyor reads them. A topic that is not named follows those of its parent that are. */
const ORDER = ["hull/plating", "hull/frames", "hull/girder", "hull", "machinery", "stability", "polar-code"];

function rankOf(topic: string): number {
  const rank = ORDER.findIndex((each) => `${topic}/`.startsWith(`${each}/`));
  return rank < 0 ? ORDER.length : rank;
}

/** The rows of each topic, down to `depth` levels, hull first. */
export function byTopic<Row extends { topic: string }>(rows: readonly Row[], depth: number): [string, Row[]][] {
  const groups = groupBy(rows, ({ topic }) => topic.split("/").slice(0, depth).join("/"));
  return [...groups].sort(([a], [b]) => rankOf(a) - rankOf(b));
}
