// What the rule data offers to choose from.

import { dayBefore, type Manifest } from "../../../../engine/common/index.ts";
import {
  fileKey,
  loadAmendments,
  loadRules,
  type Memo,
  manifestFile,
  type RuleData,
  type RuleFiles,
  SCHEMAS,
  type Vocabulary,
} from "../../../../engine/interpreter/index.ts";

export interface Book {
  id: string;
  title: string;
  /** Oldest first, then drafts. `suffix` follows the id to name the edition. */
  editions: { suffix: string; label: string; draft?: boolean }[];
  /** The amendments that a ship may adopt early. */
  adoptable: { id: string; title: string }[];
}

export interface Catalogue {
  vocabulary: Vocabulary;
  books: Book[];
}

export interface Loaded {
  data: RuleData;
  memo: Memo;
}

/** What was parsed of `earlier` that still holds for these files. */
export function memoFor(files: RuleFiles, earlier?: Loaded): Memo {
  const same = Object.keys(files).filter((file) => files[file] === earlier?.data.source.files[file]);
  const keys = new Set(same.map(fileKey));
  return new Map([...(earlier?.memo ?? [])].filter(([key]) => keys.has(key) || /^(formula|item) /.test(key)));
}

export function load(files: RuleFiles, earlier?: Loaded): Loaded {
  const memo = memoFor(files, earlier);
  return { data: loadRules(files, { memo }), memo };
}

/** Faults are passed over here, so that an unsound rulebook can still be chosen, and its faults then shown. */
function bookOf({ source }: RuleData, id: string): Book {
  const manifest = source.read<Manifest>(manifestFile(id), SCHEMAS.rulebook, []);
  const amendments = loadAmendments(source, id, []);
  const days = [
    ...new Set(amendments.flatMap(({ effective }) => (Date.parse(effective ?? "") ? (effective ?? []) : []))),
  ];
  const base = manifest?.held_from ?? (days[0] ? dayBefore(days[0]) : manifest?.held_to);
  const titlesOn = (day: string): string[] =>
    amendments.filter(({ effective }) => effective === day).map(({ title }) => title);
  return {
    id,
    title: manifest?.title ?? id,
    editions: [
      ...(base && !days.includes(base) ? [{ suffix: `@${base}`, label: `${base}, base edition` }] : []),
      ...days.map((day) => ({ suffix: `@${day}`, label: `${day}, ${titlesOn(day).join("; ")}` })),
      ...amendments
        .filter(({ effective }) => !effective)
        .map((draft) => ({
          suffix: `${days.length > 0 || base ? `@${days.at(-1) ?? base}` : ""}+${draft.id}`,
          label: `Draft, ${draft.title}`,
          draft: true,
        })),
    ],
    adoptable: amendments.filter((each) => each.early_adoption).map((each) => ({ id: each.id, title: each.title })),
  };
}

export function catalogueOf(data: RuleData): Catalogue {
  return { vocabulary: data.vocabulary, books: data.rulebookIds.map((id) => bookOf(data, id)) };
}
