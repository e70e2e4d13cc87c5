// Rule data whose units do not agree still loads, but no check passes on it. Lint says what to correct.

import { SENSES } from "../../common/model.ts";
import { NoValue } from "../../common/no-value.ts";
import { ratio } from "../../common/unit.ts";
import { operation, scaled } from "../4-compile/nodes.ts";
import type { Branch, Definition, Node, Program } from "../4-compile/program.ts";
import { ANY, BOOLEAN } from "../4-compile/types.ts";
import { type Clash, clashText, inferUnits } from "./clashes.ts";
import { declared } from "./infer.ts";

const wording = (clash: Clash): string => `The units in the rule data do not agree: ${clashText(clash)}.`;

function refusal(clash: Clash): Node {
  const noValue = new NoValue(
    "refer-to-society",
    `${wording(clash)} Run "icerules lint", and correct what it finds.`,
    [],
    clash.definition.clause.clause,
  );
  return { is: "noValue", noValue, type: ANY, tree: { kind: "literal", value: noValue.status } };
}

function note(clash: Clash, branch: Branch, more = ""): void {
  branch.annotations = [
    ...branch.annotations,
    { kind: "note", clause: clash.definition.clause.clause, text: wording(clash) + more },
  ];
}

/**
 * Brings the sides of a check to one unit, if they measure one thing. The slip may be in a declared unit and not in
 * the numbers, so a check that holds only after conversion gives `refer-to-society`.
 */
function convertSides(clash: Clash): boolean {
  const { check, actual, required } = clash.sides ?? {};
  const target = declared(check?.rule.unit) ?? actual;
  if (!check?.sense || !target?.text) return false;
  const factors = [actual, required].map((side) => (side ? ratio(side.unit, target.unit) : 1));
  if (factors.includes(undefined) || actual?.text === "" || required?.text === "") return false;
  const branches = [check.actual, check.required].map((side) => side?.branches[0]) as [Branch, Branch];
  const operators = [SENSES[check.sense]];
  const holds = (): Node => {
    const args = branches.map(({ body }) => body);
    const tree = { kind: "compare" as const, operators, args: args.map((arg) => arg.tree) };
    return { is: "compare", operators, args, type: BOOLEAN, tree };
  };
  const raw = holds();
  for (const [side, branch] of branches.entries()) branch.body = scaled(branch.body, factors[side]);
  note(clash, branches[0], ` Both sides are taken in ${target.text}.`);
  const given = operation("and", holds(), operation("not", raw));
  (check.required as Definition).branches.unshift({ when: given, body: refusal(clash), annotations: [] });
  return true;
}

/** Whether a mismatch is certainly a fault. A product may be an empirical formula, and a unit may have been left out. */
function isCertain({ meeting, terms: [{ measure: a }, { measure: b }], sides }: Clash): boolean {
  const product = a.product || b.product;
  // Such as millimetres over metres: no printed formula hides a constant that only turns one into the other.
  if (product && meeting !== "key" && ratio(a.unit, b.unit) !== undefined) return true;
  if (!a.text || !b.text) return false;
  return meeting === "sides" || sides !== undefined || !product;
}

/**
 * Changes a program so that each formula whose units are certainly wrong gives `refer-to-society`, and each doubtful
 * one has a note.
 *
 * @returns whether all units agree
 */
export function guardUnits(program: Program): boolean {
  const { clashes } = inferUnits(program);
  // A refusal inside a side of a check must be in place before that side is copied.
  for (const clash of clashes.toSorted((a, b) => Number(!!a.sides) - Number(!!b.sides))) {
    if (convertSides(clash)) continue;
    if (isCertain(clash)) clash.branch[clash.part] = refusal(clash);
    else note(clash, clash.branch);
  }
  return clashes.length === 0;
}
