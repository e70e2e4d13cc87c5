// Reads the design spaces, and refuses what the vocabulary does not bear out.

import type { Scalar } from "../../../engine/common/index.ts";
import {
  attempt,
  didYouMean,
  Fault,
  formatValue,
  type Path,
  type Place,
  type Report,
} from "../../../engine/common/index.ts";
import type { DeclaredInput, Kind, RuleData } from "../../../engine/interpreter/index.ts";
import { readField, strictly } from "../../../engine/interpreter/index.ts";
import { loadDesign, type Sizing } from "../../design/load.ts";
import { type Formulas, formulasOf } from "./formulas.ts";
import type { Axis } from "./report.ts";
import { type Given, type LadderRule, SPACES_SCHEMA, type SpaceRule, type SubjectRule } from "./schema.ts";

export const SPACES_FOLDER = "rules/spaces";
const MOST_CASES = 20_000;

/** Inputs in order, each a value or the name of a formula. */
export type Recipe = { input: string; value?: Scalar; formula?: string }[];

export interface SubjectSpace {
  kind: Kind;
  vary: Map<string, Scalar[]>;
  each: Recipe[];
  when?: string;
  given: Recipe;
  ladders: (Omit<LadderRule, "sets"> & { sets: Recipe })[];
}

export interface Space extends Required<Pick<SpaceRule, "title" | "rows" | "along" | "typical" | "labels" | "notes">> {
  id: string;
  columns?: string;
  /** The root first. */
  subjects: [SubjectSpace, ...SubjectSpace[]];
  also: Map<string, Scalar[]>;
  formulas: Formulas;
}

/** Every value that an input can have, if it is a choice or a yes-or-no input. */
export const choicesOf = ({ type, choices }: DeclaredInput): Scalar[] | undefined =>
  type === "boolean" ? [false, true] : type === "choice" ? choices : undefined;

/** An input with the choices that a space tries, and their labels. */
export function axisOf(space: Space, name: string, { title, unit }: DeclaredInput, choices: Axis["choices"]): Axis {
  const ordered = name === space.rows || name === space.along || undefined;
  const plain = (choice: Scalar | null): string => {
    if (choice === null) return "";
    const text =
      typeof choice === "number" ? `${choice.toLocaleString("en")} ${unit ?? ""}`.trim() : formatValue(choice);
    return ordered || (typeof choice === "string" && space.subjects.some(({ vary }) => vary.has(name)))
      ? text
      : `${title[0]?.toLowerCase()}${title.slice(1)} ${text}`;
  };
  const labels = choices.map((each) => space.labels[name]?.[String(each)] ?? plain(each));
  return { input: name, title, unit, choices, labels, ordered, typical: ordered ? undefined : space.typical[name] };
}

/** The sizing of the design data that varies an input. It lends its checks and its measure of steel. */
export const sizingBy = (data: RuleData, kind: Kind, input: string): Sizing | undefined =>
  loadDesign(data).sizings.find((each) => each.kind === kind && each.inputs.includes(input));

type Layer = { rule: SpaceRule; place: Place };

