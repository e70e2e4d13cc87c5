// The manual's commands and programs are run as they are printed, and its links are followed.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../tools/files/disk/package.ts";
import { CLI, scratch } from "./support.ts";

const manual = readdirSync(join(PACKAGE_ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...manual.map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(join(PACKAGE_ROOT, page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);

function workFolder() {
  const folder = scratch();
  cpSync(join(PACKAGE_ROOT, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

// The forces are 4.33 × C_C × 13687^0.64, with C_C of 3.3 and of 3.2.
const PRINTS = {
  "docs/how-to.md": [
    "= 6342.2 kN",
    "= 6150 kN",
    "corrigendum to T1",
    "Multi-year ice.",
    "0 errors",
    "all pass",
    "≥ 7600 kW",
  ],
};

// The tutorial has a test of its own, which also reads what each step prints.
test.each(pages.filter((page) => blocksOf(page, "sh").length > 0 && page !== "docs/write-an-amendment.md"))(
  "the commands of %s",
  (page) => {
    // A failing or incomplete ship is an answer; a refusal is not.
    const command = `icerules() { ${CLI.map((word) => `'${word}'`).join(" ")} "$@" || [ $? = 1 -o $? = 3 ]; }`;
    const script = [command, ...blocksOf(page, "sh")].join("\n");
    const { status, stdout, stderr } = spawnSync("bash", ["-e", "-c", script], {
      cwd: workFolder(),
      encoding: "utf8",
      stdio: ["ignore", PRINTS[page] ? "pipe" : "ignore", "pipe"],
      timeout: 110_000,
    });
    expect(status, stderr).toBe(0);
    for (const printed of PRINTS[page] ?? []) expect(stdout).toMatch(printed);
  },
);

test.runIf(existsSync(join(PACKAGE_ROOT, "dist/index.js")))("the library's example", () => {
  const folder = workFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PACKAGE_ROOT, join(folder, "node_modules/icerules"));
  writeFileSync(join(folder, "example.mjs"), blocksOf("docs/library.md", "ts").join("\n"));
  const { stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" });
  expect(stdout, stderr).toMatch(/^pass \[\]\n5957\.8.*Did you mean "400 mm"\?\n$/s);
});

test("every link leads somewhere", () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/(?<!\\)\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(PACKAGE_ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
