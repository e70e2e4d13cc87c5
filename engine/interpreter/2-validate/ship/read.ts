import { LIMITS } from "../../../common/limits.ts";
import { FORMAT, isRecord } from "../../../common/model.ts";
import { IceRulesError, type Path, type Problem, quoted } from "../../../common/problems.ts";
import { isBlank, loose } from "../../1-read/fields/field.ts";
import type { Kind, Vocabulary } from "../rules/vocabulary.ts";
import { readAcknowledged } from "./acknowledged.ts";
import { withDefaults } from "./defaults.ts";
import { type Reader, readInputs } from "./inputs.ts";
import { type Fields, labelOf, OWN_FIELDS, type Refuse, respell } from "./respell.ts";
import type { Locate, Member, Ship } from "./ship.ts";

export type { Inputs, Locate, Measurement, Member, Ship } from "./ship.ts";

export const MOST_PROBLEMS = 200;

/** Takes a ship, the path of a field and a message, and returns an error that names the field's place in the file. */
export function shipError(ship: Ship, path: Path, code: string, message: string): IceRulesError {
  return new IceRulesError("ship", [{ ...ship.locate?.(path), path, code, message }]);
}

function readList(reader: Reader, kind: Kind, raw: unknown, ids: Map<string, string>): Member[] {
  const { refuse } = reader;
  if (!Array.isArray(raw) || ids.size + raw.length > LIMITS.members + 1) {
    const tooMany = `the ship has more than ${LIMITS.members} members. Split it into several files.`;
    if (Array.isArray(raw)) refuse([kind.list], "too-large", tooMany);
    else
      refuse(
        [kind.list],
        "bad-value",
        `${kind.list} must be a list, each entry starting "- id: …", not ${quoted(raw)}. A ship file may also give the path of a .csv, .tsv or .xlsx file.`,
      );
    return [];
  }
  return raw.flatMap((entry: unknown, index): Member[] => {
    const path = [kind.list, index];
    const nth = `entry ${index + 1} of ${kind.list}`;
    if (kind.unnamed && isRecord(entry))
      return [{ id: nth, inputs: readInputs(reader, kind, String(index + 1), entry, path) }];
    if (!isRecord(entry) || isBlank(entry.id) || typeof entry.id === "object") {
      refuse(path, "missing-field", `${nth} needs an id, with its fields beside it: "- { id: A1, … }".`);
      return [];
    }
    const id = String(entry.id).trim().normalize();
    if (ids.has(id))
      refuse(
        [...path, "id"],
        "duplicate-id",
        `${labelOf(kind, id)}this id is already used by ${ids.get(id)}. Give each its own.`,
      );
    else ids.set(id, nth);
    return [{ id, inputs: readInputs(reader, kind, id, entry, path) }];
  });
}

function readObligations(raw: unknown, refuse: Refuse): Map<string, boolean> {
  const marked = new Map<string, boolean>();
  if (!isBlank(raw) && !isRecord(raw))
    refuse(["obligations"], "bad-value", 'obligations must give each name its state, as in "name: met".');
  for (const [name, state] of Object.entries(isRecord(raw) ? raw : {})) {
    if (["met", "true", "yes"].includes(loose(state))) marked.set(name, true);
    else if (["notmet", "false", "no"].includes(loose(state))) marked.set(name, false);
    else if (!isBlank(state) && loose(state) !== "open") {
      refuse(
        ["obligations", name],
        "bad-choice",
        `obligation ${quoted(name)} cannot be ${quoted(state)}. Write met, not met or open.`,
      );
    }
  }
  return marked;
}

/** Takes a ship as plain data, and returns it validated. If it is invalid, the error lists every problem. */
export const readShip = (vocabulary: Vocabulary, raw: unknown, locate?: Locate): Ship =>
  readShipData(vocabulary, raw, locate).ship;

/** Like `readShip`, but also returns the data with each field under its own name and each shorthand written out. */
export function readShipData(vocabulary: Vocabulary, raw: unknown, find?: Locate): { ship: Ship; raw: Fields } {
  const problems: Problem[] = [];
  const refuser =
    (where?: Locate): Refuse =>
    (path, code, message, part) => {
      problems.push({ ...where?.(path, part), path, code, message });
      if (problems.length >= MOST_PROBLEMS) throw new IceRulesError("ship", problems);
    };
  const { fields, assumed, asWritten } = respell(vocabulary, isRecord(raw) ? raw : {}, refuser(find));
  const refuse = refuser(find && ((path, part) => find(asWritten(path), part)));
  if (!isRecord(raw))
    refuse([], "bad-value", 'a ship file is a map of fields, one "name: value" to a line. This holds none.');
  if (!isBlank(fields.format) && fields.format !== FORMAT && fields.format !== String(FORMAT)) {
    refuse(
      ["format"],
      "format",
      `format ${quoted(fields.format)} is not one that this release reads. Upgrade icerules.`,
    );
    throw new IceRulesError("ship", problems);
  }
  if (typeof fields.name === "object" && fields.name !== null)
    refuse(["name"], "bad-value", "name must be text. Put it in quotes.");
  const isOwn = (name: string): boolean => OWN_FIELDS.includes(name) || vocabulary.lists.has(name);
  const reader: Reader = { vocabulary, fields, refuse, doubts: [], assumed };
  const inputs = readInputs(reader, vocabulary.root, vocabulary.root.id, fields, [], isOwn);
  const ids = new Map([[vocabulary.root.id, `the ${vocabulary.root.id} itself`]]);
  const stated: Record<string, Member[]> = {};
  for (const [name, list] of Object.entries(fields)) {
    const kind = vocabulary.lists.get(name);
    if (kind && !isBlank(list)) stated[name] = readList(reader, kind, list, ids);
  }
  const { lists, asWritten: inDefaults } = withDefaults(reader, stated);
  const locate: Locate | undefined = find && ((path, part) => find(asWritten(inDefaults(path) ?? path), part));
  const obligations = readObligations(fields.obligations, refuse);
  const acknowledged = readAcknowledged(fields.acknowledged, refuse);
  const adopted = isBlank(fields.early_adoption) ? [] : [fields.early_adoption].flat();
  if (adopted.some((each) => typeof each === "object"))
    refuse(["early_adoption"], "bad-value", 'early_adoption must list the ids of amendments, as in ["2021-1"].');
  const rules = isBlank(fields.rules) ? [] : [fields.rules].flat();
  if (rules.some((each) => typeof each !== "string"))
    refuse(
      ["rules"],
      "bad-value",
      `rules must name one rulebook or several, as --rules does, not ${quoted(fields.rules)}.`,
    );
  if (problems.length > 0) throw new IceRulesError("ship", problems);
  const name = isBlank(fields.name) ? undefined : String(fields.name).normalize();
  const ship: Ship = { name, inputs, lists, obligations, acknowledged, earlyAdoption: adopted.map(String), locate };
  if (rules.length > 0) ship.rules = rules.join(",");
  if (reader.doubts.length > 0) ship.doubts = reader.doubts;
  if (assumed.length > 0) ship.assumed = assumed;
  for (const each of vocabulary.conventions.filter((field) => !isBlank(fields[field]))) {
    ship.conventions = { ...ship.conventions, [each]: fields[each] };
    delete (vocabulary.lists.has(each) ? lists : inputs)[each];
  }
  return { ship, raw: fields };
}
