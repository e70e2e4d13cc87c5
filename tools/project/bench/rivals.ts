// The same formulas in three other engines, each prepared once and then only evaluated.
import { ZenEngine } from "@gorules/zen-engine";
import { compile } from "mathjs/number";
import Publicodes from "publicodes";
import { type Answer, factorsOf, type Plate } from "./by-hand.ts";

export type Contender = (plate: Plate) => Answer | Promise<Answer>;

const STEPS = {
  d: "max(mass, 10000)",
  force: "d <= limit ? 4.33 * cc * d ^ 0.64 : 0.36 * cc * (12.02 * limit ^ 0.64 + 0.1 * (d - limit))",
  line: "9.451 * cd * force ^ 0.61",
  width: "force / line",
  height: "width / 3.6",
  pressure: "force / (width * height)",
  peak: "max(1.8 - s, 1.2)",
  b: "min(height, span - s / 4)",
  net: "15.8 * s * (af * peak * pressure / reh) ^ 0.5 / (1 + s / (2 * b))",
  thickness: "net + tc",
};

export function mathjs(): Contender {
  const steps = Object.entries(STEPS).map(([name, formula]) => [name, compile(formula)] as const);
  return (plate) => {
    const scope = new Map(Object.entries(factorsOf(plate)));
    for (const [name, step] of steps) scope.set(name, step.evaluate(scope));
    return { nonbow_force: scope.get("force") as number, required_thickness: scope.get("thickness") as number };
  };
}

export function zen(): Contender {
  const earlier = new RegExp(`\\b(${Object.keys(STEPS).join("|")})\\b`, "g");
  const expressions = Object.entries(STEPS).map(([key, formula]) => ({
    id: key,
    key,
    value: formula.replace(/^(max|min)\((.*)\)$/, "$1([$2])").replace(earlier, "$$.$1"),
  }));
  const decision = new ZenEngine().createDecision({
    nodes: [
      { id: "in", name: "in", type: "inputNode" },
      { id: "steps", name: "steps", type: "expressionNode", content: { expressions } },
      { id: "out", name: "out", type: "outputNode" },
    ],
    edges: [
      { id: "a", sourceId: "in", targetId: "steps" },
      { id: "b", sourceId: "steps", targetId: "out" },
    ],
  });
  return async (plate) => {
    const { result } = await decision.evaluate(factorsOf(plate));
    return { nonbow_force: result.force, required_thickness: result.thickness };
  };
}

export function publicodes(): Contender {
  const translated = (formula: string): string | object => {
    const [, test, then = "", otherwise = ""] = /^(.*) \? (.*) : (.*)$/.exec(formula) ?? [];
    if (test) return { variations: [{ si: test, alors: translated(then) }, { sinon: translated(otherwise) }] };
    const [, extreme, list = ""] = /^(max|min)\((.*)\)$/.exec(formula) ?? [];
    return extreme ? { [`le ${extreme}imum de`]: list.split(", ") } : formula.replaceAll("^", "**");
  };
  const inputs = ["cc", "cd", "limit", "af", "tc", "mass", "s", "span", "reh"].map((name) => [name, null]);
  const steps = Object.entries(STEPS).map(([name, formula]) => [name, translated(formula)]);
  const engine = new Publicodes(Object.fromEntries([...inputs, ...steps]));
  return (plate) => {
    engine.setSituation(factorsOf(plate));
    return {
      nonbow_force: engine.evaluate("force").nodeValue as number,
      required_thickness: engine.evaluate("thickness").nodeValue as number,
    };
  };
}
