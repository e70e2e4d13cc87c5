// The choices that amendments add to inputs. Any ship file may use one, and only the editions that have it answer.

import type { Amendment } from "../../../common/model.ts";
import { didYouMean, type Problem } from "../../../common/problems.ts";
import { amendmentFiles, type FiledAmendment, rulebookIds } from "./amendments.ts";
import type { DeclaredInput, Kind } from "./kind.ts";
import { SCHEMAS } from "./schemas.ts";
import type { Source } from "./source.ts";

function addChoices(input: DeclaredInput, choices: readonly string[], file: string): DeclaredInput {
  const { choices: known = [], added = {} } = input;
  const fresh = choices.filter((choice) => !known.includes(choice) || Object.hasOwn(added, choice));
  const files = fresh.map((choice) => [choice, [...(known.includes(choice) ? (added[choice] ?? []) : []), file]]);
  return { ...input, choices: [...new Set([...known, ...choices])], added: { ...added, ...Object.fromEntries(files) } };
}

export function loadChoices(source: Source, kinds: ReadonlyMap<string, Kind>, problems: Problem[]): void {
  const report = source.reporter(problems);
  // Few amendments add a choice, and parsing them all would slow every start.
  const files = rulebookIds(source)
    .flatMap((id) => amendmentFiles(source, id))
    .filter((file) => /\bchoices["']?\s*:/.test(source.files[file] ?? ""));
  for (const file of files) {
    const { choices = {} } = source.read<Amendment>(file, SCHEMAS.amendment, problems) ?? {};
    for (const [group, inputs] of Object.entries(choices)) {
      for (const id of group.split(",").map((part) => part.trim())) {
        const kind = kinds.get(id);
        const refuse = (message: string, ...path: string[]): void =>
          report({ file, path: ["choices", group, ...path] }, "unknown-name", message);
        if (!kind) refuse(`unknown kind of subject "${id}". The kinds are: ${[...kinds.keys()].join(", ")}.`);
        for (const [name, added] of kind ? Object.entries(inputs) : []) {
          const input = kind?.inputs.get(name);
          if (input?.choices) kind?.inputs.set(name, addChoices(input, added, file));
          else
            refuse(
              `a ${id} has no input "${name}" with choices.${didYouMean(name, input ? [] : (kind?.inputs.keys() ?? []))}`,
              name,
            );
        }
      }
    }
  }
}

/** The choices of an input that only other amendments than these have. */
export const foreignChoices = ({ added = {} }: DeclaredInput, amendments: readonly FiledAmendment[]): string[] =>
  Object.entries(added).flatMap(([choice, files]) =>
    amendments.some(({ file }) => files.includes(file)) ? [] : choice,
  );
