// The package's formulas are written for the units of the package's inputs, so an editor's copy must keep those.

import type { Input, VocabularyFile } from "../../../common/model.ts";
import type { Problem } from "../../../common/problems.ts";
import { ratio, unitOf } from "../../../common/unit.ts";
import { SCHEMAS } from "./schemas.ts";
import type { Source } from "./source.ts";
import { keptBeneath } from "./vocabulary.ts";

function inputsIn(source: Source, file: string): { group: string; kinds: string[]; name: string; input: Input }[] {
  const { inputs = {} } = source.read<VocabularyFile>(file, SCHEMAS.vocabulary, []) ?? {};
  return Object.entries(inputs).flatMap(([group, declared]) =>
    Object.entries(declared).map(([name, input]) => ({ group, kinds: group.split(/\s*,\s*/), name, input })),
  );
}

/** Adds a problem for each input that an editor's copy of a vocabulary file gives another unit than the package does. */
export function checkCopiedUnits(source: Source, problems: Problem[]): void {
  for (const file of source.list("rules/vocabulary")) {
    const original = keptBeneath(file) ?? "";
    if (!(original in source.files)) continue;
    const packaged = inputsIn(source, original);
    for (const { group, kinds, name, input } of inputsIn(source, file)) {
      const unit = packaged.find((each) => each.name === name && each.kinds.some((kind) => kinds.includes(kind)))?.input
        .unit;
      if (!unit || !input.unit || ratio(unitOf(input.unit), unitOf(unit)) === 1) continue;
      source.reporter(problems)(
        { file, path: ["inputs", group, name, "unit"] },
        "unit-mismatch",
        `the formulas of the included rulebooks read ${name} in ${unit}, so it cannot be declared in ${input.unit}. ` +
          `Write "unit: ${unit}". A ship file can still give another unit after the number.`,
      );
    }
  }
}
