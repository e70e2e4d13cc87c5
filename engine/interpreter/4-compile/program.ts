// A compiled edition, in which every name is resolved and every type is checked. This is what the evaluator runs.

import type { Calculation } from "../../common/calculation.ts";
import type { CalculationRule, CheckRule, Clause, Erratum, Scalar, Sense, Table, Value } from "../../common/model.ts";
import type { NoValue } from "../../common/no-value.ts";
import type { Comparison } from "../../common/numbers.ts";
import type { Place } from "../../common/problems.ts";
import type { Aggregate, BaseType, Builtin } from "../1-read/formula/functions.ts";
import type { Operator, Tree } from "../1-read/formula/tree.ts";
import type { DeclaredInput, Kind, Vocabulary } from "../2-validate/rules/vocabulary.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";
import { nameAfter } from "../3-consolidate/rename.ts";
import type { Matcher } from "./headings.ts";

/** `any` is the type of a status, and of whatever failed to compile. */
export interface Type {
  base: BaseType | "any";
  choices?: readonly string[];
}

/** Something to list with every result that depends on it. */
export interface Annotation {
  kind: "assumption" | "note" | "erratum";
  text: string;
  clause?: string;
  erratum?: Erratum;
  /** For a default that was used. */
  default?: { input: string; value: Value; unit?: string };
}

export const NO_ANNOTATIONS: readonly Annotation[] = [];

/** Anything whose result a subject caches. */
export interface Cacheable {
  /** Its position in the cache of each subject. It is -1 until the first subject needs one. */
  cacheIndex: number;
}

export interface InputVariable extends Cacheable {
  is: "input";
  name: string;
  kind: Kind;
  /** Its position among the variables of its scope. */
  index: number;
  type: Type;
  input: DeclaredInput;
  /** The key under which a subject's inputs mark it as out of date. */
  staleName: string;
  /** The choices that amendments add, and that this edition lacks. */
  foreign?: readonly string[];
  /** The assumption made when its default is used. */
  assumed: readonly Annotation[];
  /** Gives it where it is not given and one of `from` is. */
  derivation?: { from: readonly InputVariable[]; definition: Definition };
}

/** An input that an input check compares. */
export interface Field {
  variable: InputVariable;
  /** The input that names the member whose field it is. */
  via?: InputVariable;
  /** It is the field of each member of a list. */
  listed?: boolean;
}

export interface Branch {
  when?: Node;
  body: Node;
  annotations: readonly Annotation[];
}

/** How a result names a load case. */
export interface LoadCaseLabel {
  name: string;
  title: string;
}

/** Another situation in which a subject is evaluated, with some of its values or inputs replaced. */
export interface LoadCase extends Cacheable {
  label: LoadCaseLabel;
  when: Definition;
  /** The formulas under `overrides`. They are evaluated for the subject outside this case. */
  replacements: Definition[];
  /** The same, by the variable that each replaces. It is filled as they are resolved. */
  overrides: Map<Variable, Definition>;
  /** Listed with a result wherever the case applies. */
  annotations: readonly Annotation[];
}

/** One load case within a call of `worst` or `at_worst`. For `worst`, `key` and `result` are the same node. */
export interface CaseToCompare extends Pick<LoadCase, "label" | "annotations"> {
  when: Node;
  key: Node;
  result: Node;
}

/** A value, an entry under `where`, or a part of a check. */
export interface Definition extends Cacheable {
  is: "value";
  name: string;
  kind: Kind;
  index: number;
  type: Type;
  clause: Clause;
  title?: string;
  symbol?: string;
  unit?: string;
  /** Reported by `check`. */
  listed: boolean;
  /** Known only inside one value or check. */
  local: boolean;
  branches: Branch[];
  /** Gives the id of the clause to cite in place of its own. */
  cites?: Definition;
  /** Set when the value declares a load case. */
  loadCase?: LoadCase;
  annotations: readonly Annotation[];
  place: Place;
}

export type Variable = InputVariable | Definition;

/** One formula, for the subject and for each member of a list. Only members for which the two agree are counted. */
export interface AggregateKey {
  own: Node;
  each: Node;
}

/** A formula's node with its meaning; `tree` is how it was written. */
export type Node = { type: Type; tree: Tree } & (
  | { is: "literal"; value: Scalar }
  | { is: "variable"; variable: Variable; via?: InputVariable }
  | { is: "argument"; index: number }
  | { is: "noValue"; noValue: NoValue }
  /** With `stated`, a derived input does not count. With `current`, nor does one that is kept from before a change. */
  | { is: "given"; variable: InputVariable; via?: InputVariable; stated: boolean; current?: boolean }
  | { is: "listed"; kind: Kind }
  | { is: "operator"; operator: Operator; args: Node[] }
  | { is: "compare"; operators: Comparison[]; args: Node[] }
  | { is: "builtin"; builtin: Builtin; args: Node[] }
  | { is: "interpolate"; args: Node[] }
  | { is: "fallback"; args: Node[] }
  /** When `overridden` is a load case, the three written arguments are followed by what the case overrides. */
  | { is: "with"; target: Variable; overridden: Variable; args: Node[] }
  /** The written arguments are followed by the nodes of the declared `cases`. */
  | { is: "worst"; cases: CaseToCompare[]; args: Node[] }
  | { is: "calculation"; call: CalculationCall; args: Node[]; cacheIndex: number }
  | { is: "lookup"; table: CompiledTable; args: Node[]; place: Place }
  | ({ is: "aggregate"; name: Aggregate; kind: Kind; args: Node[]; filter?: Node; key?: AggregateKey } & Cacheable)
);

