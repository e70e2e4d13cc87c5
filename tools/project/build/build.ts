// Bundles the command line and the library into dist/. Rule data is not bundled: it is read on each run.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { readRuleFiles } from "../../files/disk/rules.ts";
import { inAscii } from "./ascii.ts";
import { buildDeferred, deferLibraries } from "./deferred.ts";
import { writePreparsed } from "./preparse.ts";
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

const shared = {
  absWorkingDir: PACKAGE_ROOT,
  outdir: DIST,
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
} as const;

rmSync(DIST, { recursive: true, force: true });
// Only a Word document needs these, and they are larger than all the rest. They are loaded from where npm put them.
const forWord = ["docx", "@resvg/resvg-wasm"];
// Piscina starts each thread from a file of its own, so it cannot be bundled.
const external = [...forWord, "piscina"];
const program = { ...shared, external, metafile: true, plugins: [deferLibraries] } satisfies BuildOptions;
// One CommonJS file starts sooner than a graph of modules.
const cli = await build({
  ...program,
  entryPoints: { cli: "tools/frontends/cli/main.ts", "api-worker": "tools/frontends/api/worker.ts" },
  supported: { "dynamic-import": false },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.dirname": "__dirname", "import.meta.filename": "__filename" },
});
const library = await build({
  ...program,
  entryPoints: { index: "tools/frontends/library.ts" },
  format: "esm",
  // Some dependencies are CommonJS, and ask for Node's modules with require.
  banner: { js: 'import { createRequire as $require } from "node:module"; const require = $require(import.meta.url);' },
});
const others = [...(await buildDeferred(shared)), await buildWorkbench(join(DIST, "workbench"))];
writeFileSync(join(DIST, "THIRD-PARTY.txt"), notices([cli.metafile, library.metafile, ...others]));
// esbuild leaves regular expressions as they are written.
for (const file of readdirSync(DIST).flatMap((name) => (name.endsWith(".cjs") ? join(DIST, name) : [])))
  writeFileSync(file, inAscii(readFileSync(file, "utf8")));
writePreparsed(readRuleFiles().files);
