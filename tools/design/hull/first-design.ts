// A ship file to start a design from: a hull form, and a plate and a frame in every area that is strengthened.
import { stringify } from "yaml";
import { check } from "../../../engine/answers/check/index.ts";
import { usageError, type Value } from "../../../engine/common/index.ts";
import {
  type EditionOptions,
  type Fields,
  type RuleData,
  type Run,
  type Ship,
  selectEdition,
} from "../../../engine/interpreter/index.ts";
import { wrap } from "../../documents/writers/columns.ts";
import { rounded } from "../../files/hull/mesh.ts";
import { SAMPLE } from "../../files/sheets/ship.ts";
import { size } from "../index.ts";
import { runOf, strengthenedFor } from "./steel.ts";
import { hullOf, placeIn, SHELL_KINDS, shellIn, zoningOf } from "./zones.ts";

export interface Brief extends EditionOptions {
  /** The ship file's name, for the commands in its heading. */
  file: string;
  /** The fields that the user gave, with hull_form among them. */
  given: Fields;
  /** Opens a ship's data, with its hull. */
  open(fields: Fields): Promise<Ship>;
}

const STEEL = {
  framing_angle: "transverse",
  spacing: 0.4,
  span: 2,
  yield_stress: 355,
  grade: "EH36",
  material_class: "II",
};
/** A plain scheme of framing. Each member takes the fields that the rulebook reads, and `size` replaces the scantlings. */
const SCHEME: Record<string, Record<string, Value>> = {
  plate: { ...STEEL, thickness: 20 },
  frame: {
    ...STEEL,
    profile: "flat",
    web_height: 200,
    web_thickness: 15,
    fixed_ends: 2,
    end_brackets: false,
    end_condition: "continuous",
    web_frame_spacing: 2,
    tripping_support_spacing: 1,
  },
  stem: {
    stem_support_spacing: 0.6,
    stem_support_thickness: 25,
    vertical_support_spacing: 0.6,
    bracket_spacing: 0.4,
    bracket_thickness: 25,
  },
};
/** For a member's input that sizing turns out to need, and that has no sample. */
const STAND_INS: Record<string, Value> = { corrosion_addition: 3, on_bulb: false, exposure: "submerged" };
const THICKNESSES = ["rudder_plate_thickness", "stem_support_thickness", "bracket_thickness"];
const MOST_ROUNDS = 6;

function readBy({ program }: Run, kind: string, fields: Record<string, Value>): Fields {
  const inputs = program.scopes.get(kind)?.inputs;
  return Object.fromEntries(
    Object.entries(fields).filter(([name]) => [...program.used].some((variable) => variable === inputs?.get(name))),
  );
}

async function membersOf(
  data: RuleData,
  ship: Ship,
  options: EditionOptions,
): Promise<Record<string, Fields[] | string[]>> {
  const { coverage } = await check(data, ship, options);
  const run = runOf(data, ship, options);
  const [lists, absent]: [Record<string, Fields[]>, Set<string>] = [{}, new Set()];
  for (const kind of SHELL_KINDS) {
    const zoning = zoningOf(data, run, coverage, kind);
    if (!zoning?.isWhole) return {};
    lists[data.vocabulary.kinds.get(kind)?.list ?? kind] = strengthenedFor(coverage, kind).flatMap(({ area }) => {
      const { within = area, where, only_if: apart, absent_if: mayLack } = zoning.layout.areas[area] ?? {};
      // A bulb or a rudder is no zone of the shell, and a sliver has no room for a position. Their members name them.
      const named = (apart || !mayLack || shellIn(zoning.patches, area) > 0) && {
        [zoning.layout.named_by ?? ""]: within,
        ...where,
      };
      const place = placeIn(run, zoning, kind, area)?.typed ?? named;
      const name = area.replaceAll(" ", "-");
      if (!place) absent.add(area);
      const own = kind === "plate" ? area === "stem" && SCHEME.stem : undefined;
      const scheme = readBy(run, kind, { ...SCHEME[kind], ...own });
      return place
        ? { id: `${name}-${kind}`, ...place, ...scheme, ...(kind !== "plate" && { attached_plate: `${name}-plate` }) }
        : [];
    });
  }
  return { ...(absent.size > 0 && { absent_areas: [...absent] }), ...lists };
}

