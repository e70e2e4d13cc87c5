// The lock on published editions: fingerprints of what a rulebook's base and its dated amendments say.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Place, Problem } from "../../../engine/common/index.ts";
import { isRecord } from "../../../engine/common/index.ts";
import type { Source, Vocabulary } from "../../../engine/interpreter/index.ts";
import {
  compile,
  consolidate,
  type FiledAmendment,
  type Lock,
  loadItems,
  lockFile,
  manifestFile,
  type Rulebook,
  readLock,
  readRecords,
  targetOf,
} from "../../../engine/interpreter/index.ts";

/** The content with its fields in order, and without the spaces that part no two words. */
function canonical(content: unknown): unknown {
  if (typeof content === "string")
    return content
      .trim()
      .replace(/\s+/g, " ")
      .replace(/ (?![\p{L}\d_])|(?<![\p{L}\d_]) /gu, "");
  if (Array.isArray(content)) return content.map(canonical);
  if (!isRecord(content)) return content;
  const names = Object.keys(content).filter((name) => content[name] !== undefined);
  return Object.fromEntries(names.sort().map((name) => [name, canonical(content[name])]));
}

const HEAD = "its publication and date";

interface Part {
  fingerprint: string;
  place: Place;
}

const part = (content: unknown, place: Place): Part => ({
  fingerprint: bytesToHex(sha256(utf8ToBytes(JSON.stringify(canonical(content))))).slice(0, 16),
  place,
});

const withoutExamples = (item: unknown): unknown => (isRecord(item) ? { ...item, examples: undefined } : item);

function amendmentParts({ staged }: Rulebook, amendment: FiledAmendment): [string, Part][] {
  const {
    file,
    changes,
    cover: _cover,
    examples: _examples,
    retires: _retires,
    written_for: _origin,
    ...terms
  } = amendment;
  const byItem = new Map<string, { contents: unknown[]; place: Place }>();
  const parts: [string, Part][] = [["its date and terms", part(terms, { file, path: ["effective"] })]];
  changes.forEach((change, index) => {
    if (change.at?.split("/")[0] === "examples") return;
    const id = targetOf(change) ?? "";
    const own = byItem.get(id) ?? { contents: [], place: { file, path: ["changes", index] } };
    byItem.set(id, own);
    own.contents.push(change.at === undefined ? { ...change, new: withoutExamples(change.new) } : change);
    const brought = change.add !== undefined && change.new === undefined && staged.get(id);
    if (brought) parts.push([id, part(withoutExamples(brought.item), brought.place)]);
  });
  return [
    ...parts,
    ...[...byItem].map(([id, each]): [string, Part] => [`changes to ${id}`, part(each.contents, each.place)]),
  ];
}

/** What is published now. A default in the vocabulary moves results too, so it counts where it is first read. */
function publishedParts(source: Source, vocabulary: Vocabulary, rulebook: Rulebook): Map<string, Map<string, Part>> {
  const { manifest, base, borrowed } = rulebook;
  const dated = rulebook.amendments.filter(({ effective }) => effective);
  const dating = [...loadItems(source, "dating", []).base].map(([id, entry]) => [`dating/${id}`, entry] as const);
  const counted = new Set<string>();
  const defaults = (count: number): [string, Part][] => {
    const { used } = compile(source, vocabulary, consolidate(source, rulebook, dated.slice(0, count), []), []);
    return [...used].flatMap(({ kind, input }): [string, Part][] => {
      const name = `default of ${kind.id}.${input.name}`;
      if (input.default === undefined || counted.has(name)) return [];
      counted.add(name);
      return [[name, part(input.default, input.place)]];
    });
  };
  const terms = part(manifest.extends ?? [manifest.publication, manifest.held_from ?? ""], {
    file: manifestFile(manifest.id),
    path: [],
  });
  const items = [...base, ...borrowed, ...dating].map(([id, { item, place }]): [string, Part] => [
    id,
    part(withoutExamples(item), place),
  ]);
  return new Map([
    ["base", new Map([[HEAD, terms], ...items, ...defaults(0)])],
    ...dated.map(
      (each, index) =>
        [`amendment ${each.id}`, new Map([...amendmentParts(rulebook, each), ...defaults(index + 1)])] as const,
    ),
  ]);
}