/** The nodes of one kind. */
export type NodeOf<K extends Node["is"]> = Extract<Node, { is: K }>;

export interface Cell {
  node: Node;
  annotations: readonly Annotation[];
}

export interface CompiledTable {
  table: Table;
  /** One matcher a key, for each row and each column. A table with one unkeyed column has no column key. */
  rows: Matcher[][];
  columns: Matcher[][];
  /** The names of its arguments, in order. */
  keys: string[];
  cells: Cell[][];
}

export type Test = "in" | "notIn" | "has" | Sense;

/** One test of one fact. */
export interface Leaf<Fact = Variable> {
  fact: Fact;
  test: Test;
  values: Scalar[];
}

type Group<Fact> = { all: Condition<Fact>[] } | { any: Condition<Fact>[] };

/** An `applies`: tests of the ship's inputs and values, joined by "all" and "any". */
export type Condition<Fact = Variable> = Leaf<Fact> | Group<Fact>;

export interface Check {
  name: string;
  kind: Kind;
  clause: Clause;
  rule: CheckRule;
  title: string;
  applies?: Condition;
  sense?: Sense;
  when?: Definition;
  actual?: Definition;
  required?: Definition;
  holds?: Definition;
  /** An input check is made where all its `fields` are given, and names those `alongside` too. */
  fields: readonly Field[];
  alongside: readonly Field[];
  /** `required` is what the rules come to without this input. */
  without?: InputVariable;
  /** Set while its formulas are still to be resolved, in a program for one name. */
  prepare?: () => void;
  cites?: Definition;
  annotations: readonly Annotation[];
}

/** What an edition defines for one kind of subject. */
export interface Scope {
  kind: Kind;
  inputs: Map<string, InputVariable>;
  values: Map<string, Definition>;
  checks: Map<string, Check>;
  /** The edition's renames, by which data outside the rulebook still finds its values. */
  renames: Edition["renames"];
  /** Every variable of the kind, local ones included, by index. */
  variables: Variable[];
  /** How many positions a subject's cache has so far. They are given on first use, so a query's caches stay small. */
  cacheLayout: { size: number };
}

export interface Program {
  edition: Edition;
  vocabulary: Vocabulary;
  root: Scope;
  /** By the id of the kind, the root first. */
  scopes: Map<string, Scope>;
  tables: Map<string, CompiledTable>;
  /** The conditions of clauses and of outline entries, by the object that has them. */
  conditions: Map<object, Condition>;
  /** The inputs that the edition reads. */
  used: Set<InputVariable>;
  /** A program of its own over the same inputs, so that its names never clash with a rulebook's. */
  inputChecks?: Program;
  /** The day of assessment, on the copy of a program that reads it. */
  asOf?: string;
}

/** The input through which formulas read the day of assessment. */
export const ASSESSMENT_DATE = "assessment_date";

/** Takes an erratum and the number of its clause or table, and returns the annotation that results list for it. */
export function erratumAnnotation(clause: string, { printed, used, why }: Erratum): Annotation {
  const sentence = (text: unknown): string => String(text).trim().replace(/\.?$/, ".");
  const text = `In our copy of the text: ${sentence(printed)} Used: ${sentence(used)} ${sentence(why)}`;
  return { kind: "erratum", clause, text, erratum: { printed: String(printed), used: String(used), why } };
}

/** Returns the nodes directly under a node. The cells of a table are not among those of a lookup. */
export function childrenOf(node: Node): Node[] {
  if (node.is === "aggregate" && node.filter) return [...node.args, node.filter, ...(node.key ? [node.key.each] : [])];
  return "args" in node ? node.args : [];
}

/** Returns the value of a scope that has this name, or that had it before an amendment renamed it. */
export const valueNamed = (scope: Scope | undefined, name: string): Definition | undefined =>
  scope?.values.get(name) ?? (scope?.renames.length ? scope.values.get(nameAfter(scope.renames, name)) : undefined);

/** Returns the value of a scope that has this name, or else the input. */
export const variableNamed = (scope: Scope | undefined, name: string): Variable | undefined =>
  valueNamed(scope, name) ?? scope?.inputs.get(name);

/** The conditions directly under an "all" or an "any". */
export const partsOf = <Fact>(group: Group<Fact>): Condition<Fact>[] => ("all" in group ? group.all : group.any);

/** Every test in a condition, in the order in which they are written. */
export const leavesOf = <Fact>(condition: Condition<Fact>): Leaf<Fact>[] =>
  "fact" in condition ? [condition] : partsOf(condition).flatMap(leavesOf);

/** Returns the inputs and values that a condition tests, once for each test. */
export const factsOf = (condition?: Condition): Variable[] =>
  condition ? leavesOf(condition).map(({ fact }) => fact) : [];

/** One result of a calculation. */
export interface CalculationCall {
  name: string;
  rule: CalculationRule;
  /** Absent where the rules were loaded without its code. */
  calculate?: Calculation;
  result: string;
  /** What it reads from the calling subject, by the names under `takes`. */
  takes: [string, Node][];
  /** `includesCaller` is false where the caller is the thing that the members name. */
  group?: { by: InputVariable; takes: [string, Node][]; includesCaller: boolean };
}
