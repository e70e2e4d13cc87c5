// The lines of JavaScript for each node of a formula.

import { SENSES } from "../../common/model.ts";
import { COMPARISONS, type Comparison } from "../../common/numbers.ts";
import { between } from "../../interpreter/1-read/formula/functions.ts";
import type { Matcher } from "../../interpreter/4-compile/headings.ts";
import type {
  CaseToCompare,
  Check,
  CompiledTable,
  Definition,
  InputVariable,
  Node,
  NodeOf,
  Variable,
} from "../../interpreter/4-compile/program.ts";

/** A JavaScript expression with no effects: a variable or a literal. */
export type Operand = string;

/** Beyond this, the interpreter is the better tool. */
const MOST_LINES = 6000;

const isLiteral = (operand: Operand): boolean => /^(true|false|"[^"]*")$/.test(operand);

/** Thrown when the source would be too long to be worth generating. */
export class TooLong extends Error {}

/** The path being generated always ends in the interpreter, so the rest of it is not needed. */
export class DeadEnd extends Error {}

/**
 * Collects the lines of JavaScript that compute some variables. Each method returns the operand that has its result.
 */
export class Generator {
  readonly lines: string[] = [];
  /** What the source refers to as k0, k1, … */
  readonly constants: unknown[] = [];
  /** The variables that are already computed on the way to this line. */
  private known: Map<Variable, Operand>;
  /** The inputs that are given, and what `with` has replaced. */
  private given: ReadonlyMap<Variable, Operand>;
  private readonly deriving = new Set<Variable>();
  private keys: readonly Operand[] = [];

  /** The lists that a call may give. */
  private readonly lists: readonly string[];

  constructor(given: ReadonlyMap<Variable, Operand>, lists: readonly string[]) {
    this.lists = lists;
    this.given = given;
    this.known = new Map(given);
  }

  variable(variable: Variable): Operand {
    const fallback = (): Operand =>
      variable.is === "input" && variable.input.default !== undefined
        ? JSON.stringify(variable.input.default)
        : this.giveUp();
    const operand =
      this.known.get(variable) ??
      (variable.is === "value" ? this.branches(variable, 0) : this.derived(variable, fallback));
    this.known.set(variable, operand);
    return operand;
  }

  /** Leaves for the interpreter, which names the contradiction, unless the input check is met. */
  guard({ when, holds, actual, required, sense, without }: Check): void {
    const bounded = (): Operand =>
      sense && actual && required && !without
        ? this.compare(this.variable(actual), SENSES[sense], this.variable(required))
        : this.giveUp();
    const met = this.choose(
      when ? this.variable(when) : "true",
      holds ? () => this.variable(holds) : bounded,
      () => "true",
    );
    this.lines.push(`if (!(${met})) return;`);
  }

  /** An input that is not given: what follows from the others, or else `absent`. */
  private derived(variable: InputVariable, absent: () => Operand, present = (value: Operand) => value): Operand {
    const { derivation } = variable;
    if (derivation?.from.some(({ kind }) => this.lists.includes(kind.list))) return this.giveUp();
    if (!derivation?.from.some((each) => this.given.has(each)) || this.deriving.has(variable)) return absent();
    this.deriving.add(variable);
    try {
      return this.branches(derivation.definition, 0, (body) =>
        body.is === "noValue" ? absent() : present(this.node(body)),
      );
    } finally {
      this.deriving.delete(variable);
    }
  }

  private constant(value: unknown): Operand {
    if (!this.constants.includes(value)) this.constants.push(value);
    return `k${this.constants.indexOf(value)}`;
  }

  private giveUp(): never {
    throw new DeadEnd();
  }

  private assign(expression: string, finite = false): Operand {
    const name = `v${this.lines.length}`;
    if (this.lines.length > MOST_LINES) throw new TooLong();
    this.lines.push(`const ${name} = ${expression};${finite ? ` if (${name} - ${name} !== 0) return;` : ""}`);
    return name;
  }

