// Coverage data as it is written: what a ship must list for a pass to cover all of it.

import type { Scalar } from "../../common/model.ts";
import type { Place } from "../../common/problems.ts";
import {
  fields,
  file,
  flag,
  list,
  named,
  number,
  type Schema,
  scalar,
  text,
} from "../../interpreter/2-validate/rules/schema-parts.ts";
import { type Source, strictly } from "../../interpreter/2-validate/rules/source.ts";

export const COVERAGE_FOLDER = "rules/coverage";

/** Inputs and values, and what each must be. */
export type Match = Record<string, Scalar>;

export interface Part {
  for: string;
  strengthened_by?: string;
  trial?: Match;
  checks: string[];
  apart?: boolean;
  where?: Match;
}

export interface Area {
  title: string;
  parts: string[];
  within?: string;
  where?: Match;
  unless?: Match;
  only_if?: Match;
  absent_if?: string;
}

export interface Layout {
  class: string;
  named_by?: string;
  located_by?: string[];
  also_in?: string;
  areas: Record<string, Area>;
}

export interface Peak {
  title: string;
  for: string;
  check: string;
  value: string;
  along: string;
  over: string[];
  share: number;
}

interface CoverageFile {
  declared_absent_by?: string;
  parts?: Record<string, Part>;
  hulls?: Layout[];
  peaks?: Record<string, Peak>;
}

export type Placed<T> = T & { place: Place };

export interface CoverageData {
  declaredAbsentBy?: string;
  parts: Map<string, Placed<Part>>;
  layouts: Placed<Layout>[];
  peaks: Map<string, Placed<Peak>>;
}

const WORDS = "^[A-Za-z][A-Za-z0-9_ -]*$";
const names = (description: string): Schema => list(description, text("A name."), 1);
const match = (description: string): Schema => named(description, scalar("What it must be."));

const PART = fields(
  "A kind of member that an area needs.",
  {
    for: text("The kind of subject."),
    strengthened_by: text(
      "The check that applies to a member only where it needs strengthening. Without one, the member may lie anywhere, and counts when any of the checks is decided.",
    ),
    trial: match("Inputs of the trial member, where that check needs them to tell."),
    checks: names("The first of these that the result has must be decided for the member to count."),
    where: match("Counts only the members with all these inputs or values."),
    apart: flag(
      "It is not part of the hull. It does not count as a strengthened member, nor as a gap under a rulebook that lacks its check.",
    ),
  },
  ["for", "checks"],
);

const AREA = fields(
  "An area.",
  {
    title: text("Its name in full."),
    parts: names("What it needs, from those under parts."),
    within: text("The area that contains it, when members do not name it."),
    where: match("Counts only the members with all these. The area is left out under a rulebook that reads none."),
    unless: match("Counts no member with any of these."),
    only_if: match("The area exists only on a ship with all these."),
    absent_if: text("A formula over the ship's inputs: when it may be declared absent. Never, without one."),
  },
  ["title", "parts"],
);

const LAYOUT = fields(
  "The areas of ships with one kind of class.",
  {
    class: text("The ship's input that gives the class."),
    named_by: text("The input by which a member names its area."),
    located_by: names("The value or input that gives a member's area: the first that the rulebook has."),
    also_in: text("The input that gives a member's second area."),
    areas: named("By name.", AREA, WORDS),
  },
  ["class", "areas"],
);

const PEAK = fields(
  "A load along the ship, with a member wanted at its peak.",
  {
    title: text("Its name in full."),
    for: text("The kind of subject."),
    check: text("The check that must be decided there."),
    value: text("The load."),
    along: text("The member's input that gives its position."),
    over: names("The ship's input that gives the greatest position: the first that it has."),
    share: number("The share of the greatest load that counts as the peak."),
  },
  ["title", "for", "check", "value", "along", "over", "share"],
);

export const COVERAGE_SCHEMA: Schema = file("Coverage data", {
  declared_absent_by: text("The ship's input that lists the areas it does not have."),
  parts: named("By name.", PART, WORDS),
  hulls: list("One for each kind of class.", LAYOUT),
  peaks: named("By name.", PEAK, WORDS),
});

/** Reads every file of the coverage folder, and returns them as one. Throws if any has an error. */
export function loadCoverageData(source: Source): CoverageData {
  return strictly((problems) => {
    const coverageData: CoverageData = { parts: new Map(), layouts: [], peaks: new Map() };
    for (const file of source.list(COVERAGE_FOLDER)) {
      const content = source.read<CoverageFile>(file, COVERAGE_SCHEMA, problems) ?? {};
      coverageData.declaredAbsentBy ??= content.declared_absent_by;
      for (const [name, part] of Object.entries(content.parts ?? {}))
        coverageData.parts.set(name, { ...part, place: { file, path: ["parts", name] } });
      for (const [name, peak] of Object.entries(content.peaks ?? {}))
        coverageData.peaks.set(name, { ...peak, place: { file, path: ["peaks", name] } });
      for (const [index, layout] of (content.hulls ?? []).entries())
        coverageData.layouts.push({ ...layout, place: { file, path: ["hulls", index] } });
    }
    for (const { areas, place } of coverageData.layouts)
      for (const [name, { parts }] of Object.entries(areas))
        for (const part of parts.filter((each) => !coverageData.parts.has(each)))
          source.reporter(problems)(
            { file: place.file, path: [...place.path, "areas", name, "parts"] },
            "unknown-name",
            `"${part}" is not under "parts". Add it there, or use one of: ${[...coverageData.parts.keys()].join(", ")}.`,
          );
    return coverageData;
  });
}
