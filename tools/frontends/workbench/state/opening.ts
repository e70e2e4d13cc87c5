// Opening ships and sheets, without ever dropping work unasked.
import { LIMITS, usageError } from "../../../../engine/common/index.ts";
import { count } from "../../../documents/text/words.ts";
import { HULL_LIMITS } from "../../../files/hull/mesh.ts";
import { hullKeyIn } from "../../../files/hull/open.ts";
import { HULL_FORM } from "../../../files/hull/settings.ts";
import { merged } from "../members/edits.ts";
import type { Lists } from "../worker/files.ts";
import type { Upload } from "../worker/upload.ts";
import type { App } from "./app.ts";
import { downloadShip } from "./download.ts";
import { rowsOf } from "./ship.ts";
import type { ShipFile } from "./work.ts";
import { ask } from "./workers.ts";

export const SHEET_ENDINGS = ".csv,.tsv,.txt,.xlsx,.xlsm";
export const ALL_ENDINGS = `.yaml,.yml,.json,.stl,.obj,.gz,${SHEET_ENDINGS}`;

export const uploadOfText = (name: string, text: string): Upload => ({ name, bytes: new TextEncoder().encode(text) });

/** A ship file may say in a comment how to check it, as the examples do. */
export const rulebookNamedIn = ({ source }: ShipFile, books: App["catalogue"]["books"]): string | undefined =>
  books.find(({ id }) => id === /^#.*--rules\s+([\w-]+)/m.exec(source)?.[1])?.id;

export async function uploadOf(file: File): Promise<Upload> {
  const most = /\.(stl|obj)(\.gz)?$/i.test(file.name) ? HULL_LIMITS.fileBytes : LIMITS.fileBytes;
  if (file.size > most)
    throw usageError("too-large", `${file.name} is over the limit of ${most / 2 ** 20} MB. Make it smaller.`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw usageError("file", `${file.name} cannot be read. If it is a folder, choose the files in it.`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

export async function replaceShip(app: App, file: ShipFile): Promise<boolean> {
  const { work, actions, catalogue } = app;
  if (work.file.edited) {
    const answers = ["Download, then open", "Open without saving"];
    const text = `Your edits to ${work.file.name} are in no file yet, and ${file.name} will take its place.`;
    const answer = await app.choose({ title: "Keep your edits?", text, answers });
    if (answer === undefined) return false;
    if (answer === answers[0]) await downloadShip(app);
  }
  actions.open(file);
  // A date that was pinned for one ship must not pick the edition of the next.
  actions.set({ rulebook: rulebookNamedIn(file, catalogue.books) ?? work.rulebook, edition: "", asOf: "" });
  return true;
}

export async function openShip(app: App, ship: Upload, sheets: Upload[] = []): Promise<string | undefined> {
  const { file, notes } = await ask("open", ship, sheets);
  return ((await replaceShip(app, file)) && notes.join(" ")) || undefined;
}

async function importLists(app: App, lists: Lists): Promise<string | undefined> {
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
  return `Imported ${what}.`;
}

/** A ship file with its sheets, or sheets or a hull alone for the open ship. `list` is the list on screen. */
export async function openFiles(app: App, files: readonly File[], list?: string): Promise<string | undefined> {
  const uploads = await Promise.all(files.map(uploadOf));
  const [ship, second] = uploads.filter(({ name }) => /\.(ya?ml|json)$/i.test(name));
  if (second) throw usageError("usage", `${ship?.name} and ${second.name} are two ship files. Open one at a time.`);
  const sheets = uploads.filter((each) => each !== ship);
  if (ship) return openShip(app, ship, sheets);
  const [only] = sheets.length === 1 ? sheets : [];
  const hull = only && (await ask("keepHull", only, app.work.file.ship));
  if (!hull) return importLists(app, await ask("lists", sheets, list, app.work.file.ship));
  // Even the same name is an edit, since the file may be new, and the ship must be checked again.
  app.actions.edit((fields) => ({
    ...fields,
    ...(hull === "new" && { [hullKeyIn(fields) ?? HULL_FORM]: only.name }),
  }));
  return `${only.name} is the ship's hull form. What the ship leaves blank is measured from it, at its draught.`;
}
