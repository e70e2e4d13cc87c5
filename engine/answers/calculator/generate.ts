// Generates one JavaScript function for a few values. It covers only the plain case. On a status, a list, or a number
// that is not finite it returns undefined, and the interpreter gives the answer. Text from a rule file reaches the
// generated source only as a JSON literal.

import type { Value } from "../../common/model.ts";
import type { Check, Definition, InputVariable } from "../../interpreter/4-compile/program.ts";
import { DeadEnd, Generator, type Operand, TooLong } from "./generator.ts";

/**
 * Returns JavaScript that is true when an operand needs no conversion: it has the input's type, and is in its range.
 */
function isPlain({ input, type }: InputVariable, operand: Operand): string {
  if (type.base === "boolean") return `typeof ${operand} === "boolean"`;
  if (type.base === "text")
    return (type.choices ?? []).map((choice) => `${operand} === ${JSON.stringify(choice)}`).join(" || ") || "false";
  if (type.base !== "number") return "false";
  const [least, most] = input.range ?? [-Number.MAX_VALUE, Number.MAX_VALUE];
  return `typeof ${operand} === "number" && ${operand} >= ${Number(least)} && ${operand} <= ${Number(most)}${input.type === "integer" ? ` && ${operand} % 1 === 0` : ""}`;
}

export type GeneratedFunction = (given: Readonly<Record<string, unknown>>) => Record<string, Value> | undefined;

/**
 * Takes the inputs that each call gives, the values to return, the lists that a call may give, and the input checks
 * that must be met. Returns the generated function.
 */
export function generate(
  inputs: ReadonlyMap<string, InputVariable>,
  outputs: readonly Definition[],
  lists: readonly string[],
  guards: readonly Check[] = [],
): GeneratedFunction {
  const generator = new Generator(
    new Map([...inputs.values()].map((variable, index) => [variable, `i${index}`])),
    lists,
  );
  let results: string[];
  try {
    for (const check of guards) generator.guard(check);
    results = outputs.map((output) => `${JSON.stringify(output.name)}: ${generator.variable(output)}`);
  } catch (error) {
    if (error instanceof TooLong || error instanceof DeadEnd) return () => undefined;
    throw error;
  }
  const reads = [...inputs].map(
    ([name, variable], index) =>
      `const i${index} = given[${JSON.stringify(name)}]; if (!(${isPlain(variable, `i${index}`)})) return;`,
  );
  const constants = generator.constants.map((_, index) => `const k${index} = constants[${index}];`);
  const source = [
    '"use strict";',
    ...constants,
    "return (given) => {",
    ...reads,
    ...generator.lines,
    `return { ${results.join(", ")} }; };`,
  ];
  return new Function("constants", source.join("\n"))(generator.constants);
}
