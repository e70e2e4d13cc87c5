// Which clauses, tables and inputs a clause reads, from the compiled edition.
import {
  type Condition,
  childrenOf,
  factsOf,
  type InputVariable,
  type Node,
  type Program,
  type Variable,
} from "../../../../engine/interpreter/index.ts";

export interface Dependencies {
  /** The ids of clauses and tables. */
  items: Set<string>;
  inputs: Set<InputVariable>;
}

function addVariable(reads: Dependencies, variable: Variable): void {
  if (variable.is === "input") reads.inputs.add(variable);
  else reads.items.add(variable.clause.id);
}

function addNode(reads: Dependencies, node: Node): void {
  if (node.is === "variable" || node.is === "given") addVariable(reads, node.variable);
  else if (node.is === "with") addVariable(reads, node.target);
  else if (node.is === "lookup") reads.items.add(node.table.table.id);
  for (const child of childrenOf(node)) addNode(reads, child);
}

function addCondition(reads: Dependencies, condition: Condition | undefined): void {
  for (const fact of factsOf(condition)) addVariable(reads, fact);
}

/** What each clause reads directly, by its id, in the order of the edition. */
export function dependenciesOf(program: Program): Map<string, Dependencies> {
  const all = new Map<string, Dependencies>();
  for (const clause of program.edition.clauses) {
    const reads: Dependencies = { items: new Set(), inputs: new Set() };
    addCondition(reads, program.conditions.get(clause));
    for (const { variables, checks } of program.scopes.values()) {
      const branches = variables.flatMap((variable) =>
        variable.is === "value" && variable.clause === clause ? variable.branches : [],
      );
      for (const node of branches.flatMap(({ when, body }) => (when ? [when, body] : [body]))) addNode(reads, node);
      for (const check of checks.values()) if (check.clause === clause) addCondition(reads, check.applies);
    }
    reads.items.delete(clause.id);
    all.set(clause.id, reads);
  }
  return all;
}
