// The first two pages of the report: what a surveyor looks for, before any calculation.

import type { Remark, Result } from "../../../engine/answers/result/index.ts";
import { formatResult, formatValue } from "../../../engine/common/index.ts";
import type { RuleData, Run } from "../../../engine/interpreter/index.ts";
import { steelAsGiven } from "../../design/hull/steel.ts";
import type { Figure } from "../../figures/figures.ts";
import { type ScantlingArea, scantlingsOf } from "../../figures/scantlings.ts";
import { summaryRules } from "../../figures/schema.ts";
import { steelBasis, steelLine } from "../hull/steel-text.ts";
import { type Block, list, muted, paragraph, strong, type Text } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { count } from "../text/words.ts";
import { beltBlocks } from "./belt.tsx";
import { labelOf } from "./inputs.ts";
import { remarkText } from "./remarks.ts";
import { scantlingBlocks } from "./scantlings.ts";

const MOST_ASSUMPTIONS = 4;

const headed = (title: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [paragraph(strong(title), "lead"), ...blocks] : [];

const factBlocks = (facts: [Text, Text][]): Block[] => (facts.length > 0 ? [{ type: "facts", facts }] : []);

/** The class and the main dimensions, as far as the edition reads them. */
function particulars({ program, ship }: Run, names: readonly string[] = []): [Text, Text][] {
  return names.flatMap((name): [Text, Text][] => {
    const [variable, value] = [program.root.inputs.get(name), ship.inputs[name]];
    if (!variable || !program.used.has(variable) || value === undefined || value === false) return [];
    return [[labelOf(variable.input), strong(formatValue(value, variable.input.unit, 6))]];
  });
}

/** The ship's design loads. A rulebook that gives its pressures by member has those of the governing plates too. */
function designLoads(
  run: Run,
  { values }: Result,
  areas: readonly ScantlingArea[],
  names: readonly string[] = [],
): [Text, Text][] {
  const rows = names.flatMap((name) => values.filter((row) => row.name === name && row.subject === run.root.id));
  const pressures = areas.flatMap(({ title, rows: [first] }): [Text, Text][] =>
    first?.pressure === undefined
      ? []
      : [[`Ice pressure, ${title.toLowerCase()}`, formatValue(first.pressure, "kN/m²")]],
  );
  return [
    ...(rows.some(({ unit }) => unit === "kN/m²") ? [] : pressures),
    ...rows.map((row): [Text, Text] => [
      labelOf({ title: row.title, symbol: run.program.root.values.get(row.name)?.symbol }),
      formatResult(row),
    ]),
  ];
}

function assumptionBlocks(decisive: readonly Remark[]): Block[] {
  const more = decisive.length - MOST_ASSUMPTIONS;
  return [
    ...list(decisive.slice(0, MOST_ASSUMPTIONS).map((remark) => prose(remarkText(remark)))),
    ...(more > 0
      ? [paragraph(muted(`"Assumptions and errata" begins with these and ${count(more, "more", "more")}.`))]
      : []),
  ];
}

/**
 * Takes a checked ship, its pictures and the assumptions that could change its verdict. Returns what follows the
 * verdict on the first page, and the second page, which is empty for a ship with no checked member.
 */
export function frontPages(
  data: RuleData,
  run: Run,
  result: Result,
  { figures, decisive }: { figures: readonly Figure[]; decisive: readonly Remark[] },
): { first: Block[]; second: Block[] } {
  const rules = summaryRules(data);
  const areas = scantlingsOf(data, run, result);
  const steel = result.coverage && steelAsGiven(data, run, result.coverage);
  const belt = figures.flatMap((figure) => (figure.type === "hull" ? beltBlocks(figure) : []));
  return {
    first: [
      ...headed("The ship and its class", factBlocks(particulars(run, rules.particulars))),
      ...headed("Design loads", factBlocks(designLoads(run, result, areas, rules.design_loads))),
      ...headed("Steel as built", steel ? [paragraph([steelLine(steel), " ", muted(steelBasis(steel))])] : []),
      ...belt,
      ...headed("Assumptions that could change the verdict", assumptionBlocks(decisive)),
    ],
    second: headed("Scantlings by area", scantlingBlocks(areas)),
  };
}
