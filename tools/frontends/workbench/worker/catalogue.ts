// What the rule data offers to choose from.

import {
  editionDays,
  fileKey,
  loadAmendments,
  loadManifest,
  loadRules,
  type Memo,
  type RuleData,
  type RuleFiles,
  type Vocabulary,
} from "../../../../engine/interpreter/index.ts";
import { CALCULATIONS } from "../../../grillage/calculations.ts";

export interface Book {
  id: string;
  title: string;
  /** Oldest first, then drafts. `suffix` follows the id to name the edition. */
  editions: { suffix: string; label: string; draft?: boolean }[];
  /** Its amendments and drafts, in the order in which they are applied. */
  amendments: { id: string; title: string; effective?: string }[];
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

/** Returns the parsed data of `earlier` that is still valid for these files. */
export function memoFor(files: RuleFiles, earlier?: Loaded): Memo {
  const same = Object.keys(files).filter((file) => files[file] === earlier?.data.source.files[file]);
  const keys = new Set(same.map(fileKey));
  return new Map([...(earlier?.memo ?? [])].filter(([key]) => keys.has(key) || /^(formula|item) /.test(key)));
}

/** Opens the rule files. What was parsed for `earlier` is used again where a file is unchanged. */
export function load(files: RuleFiles, earlier?: Loaded): Loaded {
  const memo = memoFor(files, earlier);
  return { data: loadRules(files, { memo, calculations: CALCULATIONS }), memo };
}

/** Errors are ignored here, so that a rulebook with an error can still be chosen and its errors then shown. */
function bookOf({ source }: RuleData, id: string): Book {
  const manifest = loadManifest(source, id, []);
  const amendments = loadAmendments(source, id, []);
  const days = editionDays({ manifest, amendments });
  const latest = days.at(-1)?.day;
  return {
    id,
    title: manifest?.title ?? id,
    editions: [
      ...days.map(({ day, amendments: fresh }) => ({
        suffix: `@${day}`,
        label: `${day}, ${fresh.map(({ title }) => title).join("; ") || "base edition"}`,
      })),
      ...amendments
        .filter(({ effective }) => !effective)
        .map((draft) => ({
          suffix: `${latest ? `@${latest}` : ""}+${draft.id}`,
          label: `Draft, ${draft.title}`,
          draft: true,
        })),
    ],
    amendments: amendments.map(({ id, title, effective }) => ({ id, title, effective })),
    adoptable: amendments.filter((each) => each.early_adoption).map((each) => ({ id: each.id, title: each.title })),
  };
}

/** Returns the vocabulary, and the rulebooks and editions that the user can choose from. */
export function catalogueOf(data: RuleData): Catalogue {
  return { vocabulary: data.vocabulary, books: data.rulebookIds.map((id) => bookOf(data, id)) };
}
