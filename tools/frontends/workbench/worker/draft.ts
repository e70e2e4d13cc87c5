// A draft amendment: what lint finds in it, and what it does.

import { IceRulesError, type Problem } from "../../../../engine/common/index.ts";
import { loadAmendments, type Ship } from "../../../../engine/interpreter/index.ts";
import { idIn, withoutDate } from "../../../authoring/amend/undated.ts";
import { type Finding, lint } from "../../../authoring/lint/index.ts";
import type { DiffReport } from "../../../comparison/index.ts";
import diff from "../../../operations/diff.ts";
import { type Answer, type Context, perform } from "../../../operations/operation.ts";
import { problemsOf } from "../problems.ts";
import { type Loaded, load, memoFor } from "./catalogue.ts";

export interface Draft {
  rulebook: string;
  /** The edition that it amends, as "book@date". */
  base: string;
  text: string;
  /** Assess its consequences for every ship too. */
  consequences?: boolean;
}

export interface Reviewed {
  /** Where the draft belongs among the rule data. */
  file: string;
  findings: Finding[];
  changes?: Answer<DiffReport>;
  /** Why there is no report, when the findings do not say. */
  problems?: readonly Problem[];
}

/** Takes the text of a draft, and returns what lint finds in it and the comparison of the rules without and with it. */
export async function review(
  loaded: Loaded,
  { rulebook, base, text, consequences }: Draft,
  context: Omit<Context, "data">,
  ship?: Ship,
): Promise<Reviewed> {
  const { source } = loaded.data;
  const id = idIn(text) ?? "draft";
  // The text takes the place of a saved draft with the same id, but never of an amendment that is in force.
  const saved = loadAmendments(source, rulebook, []).find((each) => each.id === id && !each.effective)?.file;
  const fresh = `editions/${rulebook}/${id}.yaml`;
  const file = saved ?? (fresh in source.files ? `editions/${rulebook}/${id}.draft.yaml` : fresh);
  const files = { ...source.files, [file]: text };
  const findings = await lint(files, { rulebook, draft: id, memo: memoFor(files, loaded) }).catch((error) => {
    if (!(error instanceof IceRulesError)) throw error;
    return lint(files, { rulebook, memo: memoFor(files, loaded) });
  });
  try {
    // Without its date, the amendment applies on request, so that its effect shows whatever the ship's contract.
    const { data } = load({ ...files, [file]: withoutDate(text) }, loaded);
    const { id: read = id } = data.rulebook(rulebook).amendments.find((each) => each.file === file) ?? {};
    const request = { before: base, after: `${base}+${read}`, ship: ship && (() => ship), consequences };
    return { file, findings, changes: await perform(diff, request, { ...context, data }) };
  } catch (error) {
    const told = findings.some(({ severity }) => severity === "error");
    return { file, findings, problems: told ? undefined : problemsOf(error) };
  }
}
