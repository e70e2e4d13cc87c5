import { usageError } from "../../../../engine/common/index.ts";
import { decodeShip } from "../../../files/sheets/decode.ts";
import { fieldsIn } from "../drafting/use-draft.ts";
import type { App } from "../state/app.ts";
import { go } from "../state/route.ts";
import { ask } from "../state/workers.ts";
import type { Upload } from "../worker/upload.ts";

/** Returns whether a file is an amendment. Only an amendment has `changes` at its top, and its YAML may be broken. */
export const isDraft = ({ name, bytes }: Upload): boolean =>
  /^changes\s*:|"changes"\s*:\s*\[/m.test(decodeShip(name, bytes).text);

/**
 * Opens a file as the draft of the rulebook that it amends, and shows it. It asks which rulebook that is if the file
 * does not tell, and asks before it replaces another draft. Returns a sentence for the user, unless they cancel.
 */
export async function openDraft(app: App, { name, bytes }: Upload): Promise<string | undefined> {
  if (!isDraft({ name, bytes }))
    throw usageError("usage", `${name} is not a draft amendment, because it has no list of changes.`);
  const text = decodeShip(name, bytes).text.replaceAll("\r\n", "\n");
  const answers = await ask("rulebooksFor", text);
  const question = { title: `Which rulebook does ${name} amend?`, text: "The file does not say.", answers };
  const rulebook = answers.length > 1 ? await app.choose(question) : answers[0];
  if (rulebook === undefined) return undefined;
  const present = app.work.drafts[rulebook];
  if (present !== undefined && present !== text && fieldsIn(present)?.changes.length !== 0) {
    const warning = `Your draft for ${rulebook} will be lost, unless you have downloaded it.`;
    if (!(await app.choose({ title: "Replace the draft?", text: warning, answers: ["Replace"] }))) return undefined;
  }
  app.actions.set({ drafts: { ...app.work.drafts, [rulebook]: text } });
  go("changes", "draft", rulebook);
  return `Opened ${name} as a draft amendment to ${rulebook}. The ship is unchanged.`;
}