function spaceOf(data: RuleData, id: string, layers: readonly Layer[], report: Report): Space | undefined {
  const { root, kinds } = data.vocabulary;
  const formulas = formulasOf(data, id);
  const subjects = new Map<Kind, SubjectSpace>();
  const subjectOf = (kind: Kind): SubjectSpace => {
    if (!subjects.has(kind)) subjects.set(kind, { kind, vary: new Map(), each: [[]], given: [], ladders: [] });
    return subjects.get(kind) as SubjectSpace;
  };
  const ship = subjectOf(root);
  const [also, typical] = [new Map<string, Scalar[]>(), {} as Space["typical"]];

  for (const { rule, place } of layers) {
    const at = (...path: Path): Place => ({ file: place.file, path: [...place.path, ...path] });
    const declared = (among: readonly Kind[], name: string): DeclaredInput => {
      const input = among.find(({ inputs }) => inputs.has(name))?.inputs.get(name);
      if (input) return input;
      const mend = didYouMean(
        name,
        among.flatMap(({ inputs }) => [...inputs.keys()]),
      );
      throw new Fault("unknown-name", `unknown input "${name}".${mend || " Use one that the vocabulary declares."}`);
    };
    const values = (among: readonly Kind[], name: string, written: Scalar[] | "all", ...path: Path): Scalar[] =>
      attempt(report, at(...path, name), () => {
        const input = declared(among, name);
        const listed = written === "all" ? choicesOf(input) : written;
        if (!listed) throw new Fault("bad-value", `${name} has no choices. List its values.`);
        return [...new Set(listed.map((value) => readField(name, input, value) as Scalar))];
      }) ?? [];
    const recipe = (kind: Kind, given: Given = {}, ...path: Path): Recipe =>
      Object.entries(given).map(([input, value]) => {
        if (typeof value !== "string" || !value.startsWith("="))
          return { input, value: values([kind], input, [value], ...path)[0] };
        attempt(report, at(...path, input), () => declared([kind], input));
        return { input, formula: formulas.add(kind, value.slice(1), at(...path, input)) };
      });
    const addSubject = (kind: Kind, { vary = {}, each, when, given, size }: SubjectRule, ...path: Path): void => {
      const subject = subjectOf(kind);
      for (const [name, written] of Object.entries(vary))
        subject.vary.set(name, values([kind], name, written, ...path, "vary"));
      if (each) subject.each = each.map((row, index) => recipe(kind, row, ...path, "each", index));
      if (when) subject.when = formulas.add(kind, when, at(...path, "when"));
      const steps = [...subject.given, ...recipe(kind, given, ...path, "given")];
      subject.given = [...new Map(steps.map((step) => [step.input, step])).values()];
      if (kind === root && (size || each))
        report(at(...path), "bad-value", 'only members have "each" and "size". Remove it here.');
      subject.ladders =
        size?.map((ladder, index) => {
          const here = [...path, "size", index];
          values([kind], ladder.by, [ladder.from, ladder.to], ...here);
          if ((ladder.step === undefined) === (ladder.ratio === undefined) || ladder.to < ladder.from)
            report(
              at(...here),
              "bad-value",
              'sizes rise from "from" to "to", by either a "step" or a "ratio". Give one.',
            );
          if (!ladder.checks && !sizingBy(data, kind, ladder.by))
            report(
              at(...here),
              "missing-field",
              `no sizing of a ${kind.id} varies ${ladder.by}, so this needs "checks".`,
            );
          return { ...ladder, sets: recipe(kind, ladder.sets, ...here, "sets") };
        }) ?? subject.ladders;
      const cases = [...subject.vary.values()].reduce((count, { length }) => count * length, subject.each.length);
      if (cases > MOST_CASES) report(at(...path), "too-large", `this has over ${MOST_CASES} combinations. Vary less.`);
    };
    for (const [name, subject] of Object.entries(rule.subjects ?? {})) {
      const kind = kinds.get(name);
      if (kind) addSubject(kind, subject, "subjects", name);
      else
        report(
          at("subjects", name),
          "unknown-name",
          `unknown kind of subject "${name}".${didYouMean(name, kinds.keys())}`,
        );
    }
    for (const [name, written] of Object.entries(rule.also ?? {}))
      also.set(name, values([...subjects.keys()], name, written, "also"));
    for (const [name, written] of Object.entries(rule.typical ?? {}))
      typical[name] = values([root], name, [written], "typical")[0] as Scalar;
  }

  const head: SpaceRule = Object.assign({}, ...layers.map(({ rule }) => rule));
  const { title = id, rows = "", along = "", columns } = head;
  const place = (layers.at(-1) as Layer).place;
  const all = [...subjects.values()] as Space["subjects"];
  const expect = (holds: boolean, message: string): void => (holds ? undefined : report(place, "bad-value", message));
  expect(ship.vary.has(rows), `"rows" must name an input that the ${root.id} varies.`);
  expect(ship.vary.has(along) && along !== rows, `"along" must name another input that the ${root.id} varies.`);
  expect(
    columns === undefined || all.some(({ vary }) => vary.has(columns)),
    '"columns" must name an input that is varied.',
  );
  for (const [name, value] of Object.entries(typical))
    expect(ship.vary.get(name)?.includes(value) === true, `the typical ${name} must be among those that are varied.`);
  for (const name of also.keys())
    expect(!all.some(({ vary }) => vary.has(name)), `${name} is varied already. Add the value under "vary".`);
  const labels = Object.assign({}, ...layers.map(({ rule }) => rule.labels));
  const notes = layers.flatMap(({ rule }) => rule.notes ?? []);
  return { id, title, rows, columns, along, subjects: all, also, typical, labels, notes, formulas };
}

const loaded = new WeakMap<RuleData, Space[]>();

/** Reads the design spaces. Throws an IceRulesError if one of their files has a fault. */
export function loadSpaces(data: RuleData): Space[] {
  const spaces =
    loaded.get(data) ??
    strictly((problems) => {
      const layers = new Map<string, Layer[]>();
      for (const file of data.source.list(SPACES_FOLDER)) {
        const content = data.source.read<{ spaces: Record<string, SpaceRule> }>(file, SPACES_SCHEMA, problems);
        for (const [id, rule] of Object.entries(content?.spaces ?? {})) {
          const [earlier, layer] = [layers.get(id) ?? [], { rule, place: { file, path: ["spaces", id] } }];
          // What adds to a space comes after what declares it, whatever their files are called.
          layers.set(id, rule.rows ? [layer, ...earlier] : [...earlier, layer]);
        }
      }
      return [...layers].flatMap(([id, each]) => spaceOf(data, id, each, data.source.reporter(problems)) ?? []);
    });
  for (const { formulas } of spaces) formulas.program();
  loaded.set(data, spaces);
  return spaces;
}
