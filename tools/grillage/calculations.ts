// The calculations that rules/vocabulary/panels.yaml declares. This file turns the names and units of the rule data
// into those of the solver, and back.

import { type Arguments, type Calculations, type Call, NoValue } from "../../engine/common/index.ts";
import { faultOf, longestBay, othersAtSamePlace, type Placed, spacingOf } from "./layout.ts";
import { type Axis, at, type Beam, type Panel, type Patch } from "./model.ts";
import { type Found, searcher } from "./search.ts";
import { type Structure, structureOf } from "./structure.ts";

/** The moduli of steel, in kN/m². */
const YOUNGS_MODULUS = 206e6;
const SHEAR_MODULUS = YOUNGS_MODULUS / 2.6;
const CM = 0.01;

/** How many structures, patches on one structure and results for one patch are remembered. */
const MOST_KEPT = 64;

/** One member under one patch. */
export interface Analysis extends Found {
  structure: Structure;
  patch: Patch;
}

interface Loaded {
  search: ReturnType<typeof searcher>;
  results: Map<string, Found>;
}

const structures = new Map<string, { structure: Structure; patches: Map<string, Loaded> }>();

/** Every member of a panel asks for the same structure, and for several results, so recent answers are kept. */
function recall<T>(kept: Map<string, T>, question: unknown, make: () => T): T {
  const key = JSON.stringify(question);
  const answer = kept.get(key) ?? make();
  kept.set(key, answer);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as string);
  return answer;
}

const directionOf = ({ role }: Arguments): Axis => (role === "stringer" ? 0 : 1);

const beamOf = (member: Arguments): Beam => ({
  along: directionOf(member),
  position: Number(member.beam_position),
  bendingStiffness: YOUNGS_MODULUS * Number(member.beam_inertia) * CM ** 4,
  shearStiffness: SHEAR_MODULUS * Number(member.beam_web_area) * CM ** 2,
  fixed: [member.start_is_fixed === true, member.end_is_fixed === true],
});

/** Takes what the rule data gives to `beam_model`, and returns the member's worst forces, or why there are none. */
export function analyse({ own, group, index }: Call): Analysis | NoValue {
  const panel: Panel = {
    size: [Number(own.beam_panel_length), Number(own.beam_panel_height)],
    framesAlong: own.beam_framing_angle === 0 ? 0 : 1,
    frameSpacing: Number(own.beam_frame_spacing),
    beams: group.map(beamOf),
  };
  const patch: Patch = {
    pressure: Number(own.applied_pressure),
    size: [Number(own.patch_width), Number(own.patch_height)],
  };
  const weights = {
    shear: Math.sqrt(3) / (Number(own.beam_shear_area) * CM ** 2),
    moment: 1 / (Number(own.beam_modulus) * CM ** 3),
  };
  const fault = faultOf(panel);
  if (fault) return new NoValue("fail", fault);
  // An amendment may give any formula for these, and the solver needs them to be physical.
  const stiffnesses = panel.beams.flatMap((beam) => [beam.bendingStiffness, beam.shearStiffness]);
  if (![...patch.size, ...stiffnesses, weights.shear, weights.moment].every((each) => each > 0 && each < Infinity))
    return new NoValue(
      "refer-to-society",
      "The beam model needs a patch and cross-sections whose sizes are above zero.",
    );
  const { structure, patches } = recall(structures, panel, () => ({
    structure: structureOf(panel),
    patches: new Map(),
  }));
  const { search, results } = recall<Loaded>(patches, patch, () => ({
    search: searcher(structure, patch),
    results: new Map(),
  }));
  return { structure, patch, ...recall(results, [index, weights], () => search(at(structure.lines, index), weights)) };
}

/** The code for `loadRules`. */
export const CALCULATIONS: Calculations = {
  beam_model(call) {
    const found = analyse(call);
    if (found instanceof NoValue) return found;
    return {
      greatest_shear_force: found.shear.shear,
      combined_shear_force: found.combined.shear,
      combined_moment: found.combined.moment,
    };
  },

  member_layout({ own, group, index }) {
    const size = [Number(own["panel.length"]), Number(own["panel.height"])] as const;
    const beams = group.map((each): Placed => ({ along: directionOf(each), position: Number(each.position_in_panel) }));
    const beam = at(beams, index);
    return {
      spacing: spacingOf(beam, beams, size),
      longest_bay: longestBay(beam, beams, size),
      others_at_same_place: othersAtSamePlace(beam, beams),
    };
  },

  panel_members({ group }) {
    const stringers = group.filter((member) => directionOf(member) === 0).length;
    return { stringers, web_frames: group.length - stringers };
  },
};