/** The ship's own fields that are made up so far, by what the hull suggests or else by the vocabulary's sample. */
function samplesFor({ vocabulary }: RuleData, ship: Ship, names: readonly string[]): Fields {
  const { upper } = hullOf(ship)?.hull ?? { upper: { length: 0, height: 0 } };
  const length =
    ship.inputs.length ?? ship.inputs.length_pp ?? ship.inputs.rule_length ?? rounded(0.97 * upper.length, 2);
  const suggested: Fields = {
    length,
    rule_length: length,
    length_pp: length,
    fp_offset: 0,
    lower_ice_draught: rounded(0.8 * upper.height, 1),
  };
  const open = names.filter((name) => vocabulary.root.inputs.has(name) && ship.inputs[name] === undefined);
  return Object.fromEntries(
    open
      .map((name) => [name, suggested[name] ?? vocabulary.root.inputs.get(name)?.sample])
      .filter(([, value]) => value !== undefined),
  );
}

function textOf({ vocabulary }: RuleData, { file, rules }: Brief, fields: Fields, samples: Fields): string {
  const flow = (value: unknown): string => stringify(value, { collectionStyle: "flow", lineWidth: 0 }).trim();
  const line = ([name, value]: [string, unknown]): string => `${name}: ${flow(value)}`;
  // A line may break between two fields only.
  const entry = (member: Fields): string =>
    wrap(
      `{ ${Object.entries(member)
        .map((field) => line(field).replaceAll(" ", "\u00a0"))
        .join(", ")} }`,
      120,
      "  - ",
      "      ",
    )
      .join("\n")
      .replaceAll("\u00a0", " ");
  const [own, lists] = [false, true].map((isList) =>
    Object.entries(fields).filter(([name]) => vocabulary.lists.has(name) === isList),
  );
  const ship = /\s/.test(file) ? `"${file}"` : file;
  return `${[
    "# A first design. The particulars, the stations and each member's area are measured on the hull form. Size it with:",
    `#   icerules size ${ship} --rules ${rules} --write ${ship}`,
    ...(own ?? []).map(line),
    "",
    `# A surface cannot tell these, so they are made up. Replace each, and delete its ${SAMPLE} mark.`,
    ...Object.entries(samples).map(
      (field) => `${line(field).padEnd(31)} # ${SAMPLE}: ${vocabulary.root.inputs.get(field[0])?.title}`,
    ),
    "",
    "# The spacings, spans and steel are a plain scheme to start from. The scantlings are for size to replace.",
    ...(lists ?? []).flatMap(([list, members]) => [`${list}:`, ...(members as Fields[]).map(entry)]),
  ].join("\n")}\n`;
}

/** The file's text, and the names of the fields in it that are made up. */
export async function firstDesign(data: RuleData, brief: Brief): Promise<{ text: string; samples: string[] }> {
  const { given, open, rules, asOf } = brief;
  const options = { rules, asOf };
  const dated = given.contract_date === undefined && { contract_date: selectEdition(data, options).contractDate };
  const bare = await open({ ...given, ...dated });
  const reads = [...runOf(data, bare, options).program.used]
    .filter(({ kind }) => kind === data.vocabulary.root)
    .map(({ name }) => name);
  const placing = [bare.inputs.baltic_class ? "rule_length" : "length", "lower_ice_draught", "service_speed"].filter(
    (name) => reads.includes(name) && (name !== "service_speed" || bare.inputs.baltic_class),
  );
  const samples: Fields = { ...dated, ...samplesFor(data, bare, placing) };
  const members = await membersOf(data, await open({ ...given, ...samples }), options);
  if (Object.keys(members).length === 0)
    throw usageError(
      "usage",
      `${rules} lays out no areas on a hull for this class, so there is no first design. Use the rulebook that the class belongs to, with its hull rules held.`,
    );
  // Each answer may bring the rules to their next question.
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    const ship = await open({ ...given, ...samples, ...members });
    const sized = await size(data, ship, options);
    const rows = [...sized.members.flatMap(({ unmet }) => unmet), ...sized.checks];
    const before = JSON.stringify([samples, members]);
    for (const { subject, missing = [], status, actual, required } of rows) {
      const member = Object.values(members)
        .flat()
        .find((each): each is Fields => typeof each === "object" && each.id === subject);
      Object.assign(samples, samplesFor(data, ship, missing));
      for (const name of missing) if (member && name in STAND_INS) member[name] = STAND_INS[name];
      // A thickness that is made up, and that sizing does not choose, should not be what fails the design.
      const made = member ?? samples;
      for (const name of status === "fail" && typeof required === "number" ? THICKNESSES : [])
        if (made[name] === actual) made[name] = Math.max(Number(actual), Math.ceil(Number(required)));
    }
    if (JSON.stringify([samples, members]) === before) break;
  }
  return { text: textOf(data, brief, { ...given, ...members }, samples), samples: Object.keys(samples) };
}
