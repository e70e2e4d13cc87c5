// Adds the figures measured on a hull form to a ship. A typed figure is kept, and the measured one is added beside it
// as measured_NAME, so that the input checks can compare the two.
import type { Value } from "../../../engine/common/index.ts";
import type { Kind, Measurement, Member, Ship, Vocabulary } from "../../../engine/interpreter/index.ts";
import { statedIn, unconfirmedText } from "./confirm.ts";
import type { Slope } from "./geometry/shell.ts";
import { Waterline } from "./geometry/waterline.ts";
import type { Hull, Measured } from "./hull.ts";
import { rounded } from "./mesh.ts";
import { balticEntry, stationAngles } from "./particulars.ts";
import { placingText } from "./placing/describe.ts";

type Inputs = Ship["inputs"];
type Figures = Record<string, Value>;

export interface HullMeasurement extends Measurement {
  hull: Hull;
  /** The x of the aft end, from which members are placed. */
  aftEnd: number;
}

const FRAME_ANGLES = ["normal_frame_angle", "frame_angle", "buttock_angle"];
/** The inputs of a group describe one thing together. If one of them is typed, none is filled in from the hull. */
const GROUPS = [["bow_exponent", "bow_length", "bow_point_1_x", "bow_point_2_x"]];

function placeFigures({ shell }: Hull, x: number, z: number, { inclination, waterline }: Slope): Figures {
  return {
    shell_inclination: rounded(inclination, 1),
    shell_waterline_angle: rounded(waterline, 1),
    aft_of_stem: rounded(shell.stemAt(z) - x, 2),
    aft_of_forefoot: rounded(shell.stemAt(shell.body.length / 500) - x, 2),
    aft_of_entrance: rounded(shell.parallelAt(z, 0) - x, 2),
    aft_of_parallel_side: rounded(shell.parallelAt(z, 1) - x, 2),
  };
}

/** Measured figures as inputs of a kind: each as measured_NAME, and also under its own name if `isOpen` allows. */
function asInputs(kind: Kind, found: Figures, isOpen: (name: string) => boolean = () => true): Figures {
  const inputs: Figures = {};
  for (const [name, value] of Object.entries(found)) {
    if (kind.inputs.has(`measured_${name}`)) inputs[`measured_${name}`] = value;
    if (kind.inputs.has(name) && isOpen(name)) inputs[name] = value;
  }
  return inputs;
}

/** Gives the measured inputs of a member of this kind at a point of the shell. */
export const placeInputs = (kind: Kind, hull: Hull, x: number, z: number, slope: Slope): Figures =>
  asInputs(kind, placeFigures(hull, x, z, slope));

/** The input checks place the aft end by the same lengths, in the same order. */
const aftEndOf = ({ upper }: Hull, inputs: Inputs): number =>
  upper.stem -
  Number(inputs.length ?? inputs.length_pp ?? inputs.rule_length ?? inputs.waterline_length ?? upper.length);

/** The figures measured for a member that the ship file lists by its position. */
function figuresFor(kind: Kind, inputs: Inputs, hull: Hull, aftEnd: number): Figures {
  const { body, bare, upper, shell } = hull;
  const {
    x_from_stem: fromStem,
    x_from_aft: fromAft,
    height_above_base: z,
    draught,
  } = inputs as Record<string, number | undefined>;
  const x = fromAft === undefined ? undefined : aftEnd + fromAft;
  if (kind.id === "station" && fromStem !== undefined) return stationAngles(upper, fromStem, 1);
  if (kind.id === "stern_station" && x !== undefined) return stationAngles(upper, upper.stem - x, -1);
  if (kind.id === "waterline" && draught !== undefined && draught <= upper.height) {
    const outline = bare.waterline(draught);
    const { id: _, ...figures } = outline
      ? balticEntry("", new Waterline(bare, draught, outline), upper.breadth)
      : { id: "" };
    return figures;
  }
  if (!kind.inputs.has("shell_inclination") || x === undefined || z === undefined || z > body.heights[1]) return {};
  const slope = shell.slopeAt(x, z, 0.01 * upper.length);
  return slope ? placeFigures(hull, x, z, slope) : { off_hull: true };
}

/** Gives a ship with the measured figures added. Messages about them point to `key`, the field that names the hull. */
export function withHull(vocabulary: Vocabulary, ship: Ship, measurement: Measured, key: string): Ship {
  const { hull, figures, lists, assumptions } = measurement;
  const aftEnd = aftEndOf(hull, ship.inputs);
  const supplied = new Map<string, Figures>();
  const fill = (kind: Kind, { id, inputs }: Member, found: Figures, groups: string[][]): Member => {
    const isOpen = (name: string): boolean =>
      (groups.find((group) => group.includes(name)) ?? [name]).every((each) => inputs[each] === undefined);
    const added = asInputs(kind, found, isOpen);
    supplied.set(id, added);
    return { id, inputs: { ...inputs, ...added } };
  };
  const { root } = vocabulary;
  const draughts = { draught: hull.upper.height, ...(hull.lower && { lower_ice_draught: hull.lower.height }) };
  const { inputs } = fill(root, { id: root.id, inputs: ship.inputs }, { ...figures, ...draughts }, GROUPS);
  const filled: Record<string, readonly Member[]> = {};
  for (const [list, members] of Object.entries(ship.lists)) {
    const kind = vocabulary.lists.get(list) as Kind;
    const groups = kind.id === "waterline" ? [] : [FRAME_ANGLES];
    filled[list] = members.map((member) => fill(kind, member, figuresFor(kind, member.inputs, hull, aftEnd), groups));
  }
  const added = new Map<string, string>();
  for (const [list, entries] of Object.entries(lists)) {
    const kind = vocabulary.lists.get(list);
    // The Russian Register has its own design sections, which reach to a boundary whose definition is not included.
    if (!kind || filled[list] || (list === "stations" && inputs.rs_class && !inputs.polar_class)) continue;
    filled[list] = entries.map(({ id: plain, ...found }) => {
      const id = supplied.has(String(plain)) ? `measured-${plain}` : String(plain);
      added.set(id, list);
      return fill(kind, { id, inputs: {} }, found, []);
    });
  }
  const source = hull.file.split(/[/\\]/).at(-1) ?? hull.file;
  const mark = (text: string): { kind: "assumption"; text: string } => ({ kind: "assumption", text });
  const always = [
    `What the ship file leaves out is measured from ${source}: ${hull.source}, read as ${placingText(hull)}.`,
    hull.reasons.join(" "),
    ...hull.assumptions,
  ].map(mark);
  const bases = new Map<string, typeof always>();
  for (const { text, on } of assumptions)
    for (const name of on) bases.set(name, [...(bases.get(name) ?? always), mark(text)]);
  const measured: HullMeasurement = {
    hull,
    aftEnd,
    source,
    caveat: unconfirmedText(measurement, statedIn(ship.inputs), source),
    basisOf: (id, name, value) =>
      supplied.get(id)?.[name] === value
        ? (bases.get(id === root.id ? name : (added.get(id) ?? "")) ?? always)
        : undefined,
  };
  const isMeasured = ([first = "", index = 0, name = ""]: readonly (string | number)[]): boolean =>
    filled[first]
      ? !ship.lists[first] || name in (supplied.get(filled[first][Number(index)]?.id ?? "") ?? {})
      : first in (supplied.get(root.id) ?? {});
  const { locate } = ship;
  return {
    ...ship,
    inputs,
    lists: filled,
    measured,
    locate: locate && ((path, part) => locate(isMeasured(path) ? [key] : path, part)),
  };
}
