// The contradictions that a ship file says are meant.

import { isRecord, type Value } from "../../../common/model.ts";
import type { Path } from "../../../common/problems.ts";
import { isBlank } from "../../1-read/fields/field.ts";
import type { Refuse } from "./respell.ts";

/** The user's statement that a contradiction is meant. */
export interface Acknowledgement {
  check: string;
  /** The id of one member. If it is left out, the statement is for every subject. */
  subject?: string;
  reason: string;
  /** The values that the statement was made for. Files from earlier releases have none. */
  values?: Readonly<Record<string, Value>>;
}

const FORM = "Copy the line that a check shows for the contradiction, and write your reason in it.";

const isValue = (value: unknown): value is Value =>
  [value].flat().every((each) => ["string", "number", "boolean"].includes(typeof each));

/** A member may have the id "reason" or "values", but its entry is then a text, or has a reason of its own. */
const hasValues = (entry: unknown): entry is { reason?: unknown; values: Record<string, unknown> } =>
  isRecord(entry) && isRecord(entry.values) && !("reason" in entry.values);

function readEntry(check: string, id: string | undefined, entry: unknown, refuse: Refuse): Acknowledgement[] {
  const path: Path = ["acknowledged", check, ...(id === undefined ? [] : [id])];
  const { reason, values, ...others } = hasValues(entry) ? entry : { reason: entry, values: undefined };
  const [stray] = Object.keys(others);
  const unclear = Object.keys(values ?? {}).find((name) => !isValue(values?.[name]));
  if (typeof reason !== "string" || isBlank(reason))
    refuse(path, "bad-value", `acknowledged: ${check} needs a reason in words, which the report prints. ${FORM}`);
  else if (stray !== undefined) {
    const mend = "It takes only reason and values. If the reason has a comma, put the reason in quotes.";
    refuse(
      [...path, stray],
      "unknown-field",
      `acknowledged: ${check} has the unknown field "${stray}". ${mend}`,
      "key",
    );
  } else if (unclear !== undefined)
    refuse([...path, "values", unclear], "bad-value", `acknowledged: ${check} needs one value for ${unclear}. ${FORM}`);
  else
    return [
      { check, subject: id?.trim().normalize(), reason: reason.trim(), values: values as Acknowledgement["values"] },
    ];
  return [];
}

/** Takes the `acknowledged` field of a ship file, and returns its entries. What is wrong with it goes to `refuse`. */
export function readAcknowledged(raw: unknown, refuse: Refuse): Acknowledgement[] | undefined {
  if (isBlank(raw)) return undefined;
  if (!isRecord(raw)) refuse(["acknowledged"], "bad-value", `acknowledged must name each input check. ${FORM}`);
  return Object.entries(isRecord(raw) ? raw : {}).flatMap(([check, entry]) =>
    isRecord(entry) && !hasValues(entry)
      ? Object.entries(entry).flatMap(([id, own]) => readEntry(check, id, own, refuse))
      : readEntry(check, undefined, entry, refuse),
  );
}
