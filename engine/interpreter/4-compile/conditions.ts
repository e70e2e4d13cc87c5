// From an `applies` as it is written to a `Condition`, with the type of each test checked.

import { isDate } from "../../common/dates.ts";
import { type Conditions, isRecord, type Scalar, SENSES } from "../../common/model.ts";
import { Fault, quoted } from "../../common/problems.ts";
import type { Condition, Leaf, Test, Type } from "./program.ts";
import { expectChoice, typeOfScalar } from "./types.ts";

/** An input or a value, as far as a condition needs to know it. */
interface Typed {
  name: string;
  type: Type;
}

function leaf<Fact extends Typed>(fact: Fact, test: Test, written: unknown): Leaf<Fact> {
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

/** Takes an `applies` as it is written, and returns it as a tree of tests. `find` gives the fact that has a name. */
export function compileConditions<Fact extends Typed>(
  conditions: Conditions,
  find: (name: string) => Fact,
): Condition<Fact> {
  const all = Object.entries(conditions).flatMap(([name, wanted]): Condition<Fact>[] => {
    if (name === "any" || name === "all") {
      if (!Array.isArray(wanted) || wanted.length === 0 || !wanted.every(isRecord)) {
        throw new Fault("bad-value", `"${name}" takes a list of conditions, such as [{ a: true }, { b: true }].`);
      }
      const parts = wanted.map((each) => compileConditions(each as Conditions, find));
      return name === "all" ? parts : [{ any: parts }];
    }
    const fact = find(name);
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
