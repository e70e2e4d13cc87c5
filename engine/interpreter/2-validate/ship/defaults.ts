// A ship file's `defaults`: the inputs that the members of a list have in common, written once.

import { isRecord } from "../../../common/model.ts";
import { didYouMean, type Path, quoted } from "../../../common/problems.ts";
import { isBlank, loose } from "../../1-read/fields/field.ts";
import type { Kind } from "../rules/vocabulary.ts";
import { type Reader, readInputs } from "./inputs.ts";
import { basisIn, overlay } from "./overlay.ts";
import { respell } from "./respell.ts";
import type { Member } from "./ship.ts";

/** One entry of `defaults`, read for one of the lists that its key names. */
interface Entry extends Pick<Reader, "doubts" | "assumed"> {
  inputs: Member["inputs"];
  /** Where one of its inputs is written in the file. */
  pathOf(name: string): Path;
}

function readEntry({ vocabulary, fields, refuse }: Reader, kind: Kind, key: string, written: object): Entry {
  const inFile = (path: Path): Path => ["defaults", key, ...path.slice(2)];
  // The entry is read as if it were the only member of its list, so that it may be spelt as a member may.
  const alone = { ...basisIn(vocabulary, fields), [kind.list]: [written] };
  const spelt = respell(vocabulary, alone, (path, ...rest) => refuse(inFile(path), ...rest));
  const pathOf = (name: string): Path => inFile(spelt.asWritten([kind.list, 0, name]));
  const reader: Reader = {
    vocabulary,
    fields,
    refuse: ([name], ...rest) => refuse(pathOf(String(name)), ...rest),
    doubts: [],
    assumed: spelt.assumed,
  };
  const [own = {}] = spelt.fields[kind.list] as Record<string, unknown>[];
  const inputs = readInputs(reader, kind, kind.id, own, [], () => false);
  return { inputs, pathOf, doubts: reader.doubts, assumed: reader.assumed };
}

/** The entries of `defaults` by list. A key may name several lists, as in "plates, frames". */
function readEntries(reader: Reader): Map<string, Entry[]> {
  const { vocabulary, fields, refuse } = reader;
  const entries = new Map<string, Entry[]>();
  const lists = [...vocabulary.lists.keys()];
  const form = `Give each list its own fields, as in "defaults: { ${lists[0]}: { … } }".`;
  if (!isBlank(fields.defaults) && !isRecord(fields.defaults))
    refuse(["defaults"], "bad-value", `defaults cannot be ${quoted(fields.defaults)}. ${form}`);
  for (const [key, written] of Object.entries(isRecord(fields.defaults) ? fields.defaults : {})) {
    for (const name of key.split(",")) {
      const kind = vocabulary.lists.get(lists.find((list) => loose(list) === loose(name)) ?? "");
      if (!kind) {
        const mend = didYouMean(name.trim(), lists) || ` ${form}`;
        refuse(["defaults", key], "unknown-field", `defaults: ${quoted(name.trim())} is no list.${mend}`, "key");
      } else if (isRecord(written))
        entries.set(kind.list, [...(entries.get(kind.list) ?? []), readEntry(reader, kind, key, written)]);
      else if (!isBlank(written))
        refuse(["defaults", key], "bad-value", `defaults: ${key} cannot be ${quoted(written)}. ${form}`);
    }
  }
  return entries;
}

/**
 * Gives each member of `lists` the defaults that it does not replace with inputs of its own. A later entry wins over
 * an earlier one. Returns the new lists, and a function from the path of a member's input to where it is written.
 */
export function withDefaults(
  reader: Reader,
  stated: Readonly<Record<string, readonly Member[]>>,
): { lists: Record<string, readonly Member[]>; asWritten(path: Path): Path | undefined } {
  const entries = readEntries(reader);
  const lists = { ...stated };
  for (const [list, own] of entries) {
    const [kind, members] = [reader.vocabulary.lists.get(list) as Kind, stated[list]];
    if (!members) continue;
    const common = own.reduce((all, { inputs }) => overlay(kind, all, inputs), {});
    lists[list] = members.map(({ id, inputs }) => ({ id, inputs: overlay(kind, common, inputs) }));
    for (const key of ["doubts", "assumed"] as const)
      for (const note of own.flatMap((entry) => entry[key]))
        for (const { id, inputs } of members) if (!(note.input in inputs)) reader[key].push({ ...note, subject: id });
  }
  return {
    lists,
    asWritten([list = "", index, name = ""]) {
      const member = stated[list]?.[Number(index)];
      if (!member || name in member.inputs) return undefined;
      return entries
        .get(String(list))
        ?.findLast(({ inputs }) => name in inputs)
        ?.pathOf(String(name));
    },
  };
}