  /** Only the side that is taken runs, so what one side works out is unknown to the other. */
  private choose(condition: Operand, then: () => Operand, otherwise: () => Operand): Operand {
    if (condition === "true" || condition === "false") return condition === "true" ? then() : otherwise();
    const name = `v${this.lines.length}`;
    const { known, given } = this;
    this.lines.push(`let ${name}; if (${condition}) {`);
    const results = [then, otherwise].flatMap((side) => {
      const start = this.lines.length;
      const close = side === then ? "} else {" : "}";
      this.known = new Map(known);
      try {
        const result = side();
        this.lines.push(`${name} = ${result}; ${close}`);
        return [result];
      } catch (error) {
        if (!(error instanceof DeadEnd)) throw error;
        this.lines.splice(start, Infinity, `return; ${close}`);
        return [];
      } finally {
        [this.known, this.given] = [known, given];
      }
    });
    const [first = this.giveUp()] = results;
    return isLiteral(first) && results.every((each) => each === first) ? first : name;
  }

  private branches(definition: Definition, index: number, give = (body: Node) => this.node(body)): Operand {
    const branch = definition.branches[index];
    if (!branch) return this.giveUp();
    return this.choose(
      branch.when ? this.node(branch.when) : "true",
      () => give(branch.body),
      () => this.branches(definition, index + 1, give),
    );
  }

  private compare(a: Operand, operator: Comparison, b: Operand): string {
    return `${this.constant(COMPARISONS[operator])}(${a}, ${b})`;
  }

  private covers(matcher: Matcher, key: Operand): string {
    if (matcher.is === "any") return "true";
    if (matcher.is === "range") {
      const { low, high } = matcher;
      const above = low ? this.compare(key, low.closed ? ">=" : ">", String(low.at)) : "true";
      return `${above} && ${high ? this.compare(key, high.closed ? "<=" : "<", String(high.at)) : "true"}`;
    }
    const test = (choice: string): string => {
      if (choice === "true" || choice === "false") return `${key} === ${choice} || ${key} === "${choice}"`;
      const asText = `${key} === ${JSON.stringify(choice)}`;
      return Number.isFinite(Number(choice))
        ? `(typeof ${key} === "number" ? ${this.compare(key, "==", String(Number(choice)))} : ${asText})`
        : asText;
    };
    return `(${matcher.choices.map(test).join(" || ")})`;
  }

  private lookup({ table, rows, columns, cells }: CompiledTable, keys: Operand[]): Operand {
    if (table.interpolate) return this.giveUp();
    const position = (headings: Matcher[][], offset: number): string =>
      headings.reduceRight(
        (rest, parts, index) => {
          const tests = parts.map((part, each) => this.covers(part, keys[offset + each] as Operand));
          return `${tests.join(" && ") || "true"} ? ${index} : ${rest}`;
        },
        String(rows.length * columns.length),
      );
    const at = this.assign(
      `(${position(rows, 0)}) * ${columns.length} + (${position(columns, table.row_keys.length)})`,
    );
    const nodes = cells.flat().map(({ node }) => node);
    const literals = this.constant(nodes.map((node) => (node.is === "literal" ? node.value : undefined)));
    const from = (start: number): Operand => {
      const index = nodes.findIndex((node, each) => each >= start && node.is !== "literal" && node.is !== "noValue");
      if (index >= 0)
        return this.choose(
          `${at} === ${index}`,
          () => this.node(nodes[index] as Node),
          () => from(index + 1),
        );
      const cell = this.assign(`${literals}[${at}]`);
      this.lines.push(`if (${cell} === undefined) return;`);
      return cell;
    };
    this.keys = keys;
    return from(0);
  }

  private interpolate([argument, ...points]: Node[]): Operand {
    const x = this.node(argument as Node);
    const xs = points.filter((_, index) => index % 2 === 0).map((point) => this.node(point));
    const y = (index: number): Operand => this.node(points[2 * index + 1] as Node);
    this.lines.push(
      `if (${xs
        .slice(1)
        .map((point, index) => `${point} < ${xs[index]}`)
        .join(" || ")}) return;`,
    );
    const from = (index: number): Operand => {
      const point = xs[index];
      if (point === undefined) return this.giveUp();
      const inside = (): Operand =>
        index === 0
          ? this.giveUp()
          : this.assign(
              `${this.constant(between)}(${[x, xs[index - 1], y(index - 1), point, y(index)].join(", ")})`,
              true,
            );
      return this.choose(
        this.compare(x, "==", point),
        () => y(index),
        () => this.choose(`${x} < ${point}`, inside, () => from(index + 1)),
      );
    };
    return from(0);
  }

