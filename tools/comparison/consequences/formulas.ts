// The formulas of a design space, compiled as clauses so that they get the same language and the same refusals.

import type { Scalar } from "../../../engine/common/index.ts";
import { IceRulesError, NoValue, type Place } from "../../../engine/common/index.ts";
import type { Definition, Entry, Inputs, Kind, Program, RuleData, Ship } from "../../../engine/interpreter/index.ts";
import { Run, reasonOf } from "../../../engine/interpreter/index.ts";

export interface Formulas {
  /** Gives the name by which to ask for it. */
  add(kind: Kind, formula: string, place: Place): string;
  program(): Program;
  /** For the root, `inputs` are the ship's own. */
  value(name: string, kind: Kind, inputs: Inputs, ship: Inputs): Scalar;
}

/** A ship made of these inputs and lists, without reading a file. */
export const shipOf = (inputs: Inputs, lists: Ship["lists"] = {}): Ship => ({
  inputs,
  lists,
  obligations: new Map(),
  earlyAdoption: [],
});

/** An empty set of formulas for the design space with this id. */
export function formulasOf(data: RuleData, space: string): Formulas {
  const base = new Map<string, Entry>();
  const manifest = { id: `spaces/${space}`, title: "Design space", publication: "", held_to: "" };
  let compiled: Program | undefined;
  const program = (): Program => {
    compiled ??= data.program(
      data.edition({ manifest, base, staged: new Map(), borrowed: new Map(), amendments: [] }, []),
    );
    return compiled;
  };
  return {
    program,
    add(kind, formula, place) {
      const id = `formula_${base.size + 1}`;
      base.set(id, { item: { id, clause: id, title: id, for: kind.id, values: { [id]: { formula } } }, place });
      return id;
    },
    value(name, kind, inputs, ship) {
      const definition = program().scopes.get(kind.id)?.values.get(name) as Definition;
      const { outcome } = new Run(program(), shipOf(ship)).subject(kind, { id: "", inputs }).read(definition);
      if (!(outcome instanceof NoValue)) return outcome as Scalar;
      const message = `this formula has no value: ${reasonOf(outcome)}. It may use only the inputs before it.`;
      throw new IceRulesError("rules", [
        { ...data.source.locate((base.get(name) as Entry).place), code: "bad-value", message },
      ]);
    },
  };
}