/** What a rulebook has from its parent is in the parent's lock. */
function ownParts(source: Source, vocabulary: Vocabulary, rulebook: Rulebook): Map<string, Map<string, Part>> {
  const layers = publishedParts(source, vocabulary, rulebook);
  for (const [layer, parts] of rulebook.parent ? publishedParts(source, vocabulary, rulebook.parent) : []) {
    if (layer !== "base") layers.delete(layer);
    else for (const name of parts.keys()) if (name !== HEAD) layers.get(layer)?.delete(name);
  }
  return layers;
}

/** The id of the clause or table that a name in the lock is about. */
export const partNamed = (name: string): string => name.replace(/^changes to /, "");

/** One way in which the published editions differ from their lock. */
export interface Departure {
  /** Published for the first time, which is no correction. */
  fresh: boolean;
  text: string;
  place: Place;
  /** The id of the clause or table that differs, or the name of any other part. */
  part?: string;
}

/** How the published editions differ from their lock, and the fingerprints that they have now. */
export function compareWithLock(
  source: Source,
  vocabulary: Vocabulary,
  rulebook: Rulebook,
  lock: Lock | undefined,
): { departures: Departure[]; fingerprints: Lock["fingerprints"] } {
  const now = ownParts(source, vocabulary, rulebook);
  const locked = new Map(Object.entries(lock?.fingerprints ?? {}));
  const inLock = (...path: string[]): Place => ({
    file: lockFile(rulebook.manifest.id),
    path: ["fingerprints", ...path],
  });
  const departures: Departure[] = [];
  for (const [layer, parts] of now) {
    const before = new Map(Object.entries(locked.get(layer) ?? {}));
    if (!locked.has(layer)) {
      departures.push({ fresh: true, text: `${layer}: published`, place: ([...parts.values()][0] as Part).place });
      continue;
    }
    for (const [name, { fingerprint, place }] of parts) {
      if (before.get(name) === fingerprint) continue;
      departures.push({
        fresh: false,
        text: `${layer}: ${name} ${before.has(name) ? "changed" : "added"}`,
        place,
        part: partNamed(name),
      });
    }
    for (const name of [...before.keys()].filter((each) => !parts.has(each)))
      departures.push({
        fresh: false,
        text: `${layer}: ${name} removed`,
        place: inLock(layer, name),
        part: partNamed(name),
      });
  }
  for (const layer of [...locked.keys()].filter((each) => !now.has(each)))
    departures.push({ fresh: false, text: `${layer}: removed, or left without its date`, place: inLock(layer) });
  const prints = (parts: Map<string, Part>): Record<string, string> =>
    Object.fromEntries([...parts].map(([name, { fingerprint }]) => [name, fingerprint]));
  return { departures, fingerprints: Object.fromEntries([...now].map(([layer, parts]) => [layer, prints(parts)])) };
}

/** Adds a problem for each part of a rulebook that is published but not locked, or that differs from its lock. */
export function checkPublished(source: Source, vocabulary: Vocabulary, rulebook: Rulebook, problems: Problem[]): void {
  const { id } = rulebook.manifest;
  const lock = readLock(source, id, problems);
  if (!lock && lockFile(id) in source.files) return;
  readRecords(source, id, problems);
  const report = source.reporter(problems);
  const record = `icerules lint ${id} --record "REASON"`;
  for (const { fresh, text, place } of compareWithLock(source, vocabulary, rulebook, lock).departures) {
    const mend = `Undo it and write an amendment, or record a correction: ${record}`;
    if (fresh) report(place, "unrecorded", `${id}, ${text}, but not yet locked. When it is final: ${record}`);
    else report(place, "published-changed", `a published edition differs from its lock (${text}). ${mend}`);
  }
}
