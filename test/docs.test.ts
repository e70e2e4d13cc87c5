// The manual's commands and programs are run as they are printed, and its links are followed.
// A command in an `sh` block must exit with 0, or with the status that `# exit N` at the end of its line states.
// Up to the next block or heading, each line of a `text` block and each figure in bold must be in what it printed.
// In a `text` block, … stands for what is left out.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../tools/files/disk/package.ts";
import { CLI, scratch, withStatuses } from "./support.ts";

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

const END_OF_BLOCK = "--- end of block ---";

/** A script of a page's `sh` blocks. It stops at a command whose status is not 0, or not that of its `# exit N`. */
function scriptOf(blocks) {
  return [
    `icerules() { ${CLI.map((word) => `'${word}'`).join(" ")} "$@"; }`,
    ...blocks.flatMap(({ code }) => [`{\n${withStatuses(code)}} 2>&1`, `echo '${END_OF_BLOCK}'`]),
  ].join("\n");
}

/** Each `sh` block of a page, with what the page says of it before the next block or heading. */
function commandsOf(page) {
  const [, ...parts] = textOf(page).split(/^```sh\n/m);
  return parts.map((part) => {
    const end = part.search(/^```$/m);
    const [after] = part.slice(end + 3).split(/^#{2,} /m);
    return { code: part.slice(0, end), after };
  });
}

/** What a page quotes from a command's output: the lines of a `text` block, and each figure in bold. */
function quotesIn(prose) {
  const shown = [...prose.matchAll(/^```text\n(.*?)^```/gms)].flatMap(([, lines]) => lines.split(/\n|…/));
  const figures = [...prose.matchAll(/\*\*([-−+]?\d[^*]*)\*\*/g)].map(([, figure]) => figure);
  return [...shown, ...figures].map(comparable).filter(Boolean);
}

/** Text without the differences of layout: spacing, and commas between thousands. */
const comparable = (text) =>
  text
    .replace(/(?<=\d),(?=\d{3})/g, "")
    .replace(/\s+/g, " ")
    .trim();

test.each(pages.filter((page) => commandsOf(page).length > 0))(
  "the commands of %s give the statuses and figures that it states",
  (page) => {
    const blocks = commandsOf(page);
    const { stdout } = spawnSync("bash", ["-e", "-o", "pipefail", "-c", scriptOf(blocks)], {
      cwd: workFolder(),
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
      maxBuffer: 2 ** 28,
      timeout: 230_000,
    });
    const printed = stdout.split(END_OF_BLOCK);
    const stoppedAt = blocks[printed.length - 1]?.code;
    expect(stoppedAt, `A command gave another exit status:\n${printed.at(-1).slice(-2000)}`).toBeUndefined();
    blocks.forEach(({ code, after }, index) => {
      const missing = quotesIn(after).filter((quote) => !comparable(printed[index]).includes(quote));
      expect.soft(missing, `${code}\nprinted:\n${printed[index].slice(0, 4000)}`).toEqual([]);
    });
  },
  240_000,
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
