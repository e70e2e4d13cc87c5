// One amendment with all that its notice prints. docs/notices.md describes each field.
import { type RuleData, readRules, targetOf } from "../../engine/interpreter/index.ts";
import {
  DEFAULT_PASSAGES,
  DEFAULT_PHRASES,
  type Heading,
  headingsOf,
  isUnder,
  loadPublication,
  type NoticeForm,
  positionOf,
  type Wording,
} from "../publication/index.ts";
import type { AmendmentHead, ChangeEntry } from "./report.ts";
import { amendmentNamed, compareAround } from "./steps.ts";

export interface Notice {
  rulebook: string;
  form: NoticeForm;
  publisher?: string;
  /** The title of the publication that is amended, and of its part. */
  publication: string;
  part?: string;
  /** The rulebook restates another publisher's text. */
  restated?: true;
  amendment: AmendmentHead;
  /** For a corrigendum: the title of the amendment that it corrects. */
  corrected?: string;
  /** The headings above the changes, and the unchanged clauses above changed sub-paragraphs. */
  headings: Heading[];
  /** What the publisher changes, in the order of the notice. */
  changes: ChangeEntry[];
  wording: Wording;
}

export interface NoticeOptions {
  /** The id of the rulebook. */
  rules: string;
  /** The id of an amendment or a draft. */
  id: string;
  /** By default, the form that the rulebook's publication file names, or else "notice". */
  form?: NoticeForm;
}

/** Gathers an amendment's cover, changes and terms, with the publisher's headings and wording. */
export function notice(data: RuleData, { rules, id, form }: NoticeOptions): Notice {
  const { rulebook } = readRules(data, rules);
  const amendment = amendmentNamed(rulebook, id);
  const { programs, amendments, changes: all } = compareAround(data, rulebook, amendment);
  const { edition } = programs[1];
  const publication = loadPublication(data.source, rulebook);
  const changes = all.filter(({ reasons }) => reasons.length > 0);
  // Where the publication numbers every change, the amendment's own order is the publication's.
  if (amendment.changes.every(({ item, reason }) => item !== undefined || reason === undefined)) {
    const places = amendment.changes.map(targetOf);
    // A clause that only follows a renumbering is not named, and stays after the clause before it.
    const ranks = new Map<ChangeEntry, number>();
    for (const each of changes)
      ranks.set(each, places.includes(each.id) ? places.indexOf(each.id) : ([...ranks.values()].at(-1) ?? 0));
    changes.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  }
  const headings = headingsOf(publication, edition);
  const parents = edition.clauses
    .filter(
      ({ id, clause }) => !changes.some((each) => each.id === id) && !headings.some(({ prefix }) => prefix === clause),
    )
    .map(({ clause, title }) => ({ prefix: clause, number: clause.split(", ").at(-1) as string, title }));
  return {
    rulebook: rulebook.manifest.id,
    form: form ?? publication.notice?.form ?? "notice",
    publisher: publication.publisher,
    publication: publication.title,
    part: publication.part,
    restated: publication.restated || undefined,
    amendment: amendments[0] as AmendmentHead,
    corrected: rulebook.amendments.find((each) => each.id === amendment.corrects)?.title,
    headings: [...headings, ...parents].filter(({ prefix }) =>
      changes.some(({ clause }) => isUnder(positionOf(clause), prefix)),
    ),
    changes,
    wording: structuredClone({ ...DEFAULT_PASSAGES, ...DEFAULT_PHRASES, ...publication.notice?.wording }),
  };
}
