// A ship to start a design from: a hull form, with members in every area that is strengthened.

import { loadCoverageData } from "../../../engine/answers/check/index.ts";
import { usageError } from "../../../engine/common/index.ts";
import {
  type CheckResult,
  type EditionOptions,
  type Fields,
  type RuleData,
  type Ship,
  selectEdition,
} from "../../../engine/interpreter/index.ts";
import { rounded } from "../../files/hull/mesh.ts";
import { DESIGN_FOLDER, loadDesign } from "../load.ts";
import { pick } from "../records.ts";
import { size } from "../size.ts";
import { firstMembers, type OwnInputs } from "./first-members.ts";
import type { Scheme } from "./schema.ts";
import { hullOf, runOf } from "./zones.ts";

export interface FirstDesignRequest extends EditionOptions {
  /** The ship's fields that the user gave, with hull_form among them. */
  given: Fields;
  /** The inputs that the user gave for the members. They replace those of the scheme. */
  own: OwnInputs;
  /** Opens a ship's data, with its hull. */
  open(fields: Fields): Promise<Ship>;
}

/** The fields of a ship file, in the three parts that its text has. */
export interface FirstDesign {
  given: Fields;
  /** The ship's own fields that are made up. */
  samples: Fields;
  lists: Record<string, Fields[]>;
}

/** Each answer may bring the rules to their next question, so the design is completed in rounds. */
const MOST_ROUNDS = 6;

/** Made-up values for those of the named inputs that the ship lacks: estimated from the hull, or else the vocabulary's sample. */
function samplesFor({ vocabulary: { root } }: RuleData, scheme: Scheme, ship: Ship, names: readonly string[]): Fields {
  const { length = 0, height: draught = 0 } = hullOf(ship)?.hull.upper ?? {};
  const sampleOf = (name: string): unknown => {
    const estimate = scheme.particulars?.find(({ inputs }) => inputs.includes(name));
    if (!estimate) return root.inputs.get(name)?.sample;
    const twin = estimate.inputs.map((each) => ship.inputs[each]).find((value) => value !== undefined);
    return twin ?? rounded(estimate.share * { length, draught }[estimate.of], estimate.decimals);
  };
  const lacking = names.filter((name) => root.inputs.has(name) && ship.inputs[name] === undefined);
  return Object.fromEntries(lacking.map((name) => [name, sampleOf(name)]).filter(([, value]) => value !== undefined));
}

/** The inputs that the rulebook needs before it can place its areas on this ship. */
function placingInputs(data: RuleData, scheme: Scheme, ship: Ship, options: EditionOptions): string[] {
  const read = [...runOf(data, ship, options).program.used].filter(({ kind }) => kind === data.vocabulary.root);
  const entry = scheme.placing?.find((each) => each.class === undefined || each.class in ship.inputs);
  return (entry?.inputs ?? []).filter((name) => read.some((input) => input.name === name));
}

/** Changes a member, or the samples, so that one check can be made and does not fail on a made-up figure. */
function answer(
  scheme: Scheme,
  { missing = [], status, actual, required }: CheckResult,
  samples: Fields,
  member?: Fields,
): void {
  if (member) Object.assign(member, pick(scheme.if_needed ?? {}, missing));
  if (status !== "fail" || typeof required !== "number") return;
  const madeUp = member ?? samples;
  for (const name of scheme.raised_to_required ?? [])
    if (madeUp[name] === actual) madeUp[name] = Math.max(Number(actual), Math.ceil(required));
}

/** Lays out a first design on the hull form that the given fields name, and makes up what sizing it will need. */
export async function firstDesign(data: RuleData, request: FirstDesignRequest): Promise<FirstDesign> {
  const { open, own, rules, asOf } = request;
  const options = { rules, asOf };
  const scheme = loadDesign(data).hull.first_design;
  if (!scheme)
    throw usageError("missing-field", `${DESIGN_FOLDER}/ has no "first_design", so none can be written. Add it.`);
  const dated = request.given.contract_date === undefined && {
    contract_date: selectEdition(data, options).contractDate,
  };
  const bare = await open({ ...request.given, ...dated });
  const samples: Fields = { ...dated, ...samplesFor(data, scheme, bare, placingInputs(data, scheme, bare, options)) };
  const members = await firstMembers(data, scheme, await open({ ...request.given, ...samples }), own, options);
  if (!members)
    throw usageError(
      "usage",
      `${rules} lays out no areas on a hull for this class, so there is no first design. Use the rulebook that the class belongs to, and one whose hull rules are included.`,
    );
  const { lists, absent } = members;
  const absentBy = loadCoverageData(data.source).declaredAbsentBy;
  const given = { ...request.given, ...(absentBy && absent.length > 0 && { [absentBy]: absent }) };
  const byId = new Map(Object.values(lists).flatMap((list) => list.map((member) => [member.id, member] as const)));
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    const ship = await open({ ...given, ...samples, ...lists });
    const sized = await size(data, ship, options);
    const before = JSON.stringify([samples, lists]);
    for (const row of [...sized.members.flatMap(({ unmet }) => unmet), ...sized.checks]) {
      Object.assign(samples, samplesFor(data, scheme, ship, row.missing ?? []));
      answer(scheme, row, samples, byId.get(row.subject));
    }
    if (JSON.stringify([samples, lists]) === before) break;
  }
  return { given, samples, lists };
}
