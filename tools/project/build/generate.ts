// Writes the files that follow from the code and the rule data. With --check it only says which are out of date.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { show } from "../../../engine/answers/show/index.ts";
import { editorSchemas } from "../../authoring/schemas.ts";
import { coverageDocument } from "../../documents/rules-view/coverage.ts";
import { writeMarkdown } from "../../documents/writers/markdown.ts";
import { writeWithFolders } from "../../files/disk/editor.ts";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { openRuleData } from "../../files/disk/rules.ts";

const data = openRuleData();
const wanted = new Map<string, string>();
for (const [name, schema] of Object.entries(editorSchemas(data.vocabulary)))
  wanted.set(`schemas/${name}.schema.json`, `${JSON.stringify(schema, null, 2)}\n`);
for (const id of data.rulebookIds) {
  const rules = `${id}@${data.rulebook(id).manifest.held_to}`;
  wanted.set(`docs/coverage/${id}.md`, writeMarkdown(coverageDocument(show(data, { rules }))));
}

const at = (path: string): string => join(PACKAGE_ROOT, path);
const present = ["schemas", "docs/coverage"].flatMap((folder) =>
  existsSync(at(folder)) ? readdirSync(at(folder)).map((name) => `${folder}/${name}`) : [],
);
const textOf = (path: string): string | undefined =>
  existsSync(at(path)) ? readFileSync(at(path), "utf8").replaceAll("\r\n", "\n") : undefined;
const paths = new Set([...wanted.keys(), ...present.filter((path) => /\.(schema\.json|md)$/.test(path))]);
const stale = [...paths].filter((path) => textOf(path) !== wanted.get(path));

if (process.argv.includes("--check")) {
  for (const path of stale) console.error(`${path} is out of date. Run: npm run generate`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  for (const path of stale) {
    const text = wanted.get(path);
    if (text === undefined) rmSync(at(path));
    else writeWithFolders(at(path), text);
    console.error(`${text === undefined ? "Removed" : "Wrote"} ${path}`);
  }
}
