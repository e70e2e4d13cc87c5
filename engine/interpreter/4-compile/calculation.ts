// Resolves a call to a calculation that the vocabulary declares. What it reads becomes the call's arguments, so
// everything that follows dependencies sees them as it sees those of any function.

import type { CalculationRule } from "../../common/model.ts";
import { didYouMean, Fault } from "../../common/problems.ts";
import { ratio, unitOf } from "../../common/unit.ts";
import type { Tree } from "../1-read/formula/tree.ts";
import type { Names } from "./names.ts";
import { scaled } from "./nodes.ts";
import type { CalculationCall, InputVariable, Node } from "./program.ts";
import { NUMBER, typeOfScalar } from "./types.ts";

/** An amendment may have restated a value, and the calculation must still get it in the unit that it declares. */
function inUnitOf(node: Node, wanted: string): Node {
  if (node.is !== "variable" || node.variable.is !== "value" || !node.variable.unit) return node;
  const { name, unit } = node.variable;
  const factor = ratio(unitOf(unit), unitOf(wanted));
  if (factor !== undefined) return scaled(node, factor);
  throw new Fault(
    "unit-mismatch",
    `the calculation takes ${name} in ${wanted}, but it is in ${unit}. Correct its unit.`,
  );
}

function resolveNames(takes: Record<string, string>, names: Names): [string, Node][] {
  return Object.entries(takes).map(([written, unit]) => {
    const [name = "", owner] = written.split(".").reverse();
    return [written, inUnitOf(names.find({ kind: "name", name, owner }), unit)];
  });
}

function resolveGroup(
  { of, by, takes }: NonNullable<CalculationRule["group"]>,
  names: Names,
): CalculationCall["group"] {
  const kind = names.vocabulary.kinds.get(of);
  const caller = names.caller?.kind;
  const named = kind?.inputs.get(by)?.names;
  if (!kind || !named)
    throw new Fault(
      "unknown-name",
      `"${by}" is no input by which a ${of} names a member. Correct "group" in the vocabulary.`,
    );
  if (caller !== kind && caller?.id !== named)
    throw new Fault("wrong-arguments", `only a ${of} or a ${named} can use this calculation. Add "for: ${of}".`);
  const inside = names.inside(kind);
  const input = inside.find({ kind: "name", name: by }) as Extract<Node, { is: "variable" }>;
  return { by: input.variable as InputVariable, takes: resolveNames(takes, inside), includesCaller: caller === kind };
}

/** Takes a call such as `model("force")` and the calculation's declaration, and returns the node for that result. */
export function resolveCalculation(tree: Extract<Tree, { kind: "call" }>, rule: CalculationRule, names: Names): Node {
  const [wanted, ...extra] = tree.args;
  const results = Object.keys(rule.gives);
  const result = wanted?.kind === "literal" ? String(wanted.value) : "";
  if (!wanted || extra.length > 0 || !results.includes(result)) {
    const mend = didYouMean(result, results) || ` Its results are: ${results.join(", ")}.`;
    throw new Fault("wrong-arguments", `${tree.name} takes the name of one result, in quotes.${mend}`);
  }
  const takes = resolveNames(rule.takes ?? {}, names);
  const group = rule.group && resolveGroup(rule.group, names);
  const call = { name: tree.name, rule, calculate: names.caller?.calculations[tree.name], result, takes, group };
  const label: Node = { is: "literal", value: result, tree: wanted, type: typeOfScalar(result) };
  const read = [...takes, ...(group?.includesCaller ? group.takes : [])].map(([, node]) => node);
  return { is: "calculation", call, args: [label, ...read], tree, type: NUMBER, cacheIndex: -1 };
}
