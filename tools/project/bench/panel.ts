// A panel of 10 web frames and 5 stringers, checked and sized, against a cold check of the example ship.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { atMost, inTurns, type Measure, pair } from "./measure.ts";
import { CLI, example, type Fields, run } from "./process.ts";

const [WEB_FRAMES, STRINGERS] = [10, 5];
const [WEB_FRAME_SPACING, STRINGER_SPACING] = [2, 1.5];

function largePanel(): Fields {
  const ship = example("web-frames.yaml");
  const [panel] = ship.panels as Fields[];
  const members = ship.primary_members as Fields[];
  const row = (model: Fields | undefined, letter: string, count: number, spacing: number): Fields[] =>
    Array.from({ length: count }, (_, n) => ({ ...model, id: letter + (n + 1), position_in_panel: spacing * (n + 1) }));
  return {
    ...ship,
    panels: [{ ...panel, length: WEB_FRAME_SPACING * (WEB_FRAMES + 1), height: STRINGER_SPACING * (STRINGERS + 1) }],
    primary_members: [
      ...row(members[0], "W", WEB_FRAMES, WEB_FRAME_SPACING),
      ...row(members.at(-1), "S", STRINGERS, STRINGER_SPACING),
    ],
  };
}

/** Gives the two rows. The cost of the panel is what a cold run takes with it, less the same run with no members. */
export async function measurePanel(folder: string): Promise<Measure[]> {
  const [withPanel, withNone] = [join(folder, "panel.json"), join(folder, "no-panel.json")];
  writeFileSync(withPanel, JSON.stringify(largePanel()));
  writeFileSync(withNone, JSON.stringify({ ...largePanel(), panels: [], primary_members: [] }));
  const timeOf = (command: string, file: string) => (): number => run([CLI, command, file, "--rules", "bv"]).time;
  const { ship, none, checked, sized } = await inTurns(3, {
    ship: timeOf("check", join(PACKAGE_ROOT, "examples/research-ship.yaml")),
    none: timeOf("check", withNone),
    checked: timeOf("check", withPanel),
    sized: timeOf("size", withPanel),
  });
  const row = (work: string, time: number, most: number): Measure =>
    atMost(work, pair(time - none, ship, "ms"), (time - none) / ship, most);
  return [row("A panel of 15 members, against a cold check", checked, 1), row("Sizing that panel", sized, 10)];
}
