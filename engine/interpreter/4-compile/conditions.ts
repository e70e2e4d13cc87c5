import { isDate } from "../../common/dates.ts";
import { type Conditions, isRecord, type Scalar, SENSES } from "../../common/model.ts";
import { Fault, quoted } from "../../common/problems.ts";
import { type Context, findVariable } from "./context.ts";
import type { Condition, Test, Variable } from "./program.ts";
import { expectChoice, typeOfScalar } from "./types.ts";

function leaf(fact: Variable, test: Test, written: unknown): Condition {
  const values = [written].flat() as Scalar[];
  const { base } = fact.type;
  const fits =
    test === "has"
      ? base === "list"
      : Object.hasOwn(SENSES, test)
        ? (base === "number" || base === "date") && values.length === 1
        : base !== "list";
  const sameType = (value: Scalar): boolean =>
    base === "date"
      ? isDate(String(value))
      : typeof value !== "object" && typeOfScalar(value).base === (base === "list" ? "text" : base);
  if (values.length === 0 || (base !== "any" && (!fits || !values.every(sameType)))) {
    throw new Fault(
      "wrong-type",
      `${fact.name} is of type ${base}, and cannot be tested against ${quoted(written)}. Correct the condition.`,
    );
  }
  for (const value of values) expectChoice(value, fact.type, fact.name);
  return { fact, test, values };
}

export function compileConditions(context: Context, conditions: Conditions): Condition {
  const all = Object.entries(conditions).flatMap(([name, wanted]): Condition[] => {
    if (name === "any" || name === "all") {
      if (!Array.isArray(wanted) || wanted.length === 0 || !wanted.every(isRecord)) {
        throw new Fault("bad-value", `"${name}" takes a list of conditions, such as [{ a: true }, { b: true }].`);
      }
      const parts = wanted.map((each) => compileConditions(context, each as Conditions));
      return name === "all" ? parts : [{ any: parts }];
    }
    const fact = findVariable(context, [context.program.root], name);
    if (!isRecord(wanted)) return [leaf(fact, "in", wanted)];
    return Object.entries(wanted).map(([test, value]) => {
      if (test === "not") return leaf(fact, "notIn", value);
      if (test === "has" || Object.hasOwn(SENSES, test)) return leaf(fact, test as Test, value);
      throw new Fault(
        "unknown-field",
        `unknown test "${test}". Use one of: not, has, ${Object.keys(SENSES).join(", ")}.`,
      );
    });
  });
  return { all };
}
