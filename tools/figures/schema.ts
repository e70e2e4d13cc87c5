// The pictures that rules/figures/ declares.

import type { Problem } from "../../engine/common/index.ts";
import {
  fields,
  file,
  list,
  NAME,
  named,
  number,
  type RuleData,
  type Schema,
  type Source,
  strictly,
  text,
} from "../../engine/interpreter/index.ts";
import { SUMMARY_FIELDS, type SummaryRules } from "./summary-schema.ts";

export interface RegionRule {
  name: string;
  title?: string;
  outline: number[];
  label?: number[];
}

export interface ProfileRule {
  title: string;
  for: string[];
  value: string;
  outline: number[];
  waterlines?: Record<string, number>;
  regions: RegionRule[];
}

export interface ChartRule {
  title: string;
  for: string;
  along: string;
  curve_to?: string[];
  panels: string[][];
}

export interface SketchRule {
  title: string;
  for: string;
  by?: string;
  shape: string;
  web: [string, string];
  flange: [string, string];
  plate: string;
  angle?: string;
}

export interface FiguresFile extends SummaryRules {
  title_block?: string[];
  footer?: string[];
  sketches?: SketchRule[];
  profiles?: ProfileRule[];
  charts?: ChartRule[];
}

const title = text("The picture's caption.");
const kind = text("A kind of subject.", NAME);
const coordinate = number("A coordinate.");
const outline = list("A polygon, as x, y, x, y … on a sheet 1000 wide and 250 high, y downwards.", coordinate, 6);

const region = fields(
  "One region of the schematic.",
  {
    name: text("The value that puts a member in this region."),
    title: text("The region in words."),
    outline,
    label: { ...list("The x and y of its label; the mean of its corners by default.", coordinate, 2), maxItems: 2 },
  },
  ["name", "outline"],
);

const profile = fields(
  "A schematic whose regions are coloured by the utilisation of their members.",
  {
    title,
    for: list("The kinds of member that count.", kind, 1),
    value: text("The value or input that names a member's region.", NAME),
    outline,
    waterlines: named("Level lines: the y of each, by its label.", coordinate),
    regions: list("The regions.", region, 1),
  },
  ["title", "for", "value", "outline", "regions"],
);

const chart = fields(
  "Values of the members of one list: bars, or curves with `curve_to`.",
  {
    title,
    for: kind,
    along: text("The members' input on the horizontal axis.", NAME),
    curve_to: list("Trial members run from 0 to the largest of these.", text("A ship's input or value.", NAME), 1),
    panels: list("The plots, side by side.", list("Values that share a unit.", text("A value.", NAME), 1), 1),
  },
  ["title", "for", "along", "panels"],
);

const input = (what: string): Schema => text(`The input or value that gives ${what}.`, NAME);
const pair = (what: string): Schema => ({ ...list(`The ${what}, in mm.`, input("a dimension"), 2), maxItems: 2 });

const sketch = fields(
  "The cross-section of each member that is closest to failing a check.",
  {
    title,
    for: kind,
    by: input("a member's region. The closest member of each region is drawn too"),
    shape: input("the profile: flat, tee, angle or bulb"),
    web: pair("web's height and thickness"),
    flange: pair("flange's width and thickness"),
    plate: input("the attached plate's thickness, in mm"),
    angle: input("the angle between web and plate"),
  },
  ["title", "for", "shape", "web", "flange", "plate"],
);

export const FIGURES_SCHEMA: Schema = file("Pictures of the calculation report", {
  ...SUMMARY_FIELDS,
  title_block: list("The boxes of the title block.", text("An input of the ship.", NAME)),
  footer: list("What the foot of each page repeats.", text("An input of the ship.", NAME)),
  profiles: list("Schematics.", profile),
  charts: list("Charts.", chart),
  sketches: list("Cross-sections.", sketch),
});

export function loadFigures(source: Source, problems: Problem[]): FiguresFile[] {
  return source.list("rules/figures").flatMap((name) => source.read<FiguresFile>(name, FIGURES_SCHEMA, problems) ?? []);
}

/** Returns what the files declare for the report's first pages. Where several declare a field, the last counts. */
export const summaryRules = ({ source }: RuleData): SummaryRules =>
  Object.assign({}, ...strictly((problems) => loadFigures(source, problems)));
