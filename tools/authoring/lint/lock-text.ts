import { type RuleData, readLock, strictly } from "../../../engine/interpreter/index.ts";
import { yamlFile } from "../yaml.ts";
import { compareWithLock } from "./index.ts";

/** A rulebook's lock with one more record, and what that record says; nothing when the lock is up to date. */
export function recorded(
  data: RuleData,
  book: string,
  date: string,
  reason: string,
): { text: string; changes: string[] } | undefined {
  const { lock } = strictly((problems) => ({ lock: readLock(data.source, book, problems) }));
  const { departures, fingerprints } = compareWithLock(data.source, data.vocabulary, data.rulebook(book), lock);
  const changes = departures.map(({ text }) => text);
  if (changes.length === 0) return undefined;
  const records = [...(lock?.records ?? []), { date, reason, changes }];
  const comment = `# The lock on the published editions of ${book}. Only "icerules lint --record" writes this file.`;
  return { text: yamlFile([comment], { records, fingerprints }), changes };
}