  private withOverride(node: Extract<Node, { is: "with" }>): Operand {
    const replacement = this.node(node.args[2] as Node);
    const loadCase = node.overridden.is === "value" ? node.overridden.loadCase : undefined;
    if (loadCase && replacement !== "true") return this.giveUp();
    const overrides = [...(loadCase?.overrides ?? [])].map(([each, by]) => [each, this.variable(by)] as const);
    const { given, known } = this;
    this.given = new Map([...given, [node.overridden, replacement], ...overrides]);
    this.known = new Map(this.given);
    const result = this.variable(node.target);
    [this.given, this.known] = [given, known];
    return result;
  }

  /** Carries the greatest key so far, and its result, from each load case to the next. */
  private worst({ cases: [ordinary, ...declared] }: NodeOf<"worst">): Operand {
    const { key: firstKey, result: firstResult } = ordinary as CaseToCompare;
    let [greatest, answer] = [this.node(firstKey), this.node(firstResult)];
    for (const { when, key, result } of declared) {
      const own = this.choose(
        this.node(when),
        () => this.node(key),
        () => greatest,
      );
      if (own === greatest) continue;
      const governs = this.assign(this.compare(own, ">", greatest));
      greatest = this.assign(`${governs} ? ${own} : ${greatest}`);
      answer =
        result === key
          ? greatest
          : this.choose(
              governs,
              () => this.node(result),
              () => answer,
            );
    }
    return answer;
  }

  private operator({ operator, args }: Extract<Node, { is: "operator" }>): Operand {
    const arg = (index: number) => (): Operand => this.node(args[index] as Node);
    const first = arg(0)();
    if (operator === "if") return this.choose(first, arg(1), arg(2));
    if (operator === "and") return this.choose(first, arg(1), () => "false");
    if (operator === "or") return this.choose(first, () => "true", arg(1));
    if (operator === "not")
      return this.choose(
        first,
        () => "false",
        () => "true",
      );
    if (operator === "negate") return this.assign(`0 - (${first})`);
    return this.assign(`(${first}) ${operator === "^" ? "**" : operator} (${arg(1)()})`, true);
  }

  private node(node: Node): Operand {
    switch (node.is) {
      case "literal":
        return JSON.stringify(node.value);
      case "variable":
        return node.via ? this.giveUp() : this.variable(node.variable);
      case "argument":
        return this.keys[node.index] as Operand;
      case "given":
        if (node.via) return this.giveUp();
        if (node.stated || this.given.has(node.variable)) return String(this.given.has(node.variable));
        return this.derived(
          node.variable,
          () => "false",
          () => "true",
        );
      case "listed":
        return this.lists.includes(node.kind.list) ? this.giveUp() : "false";
      case "noValue":
      case "aggregate":
      case "calculation":
        return this.giveUp();
      case "fallback":
        return this.node(node.args[0] as Node);
      case "with":
        return this.withOverride(node);
      case "worst":
        return this.worst(node);
      case "operator":
        return this.operator(node);
      case "interpolate":
        return this.interpolate(node.args);
    }
    const args = node.args.map((arg) => this.node(arg));
    if (node.is === "lookup") return this.lookup(node.table, args);
    if (node.is === "builtin")
      return this.assign(`${this.constant(node.builtin.call)}(${args.join(", ")})`, node.type.base === "number");
    const tests = node.operators.map((operator, index) => {
      const [a, b] = args.slice(index) as [Operand, Operand];
      const types = node.args.map(({ type }) => type.base);
      if (types.every((base) => base === "any")) return this.giveUp();
      if (types.includes("number")) return this.compare(a, operator, b);
      if (operator !== "==" && operator !== "!=") return `${a} ${operator} ${b}`;
      return isLiteral(a) && isLiteral(b) ? String((a === b) === (operator === "==")) : `${a} ${operator}= ${b}`;
    });
    return tests.length === 1 && isLiteral(tests[0] as string) ? (tests[0] as string) : this.assign(tests.join(" && "));
  }
}
