// Bundles the command line and the library into dist/. Rule data is not bundled: it is read on each run.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Metafile } from "esbuild";
import { PACKAGE_ROOT } from "../files/package.ts";
import { PREPARSED_FILE } from "../files/preparsed.ts";
import { readRuleFiles } from "../files/rules.ts";
import { preparse } from "./preparse.ts";
import { buildWorkbench } from "./workbench.ts";

const DIST = join(PACKAGE_ROOT, "dist");

/** The licences of the packages whose code is in the bundles. */
function notices(metafiles: readonly Metafile[]): string {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const files = readdirSync(join(PACKAGE_ROOT, folder)).filter((name) => /^(licen[cs]e|notice)/i.test(name));
      const texts = files.map((name) => readFileSync(join(PACKAGE_ROOT, folder, name), "utf8"));
      return [`== ${folder.split("node_modules/").at(-1)} ==`, ...texts].join("\n\n");
    })
    .join("\n\n");
}

rmSync(DIST, { recursive: true, force: true });
const program = await build({
  absWorkingDir: PACKAGE_ROOT,
  entryPoints: { cli: "tools/cli/main.ts", index: "tools/library.ts" },
  outdir: DIST,
  chunkNames: "parts/[name]-[hash]",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
  // Some dependencies are CommonJS, and ask for Node's modules with require.
  banner: { js: 'import { createRequire as $require } from "node:module"; const require = $require(import.meta.url);' },
});
const workbench = await buildWorkbench(join(DIST, "workbench"));
writeFileSync(join(DIST, "THIRD-PARTY.txt"), notices([program.metafile, workbench]));
writeFileSync(PREPARSED_FILE, preparse(readRuleFiles().files));
