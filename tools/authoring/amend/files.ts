// The files that `amend` makes, as text.

import type { Change, Example } from "../../../engine/common/index.ts";
import { type Edition, type RuleData, type Source, sameContent } from "../../../engine/interpreter/index.ts";
import { NO_REASON, testExamples } from "../lint/index.ts";
import { schemaLine, yamlFile } from "../yaml.ts";
import { keepingRemarks, withFields } from "./draft-text.ts";
import { COPY, copyOf, deriveAmendment, itemsInCopy, originOf, verifyAmendment } from "./index.ts";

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
}

export interface Drafted {
  text: string;
  changes: Change[];
  /** The examples that held before the draft and fail with it, as `retires` names them. */
  outdated: string[];
}

const question = ({ from, given, expect = {}, checks = {} }: Example): unknown => [
  from,
  given,
  Object.keys(expect),
  Object.keys(checks),
];
const sameCase = (a: Example, b: Example): boolean => sameContent(question(a), question(b));

/** Fills a draft with the changes that give the copy, after trying them. */
export async function draftFromCopy(edition: Edition, copy: Source, request: Request): Promise<Drafted> {
  const { id, dataWith } = request;
  const book = edition.rulebook.manifest.id;
  const before = dataWith(request.text);
  const earlier = before.rulebook(book).amendments.find((each) => each.id === id);
  const items = itemsInCopy(before, edition, copy, earlier);
  const draft = (retires?: string[]): Omit<Drafted, "outdated"> & { data: RuleData } => {
    const derived = deriveAmendment(before.vocabulary, edition, items, request.reason ?? NO_REASON, retires);
    const changes = keepingRemarks(derived.changes, earlier?.changes ?? [], NO_REASON);
    const kept = earlier?.examples?.filter((old) => !derived.examples.some((each) => sameCase(each, old))) ?? [];
    const text = withFields(request.text, {
      changes,
      retires: retires === earlier?.retires ? undefined : retires,
      examples: derived.examples.length > 0 ? [...kept, ...derived.examples] : undefined,
    });
    const data = dataWith(text);
    verifyAmendment(data, edition, id, derived.wanted);
    return { text, changes, data };
  };
  // What an earlier form of the draft outdated may hold again.
  const standing = request.retire ? earlier?.retires && [] : earlier?.retires;
  const first = draft(standing);
  const on = edition.amendments.map((each) => each.id);
  const [tested] = await testExamples(first.data, { rulebook: book, draft: id, on });
  const retires = tested?.outdated[0]?.retires;
  const { text, changes } = request.retire && retires ? draft(retires) : first;
  return { text, changes, outdated: retires?.filter((each) => !standing?.includes(each)) ?? [] };
}
