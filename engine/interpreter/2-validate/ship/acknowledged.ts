import { isRecord } from "../../../common/model.ts";
import { isBlank } from "../../1-read/fields/field.ts";
import type { Refuse } from "./respell.ts";

/** The user's word that a contradiction is meant. */
export interface Acknowledgement {
  check: string;
  /** The id of one member; every subject if left out. */
  subject?: string;
  reason: string;
}

/** A field that could be read in two ways, which counts as a contradiction; or one read on an assumption. */
export interface Doubt {
  /** The id of its kind of subject, and of its subject. */
  kind: string;
  subject: string;
  input: string;
  reason: string;
}

const FORM = 'Write "name: reason", or "name: { ID: reason }" for one member.';

export function readAcknowledged(raw: unknown, refuse: Refuse): Acknowledgement[] | undefined {
  if (isBlank(raw)) return undefined;
  if (!isRecord(raw)) refuse(["acknowledged"], "bad-value", `acknowledged must name each input check. ${FORM}`);
  return Object.entries(isRecord(raw) ? raw : {}).flatMap(([check, entry]) => {
    const reasons = isRecord(entry) ? Object.entries(entry) : [[undefined, entry] as const];
    return reasons.flatMap(([id, reason]) => {
      if (typeof reason === "string" && !isBlank(reason))
        return { check, subject: id?.trim().normalize(), reason: reason.trim() };
      const path = ["acknowledged", check, ...(id === undefined ? [] : [id])];
      refuse(path, "bad-value", `acknowledged: ${check} needs a reason in words, which the report prints. ${FORM}`);
      return [];
    });
  });
}
