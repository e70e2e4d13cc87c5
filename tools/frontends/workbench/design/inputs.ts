// The inputs that a design page lets the user set, under the names that the operations take.

import type { Given } from "../../../../engine/answers/result/index.ts";
import type { Input } from "../../../../engine/common/index.ts";
import type { Vocabulary } from "../../../../engine/interpreter/index.ts";
import { type Fields, isBlank } from "../state/ship.ts";
import type { InputName } from "../worker/design-choices.ts";
import type { Form } from "../worker/form.ts";

export interface Offer {
  /** The name in a request, such as "spacing", "frames.spacing" or "ship.grade". */
  name: string;
  input: Input;
  /** The heading under which it is offered. */
  group: string;
}

const OF_MEMBERS = "Members";

const byTitle = (a: Offer, b: Offer): number => a.input.title.localeCompare(b.input.title);

/** Returns one offer for each name. An input of the ship that a member also has gets the prefix "ship.". */
export function offersOf({ root, kinds }: Vocabulary, names: readonly InputName[]): Offer[] {
  const offers = new Map<string, Offer>();
  const ofMembers = names.filter(({ kind }) => kind !== root.id);
  for (const { kind, name } of [...ofMembers, ...names.filter((each) => each.kind === root.id)]) {
    const input = kinds.get(kind)?.inputs.get(name);
    const key = kind === root.id && offers.has(name) ? `${root.id}.${name}` : name;
    if (input && !offers.has(key))
      offers.set(key, { name: key, input, group: kind === root.id ? root.title : OF_MEMBERS });
  }
  return [...offers.values()].sort((a, b) => a.group.localeCompare(b.group) || byTitle(a, b));
}

/** Returns the inputs of the lists that the ship has: each for all lists at once, and each for one list alone. */
export function memberOffers(vocabulary: Vocabulary, form: Form | undefined, ship: Fields): Offer[] {
  const lists = [...vocabulary.lists.values()].filter(({ list }) => !isBlank(ship[list]));
  const namesOf = (list: string): string[] => form?.lists.get(list) ?? [];
  // A plain name that the ship itself has would set the ship's input.
  const shared = lists.flatMap(({ id, list }) =>
    namesOf(list).flatMap((name) => (vocabulary.root.inputs.has(name) ? [] : { kind: id, name })),
  );
  const own = lists.flatMap(({ list, title, inputs }) =>
    namesOf(list)
      .flatMap((name): Offer[] => {
        const input = inputs.get(name);
        if (!input) return [];
        return [{ name: `${list}.${name}`, input: { ...input, title: `${title}: ${input.title}` }, group: title }];
      })
      .sort(byTitle),
  );
  return [...offersOf(vocabulary, shared), ...own];
}

/** Returns the entries that are filled in and still offered, as an operation takes them. */
export const givenOf = (entries: Fields, offers: readonly Offer[]): Given =>
  Object.fromEntries(
    Object.entries(entries).filter(([name, value]) => !isBlank(value) && offers.some((offer) => offer.name === name)),
  );
