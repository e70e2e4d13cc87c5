// What a reader must know before trusting any figure of a result, although it does not change the verdict.
import type { Ship } from "../../interpreter/2-validate/ship/ship.ts";
import type { Program, Variable } from "../../interpreter/4-compile/program.ts";
import { reachOfAll } from "./reach.ts";

/** What an answer has used: its edition, and the inputs that it can read if those are not all of the edition's. */
interface Use {
  program: Program;
  reads?: ReadonlySet<Variable>;
}

/** A part of the ship may have a lower class than the rest, and the ship as a whole then has no higher one. */
function loweredClasses({ inputs }: Ship, { program, reads = program.used }: Use): string[] {
  return [...program.root.inputs.values()].flatMap((variable) => {
    const { name, limits, choices = [] } = variable.input;
    if (limits === undefined || !reads.has(variable)) return [];
    const [own, whole] = [inputs[name], inputs[limits]];
    if (whole === undefined || choices.indexOf(String(own)) <= choices.indexOf(String(whole))) return [];
    return `The ship's class is ${own}, not ${whole}, because ${name} is ${own}.`;
  });
}

/** Takes a ship and what an answer has used, and returns the names of the sample values and rows among that. */
export function samplesInUse({ samples = [], overridden }: Ship, use?: Use): string[] {
  if (samples.length === 0 || !use) return samples.map(({ name }) => name);
  const { root, scopes, used } = use.program;
  const reads = use.reads ?? reachOfAll(used);
  const isUsed = ({ name, kind }: (typeof samples)[number]): boolean => {
    if (kind !== undefined) return [...(scopes.get(kind)?.inputs.values() ?? [])].some((each) => reads.has(each));
    const variable = root.inputs.get(name);
    // A date picks the edition.
    return (
      !overridden?.has(`${root.kind.id} ${name}`) &&
      (!variable || variable.input.type === "date" || reads.has(variable))
    );
  };
  return samples.filter(isUsed).map(({ name }) => name);
}

/**
 * Gives the cautions about a ship, as a field to spread into a result. The field is left out if there are none. Each
 * caution begins with one short sentence, which is shown right after the verdict.
 */
export function cautionsOf(ship: Ship | undefined, use?: Use): { cautions?: string[] } {
  if (!ship) return {};
  const { length } = samplesInUse(ship, use);
  const cautions = [
    ...(length > 0
      ? [`${length} SAMPLE ${length > 1 ? "values are" : "value is"} in use, so this is not your ship.`]
      : []),
    ...(use ? loweredClasses(ship, use) : []),
    ...(ship.measured?.caveat ? [ship.measured.caveat] : []),
  ];
  return cautions.length > 0 ? { cautions } : {};
}
