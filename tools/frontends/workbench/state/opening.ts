// Opens ships, sheets, hulls and drafts. Nothing that the user has put in is dropped without asking.
import { formatProblem, LIMITS, usageError } from "../../../../engine/common/index.ts";
import { count } from "../../../documents/text/words.ts";
import { HULL_LIMITS } from "../../../files/hull/mesh.ts";
import { HULL_FORM } from "../../../files/hull/settings.ts";
import { isDraft, openDraft } from "../changes/open-draft.ts";
import { merged } from "../members/edits.ts";
import type { TriedHull } from "../worker/hull.ts";
import type { Imported } from "../worker/lists.ts";
import type { Upload } from "../worker/upload.ts";
import type { App } from "./app.ts";
import { downloadShip } from "./download.ts";
import { go } from "./route.ts";
import { isBlank, rowsOf } from "./ship.ts";
import { rulesText, type ShipFile } from "./work.ts";
import { ask } from "./workers.ts";

export const SHEET_ENDINGS = ".csv,.tsv,.txt,.xlsx,.xlsm";
export const HULL_ENDINGS = `.stl,.obj,.gz,${SHEET_ENDINGS}`;
export const ALL_ENDINGS = `.yaml,.yml,.json,${HULL_ENDINGS}`;

const MOST_NOTES = 5;

/** Returns a text as if the user had opened it as a file with this name. */
export const uploadOfText = (name: string, text: string): Upload => ({ name, bytes: new TextEncoder().encode(text) });

/** Joins sentences into one notice. A faulty sheet may give hundreds, so only the first are shown. */
export const noticeOf = (notes: readonly string[]): string =>
  [
    ...notes.slice(0, MOST_NOTES),
    ...(notes.length > MOST_NOTES ? [`There are ${notes.length - MOST_NOTES} more notes.`] : []),
  ].join(" ");

/** Returns the rules that a file names: in its field `rules`, or in a comment that says how to check it. */
const rulesNamedIn = ({ ship, source }: ShipFile): unknown =>
  isBlank(ship.rules) ? /^#.*--rules[\s=]+([\w@+,-]*\w)/m.exec(source)?.[1] : ship.rules;

/** Returns the file with its rules in the field `rules`, so that a download has them. `fallback` is for a file that names none. */
export const withRules = (file: ShipFile, fallback?: string): ShipFile => ({
  ...file,
  ship: { ...file.ship, rules: rulesNamedIn(file) ?? fallback },
});

/** Reads a file that the user chose. Throws if it is too large or cannot be read. */
export async function uploadOf(file: File): Promise<Upload> {
  const most = /\.(stl|obj)(\.gz)?$/i.test(file.name) ? HULL_LIMITS.fileBytes : LIMITS.fileBytes;
  if (file.size > most)
    throw usageError("too-large", `${file.name} is over the limit of ${most / 2 ** 20} MB. Make it smaller.`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw usageError("file", `${file.name} cannot be read. If it is a folder, choose the files in it.`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

/** Puts a ship in the place of the open one, after asking about unsaved edits. Returns false if the user cancels. */
export async function replaceShip(app: App, file: ShipFile): Promise<boolean> {
  const { work, actions } = app;
  if (work.file.edited) {
    const answers = ["Download, then open", "Open without saving"];
    const text = `Your edits to ${work.file.name} are in no file yet, and ${file.name} will take its place.`;
    const answer = await app.choose({ title: "Keep your edits?", text, answers });
    if (answer === undefined) return false;
    if (answer === answers[0]) await downloadShip(app);
  }
  actions.open(file);
  return true;
}

/** Opens a ship file with the sheets and the hull that it names. Returns a notice for the user, if there is one. */
export async function openShip(
  app: App,
  ship: Upload,
  sheets: Upload[] = [],
  isExample = false,
): Promise<string | undefined> {
  const { file, notes } = await ask("open", ship, sheets);
  // An edition that was chosen for one ship must not decide the edition of the next.
  const fallback = rulesText(app.work.books.map(({ rulebook }) => ({ rulebook, edition: "" })));
  if (fallback && !rulesNamedIn(file))
    notes.unshift(`${file.name} names no rulebook, so it is checked under ${fallback}.`);
  return ((await replaceShip(app, withRules({ ...file, isExample }, fallback))) && noticeOf(notes)) || undefined;
}

async function importLists(app: App, { lists, notes }: Imported): Promise<string | undefined> {
  const what = [...lists].map(([list, members]) => `${count(members.length, "row")} of ${list}`).join(", ");
  const answers = ["Add and update", "Replace"];
  const text = "Add and update matches rows by id, and keeps the others. Replace takes out the rows that are there.";
  const occupied = [...lists.keys()].some((list) => rowsOf(app.work.file.ship, list).length > 0);
  const answer = occupied ? await app.choose({ title: `Import ${what}`, text, answers }) : answers[1];
  if (answer === undefined) return undefined;
  app.actions.edit((ship) => {
    const rows = [...lists].map(([list, members]) => [
      list,
      answer === answers[0] ? merged(rowsOf(ship, list), members) : members,
    ]);
    return { ...ship, ...Object.fromEntries(rows) };
  });
  return noticeOf([`Imported ${what}.`, ...notes]);
}

async function takeHull(app: App, { hull, fields, doubts }: TriedHull): Promise<string | undefined> {
  if (doubts.length > 0) {
    const text = `${doubts.map(formatProblem).join(" ")} If you use this file, the ship has no result until the settings of the hull form fit it.`;
    const answers = ["Use it, and go to the settings"];
    if (!(await app.choose({ title: `${hull.name} cannot be measured as it is`, text, answers }))) return undefined;
    go("check", "ship", HULL_FORM);
  }
  app.actions.edit((ship) => ({ ...ship, ...fields }), { hull });
  return `${hull.name} is the ship's hull form. What the ship leaves blank is measured from it, at its draught.`;
}

/**
 * Opens a ship file with its sheets, a draft, or else sheets or a hull for the open ship. `list` is the list on the
 * screen. Returns a notice for the user, if there is one.
 */
export async function openFiles(app: App, files: readonly File[], list?: string): Promise<string | undefined> {
  const uploads = await Promise.all(files.map(uploadOf));
  const [ship, second] = uploads.filter(({ name }) => /\.(ya?ml|json)$/i.test(name));
  if (second) throw usageError("usage", `Open ${ship?.name} and ${second.name} one at a time.`);
  const sheets = uploads.filter((each) => each !== ship);
  if (ship) return isDraft(ship) ? openDraft(app, ship) : openShip(app, ship, sheets);
  const [only] = sheets.length === 1 ? sheets : [];
  const hull = only && (await ask("tryHull", only, app.work.file.ship));
  return hull ? takeHull(app, hull) : importLists(app, await ask("lists", sheets, list, app.work.file.ship));
}
