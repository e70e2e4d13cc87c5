// The files that `amend` makes, as text.

import { type Change, type Example, today } from "../../../engine/common/index.ts";
import { type Edition, originFor, type RuleData, type Source, sameContent } from "../../../engine/interpreter/index.ts";
import { digitsIn } from "../../publication/index.ts";
import { NO_REASON, testExamples } from "../lint/index.ts";
import { schemaLine, yamlFile } from "../yaml.ts";
import { deriveAmendment, itemsInCopy, verifyAmendment } from "./amend.ts";
import type { Items } from "./changes.ts";
import { type Chooser, mergeChoosing } from "./choices.ts";
import { COPY, copyOf, itemsOf, originOf, readCopy } from "./copy.ts";
import { keepingRemarks, withFields, withTypedDigits } from "./draft-text.ts";
import type { Merged, Question } from "./update.ts";

/** The text of each file of an editable copy. `schema` gives the address by which a file finds its schema. */
export function copyTexts(
  data: RuleData,
  edition: Edition,
  split: boolean,
  schema: (file: string, name: string) => string,
): Map<string, string> {
  const guide = [
    `# A copy of ${edition.rulebook.manifest.id} to edit. "icerules amend --from" turns your edits into an amendment.`,
    "# Keep each id, even where you renumber. What you take out is deleted from the rules.",
  ];
  const files = [...copyOf(edition, originOf(data, edition), split)];
  return new Map(
    files.map(([file, content]) => {
      const name = file === COPY.head ? "copy" : file.startsWith("tables/") ? "table" : "clauses";
      return [file, yamlFile([schemaLine(schema(file, name)), ...(name === "copy" ? guide : [])], content)];
    }),
  );
}

export interface Request {
  id: string;
  /** The draft as it stands, or a new one. */
  text: string;
  reason?: string;
  /** Makes `retires` the list of the examples that the changes outdate. */
  retire?: boolean;
  /** The rule data with this text as the draft. */
  dataWith(text: string): RuleData;
  /** Settles a conflict between an edit in the copy and a later change to the rules. */
  choose?: Chooser;
}

export interface Drafted {
  text: string;
  changes: Change[];
  /** The examples that passed before the draft and fail with it, as `retires` names them. */
  outdated: string[];
  /** Set if the rules have changed since the copy was made, and the edits were merged with that. */
  merged?: Merged;
}

const question = ({ from, given, expect = {}, checks = {} }: Example): unknown => [
  from,
  given,
  Object.keys(expect),
  Object.keys(checks),
];
const sameCase = (a: Example, b: Example): boolean => sameContent(question(a), question(b));

/** For each clause or table of a copy, its numbers that were typed with trailing zeros. */
function digitsTypedIn(copy: Source): (id: string) => string[] {
  const entries = readCopy(copy, [])?.entries;
  return (id) => {
    const item = entries?.get(id)?.item;
    return Object.values((entries && item && digitsIn(copy, { entries, history: new Map() }, item)) ?? {});
  };
}

/** Merges the edits in a copy of an earlier edition with what has happened since, by way of a draft for that edition. */
function mergeCopy(
  data: RuleData,
  edition: Edition,
  copied: Edition,
  items: Items,
  request: Request,
): ReturnType<typeof mergeChoosing> {
  const { changes, examples } = deriveAmendment(data.vocabulary, copied, items, NO_REASON);
  const origin = originFor(copied, changes, today());
  const text = withFields(request.text, { changes, examples, retires: [], follows: [], written_for: origin });
  return mergeChoosing({ ...request, edition, text }, request.choose ?? (() => undefined));
}

/**
 * Fills a draft with the changes that an edited copy asks for, after trying them.
 *
 * @returns the draft, or the conflicts that are left open between the copy and later changes to the rules
 */
export async function draftFromCopy(
  edition: Edition,
  copy: Source,
  request: Request,
): Promise<Drafted | { questions: Question[] }> {
  const { id, dataWith } = request;
  const book = edition.rulebook.manifest.id;
  const before = dataWith(request.text);
  const earlier = before.rulebook(book).amendments.find((each) => each.id === id);
  const found = itemsInCopy(before, edition, copy, earlier);
  const isPresent = sameContent([...itemsOf(found.copied)], [...itemsOf(edition)]);
  const merged = isPresent ? undefined : await mergeCopy(before, edition, found.copied, found.items, request);
  if (merged && "questions" in merged) return merged;
  const items = merged ? itemsOf(merged.result) : found.items;
  const carried = merged?.result.amendments.at(-1)?.examples ?? [];
  const draft = (retires?: string[]): Omit<Drafted, "outdated"> & { data: RuleData } => {
    const derived = deriveAmendment(before.vocabulary, edition, items, request.reason ?? NO_REASON, retires);
    const changes = keepingRemarks(derived.changes, earlier?.changes ?? [], NO_REASON);
    const examples = [...carried, ...derived.examples];
    const kept = earlier?.examples?.filter((old) => !examples.some((each) => sameCase(each, old))) ?? [];
    const text = withFields(request.text, {
      changes,
      retires: retires === earlier?.retires ? undefined : retires,
      examples: examples.length > 0 ? [...kept, ...examples] : undefined,
      written_for: originFor(edition, changes, today()),
    });
    const data = dataWith(text);
    verifyAmendment(data, edition, id, derived.wanted);
    return { text, changes, data };
  };
  // What an earlier form of the draft outdated may pass again.
  const standing = request.retire ? earlier?.retires && [] : earlier?.retires;
  const first = draft(standing);
  const on = edition.amendments.map((each) => each.id);
  const [tested] = await testExamples(first.data, { rulebook: book, draft: id, on });
  const retires = tested?.outdated[0]?.retires;
  const { text, changes } = request.retire && retires ? draft(retires) : first;
  return {
    text: withTypedDigits(text, digitsTypedIn(copy)),
    changes,
    merged,
    outdated: retires?.filter((each) => !standing?.includes(each)) ?? [],
  };
}
