import type { Value } from "../../common/model.ts";
import { NoValue, type NoValueStatus } from "../../common/no-value.ts";
import { usageError } from "../../common/problems.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import { variableNamed } from "../../interpreter/4-compile/program.ts";
import { decide } from "../../interpreter/5-evaluate/applies.ts";
import { noValueFields } from "../../interpreter/5-evaluate/evaluate-check.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, selectEdition, selectedProgram } from "../../interpreter/6-select/select.ts";

interface Open {
  status?: NoValueStatus;
  reason?: string;
}

export interface OutlineSection extends Open {
  heading: string;
  level: number;
  text?: string;
  reference?: string;
  values: (Open & { name: string; title: string; unit?: string; value?: Value; assumed?: boolean })[];
}

export interface Outline extends Open {
  title: string;
  clause: string;
  sections: OutlineSection[];
}

/**
 * Takes a ship, and returns the outline of each document that its edition prescribes. The ship's values are filled in,
 * and the sections that do not apply are marked.
 */
export async function outlines(data: RuleData, ship: Ship, options: EditionOptions): Promise<Outline[]> {
  const program = selectedProgram(data, selectEdition(data, options, ship));
  const { root } = new Run(program, ship);
  const openFields = (owner: object): Open => {
    const { noValue } = decide(root, program.conditions.get(owner));
    return noValue ? { status: noValue.status, reason: noValueFields(noValue).reason } : {};
  };
  const filled = (name: string): OutlineSection["values"] => {
    const variable = variableNamed(program.root, name);
    if (!variable) return [];
    const { title = name, unit } = variable.is === "input" ? variable.input : variable;
    const { outcome, annotations } = root.read(variable);
    if (outcome instanceof NoValue)
      return [{ name, title, status: outcome.status, reason: noValueFields(outcome).reason }];
    return [
      {
        name,
        title,
        unit,
        value: outcome,
        assumed: annotations.some(({ kind }) => kind === "assumption") || undefined,
      },
    ];
  };
  const found: Outline[] = [];
  for (const clause of program.edition.clauses.filter(({ outline }) => outline)) {
    const sections: OutlineSection[] = [];
    let excluded: (Open & { level: number }) | undefined;
    for (const entry of clause.outline ?? []) {
      const { heading, level = 1, text, reference, values = [] } = entry;
      if (excluded && level <= excluded.level) excluded = undefined;
      const open = excluded ?? openFields(entry);
      if (open.status === "not-applicable") excluded ??= { ...open, level };
      sections.push({ ...open, heading, level, text, reference, values: excluded ? [] : values.flatMap(filled) });
    }
    found.push({ title: clause.title, clause: clause.clause, ...openFields(clause), sections });
  }
  if (found.length > 0) return found;
  throw usageError(
    "usage",
    `${program.edition.rulebook.manifest.title} prescribes no document to outline. Try another rulebook.`,
  );
}
