// Which editions the author of an amendment may have seen.

import { memoize } from "../../common/memoize.ts";
import type { Origin } from "../../common/model.ts";
import { type FiledAmendment, issuerOf } from "../2-validate/rules/amendments.ts";
import { readLock } from "../2-validate/rules/lock.ts";
import { buildsOn, declaredBefore } from "../2-validate/rules/order.ts";
import { recordFiles } from "../2-validate/rules/records.ts";
import type { Source } from "../2-validate/rules/source.ts";
import type { EditionBuilder, Past, View } from "./builder.ts";
import { entriesFingerprint, itemFingerprint } from "./fingerprint.ts";
import { lineOf, versionsOf } from "./versions.ts";

type Context = Pick<EditionBuilder, "source" | "amendments" | "past">;

const range = (length: number): number[] => [...Array(length).keys()];

/** For each amendment in a lock, the index of the record that published it. */
const publicationsIn = memoize((source: Source) =>
  memoize((amendment: FiledAmendment) => {
    const records = readLock(source, issuerOf(amendment), [])?.records ?? [];
    return records.findIndex(({ changes }) => changes.includes(`amendment ${amendment.id}: published`));
  }),
);

/** The amendments before one in an edition. */
export function earlierIn({ amendments }: Pick<Context, "amendments">, { id }: FiledAmendment): FiledAmendment[] {
  const index = amendments.findIndex((each) => each.id === id);
  return amendments.slice(0, index < 0 ? undefined : index);
}

/** The dated amendments before one in its rulebook, whether or not this edition has them. */
const datedBefore = ({ known }: Past, amendment: FiledAmendment): FiledAmendment[] =>
  earlierIn({ amendments: known }, amendment).filter(({ effective }) => effective);

/** The known amendments that are in any of the lists, in their order, without `amendment` itself. */
function among({ known }: Past, amendment: FiledAmendment, ...lists: (readonly { id: string }[])[]): FiledAmendment[] {
  const ids = lists.flat().map(({ id }) => id);
  return known.filter(({ id }) => id !== amendment.id && ids.includes(id));
}

/** The amendments that one says it follows or corrects, and those that they follow in turn. */
function declaredBy(past: Past, amendment: FiledAmendment): FiledAmendment[] {
  const earlier = earlierIn({ amendments: past.known }, amendment);
  return earlier
    .filter(({ id }) => declaredBefore(amendment).includes(id))
    .flatMap((each) => [...declaredBy(past, each), each]);
}

/** How many records have been made since the lock of a published amendment was last written. */
function recordsSinceLock({ source, past }: Context, amendment: FiledAmendment): number {
  const issuer = issuerOf(amendment);
  const records = readLock(source, issuer, [])?.records ?? [];
  const line = lineOf(past.present).map(({ manifest }) => manifest.id);
  return line.slice(0, line.indexOf(issuer) + 1).reduce((sum, book) => {
    const files = recordFiles(source, book).slice(1);
    const first = files.findIndex(({ number, date }) =>
      book === issuer ? records[number - 1]?.date !== date : date > (records.at(-1)?.date ?? ""),
    );
    return sum + (first < 0 ? 0 : files.length - first);
  }, 0);
}

/** A published amendment was checked against all that was published with it or before it, and against each correction. */
function publishedView(context: Context, amendment: FiledAmendment): View | undefined {
  const { source, past } = context;
  const recordOf = publicationsIn(source);
  if (!amendment.effective || recordOf(amendment) < 0) return undefined;
  const amendments = datedBefore(past, amendment).filter((each) => {
    if (issuerOf(each) === issuerOf(amendment)) return recordOf(each) >= 0 && recordOf(each) <= recordOf(amendment);
    const [ours, theirs] = [amendment, each].map((one) => readLock(source, issuerOf(one), [])?.records ?? []);
    return (theirs?.[recordOf(each)]?.date ?? "9999") <= (ours?.at(-1)?.date ?? "");
  });
  const missed = recordsSinceLock(context, amendment);
  return { age: missed === 0 ? 0 : Math.min(missed + 1, versionsOf(source, past.present).length - 1), amendments };
}

/** The edition that `written_for` names. If none has its fingerprint, the latest that has most of its parts. */
function notedView({ source, past }: Context, amendment: FiledAmendment, origin: Origin): View {
  const amendments = among(
    past,
    amendment,
    origin.amendments.map((id) => ({ id })),
  );
  const entriesAt = (age: number): EditionBuilder["entries"] => past.build({ age, amendments }).entries;
  const isIt = (age: number): boolean => entriesFingerprint(entriesAt(age)) === origin.fingerprint;
  if (isIt(0)) return { age: 0, amendments };
  const ages = range(versionsOf(source, past.present).length);
  const matches = (age: number): number =>
    Object.entries(origin.parts ?? {}).filter(([id, { fingerprint }]) => {
      const item = entriesAt(age).get(id)?.item;
      return item && itemFingerprint(item) === fingerprint;
    }).length;
  return {
    age: ages.find(isIt) ?? ages.reduce((best, age) => (matches(age) > matches(best) ? age : best)),
    amendments,
  };
}

/** The one edition that an amendment is known to be written for, from the lock or from its `written_for`. */
export function certainView(
  context: Context,
  amendment: FiledAmendment,
): (View & { isPublished: boolean }) | undefined {
  const published = publishedView(context, amendment);
  if (published?.age === 0) return { ...published, isPublished: true };
  // A user's lock that lacks some of the package's records shows only the earliest version that the author may have seen.
  const view = amendment.written_for ? notedView(context, amendment, amendment.written_for) : published;
  return view && { ...view, isPublished: false };
}

const prefixesOf = <T>(list: readonly T[]): T[][] => range(list.length + 1).map((length) => list.slice(0, length));

/** Every pairing of ages with lists of amendments, the earliest first. */
function viewsOf(ages: number, lists: readonly FiledAmendment[][]): View[] {
  const distinct = [...new Map(lists.map((list) => [list.map(({ id }) => id).join("+"), list])).values()];
  distinct.sort((a, b) => a.length - b.length);
  return range(ages)
    .reverse()
    .flatMap((age) => distinct.map((amendments) => ({ age, amendments })));
}

/**
 * The editions that an author may have seen, the earliest first. Each has the amendments that this one follows, and
 * those that were published together with the base. None is earlier than `certain`.
 *
 * @param presentOnly leaves out the versions before our corrections, so that no record need be read
 */
export function possibleViews(
  context: Context,
  amendment: FiledAmendment,
  certain?: View,
  presentOnly = false,
): View[] {
  const { source, past } = context;
  const [earlier, dated] = [earlierIn(context, amendment), datedBefore(past, amendment)];
  const first = dated.filter((each) => publicationsIn(source)(each) === 0);
  const least = [...(certain?.amendments ?? first), ...declaredBy(past, amendment)];
  const quoted = earlier.filter((each) => buildsOn(amendment, each));
  const lists = [...prefixesOf(earlier), ...prefixesOf(dated), quoted].map((list) =>
    among(past, amendment, least, list),
  );
  const ages = presentOnly ? 1 : certain ? certain.age + 1 : versionsOf(source, past.present).length;
  return viewsOf(ages, [...lists, among(past, amendment, earlier, certain?.amendments ?? [])]);
}

/** Every edition of every version, for a change that fits none of those that its author is likely to have seen. */
export function allViews(context: Context, amendment: FiledAmendment): View[] {
  const { source, past } = context;
  const lists = [
    ...prefixesOf(earlierIn(context, amendment)),
    ...prefixesOf(past.known.filter((each) => each.effective)),
  ];
  return viewsOf(
    versionsOf(source, past.present).length,
    lists.map((list) => among(past, amendment, list)),
  );
}
