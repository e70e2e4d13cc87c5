// Bundles the workbench. The rule data is no part of it: the server, or `serve --export`, sets that beside it.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { INDEX_HTML } from "../../frontends/workbench/site.ts";
import { WORKBENCH_CSS } from "../../frontends/workbench/style/index.ts";
import { usedOf } from "./deferred.ts";

/** Under a module that is loaded on demand, the bundler keeps all of mathjs. So its parser is cut out first. */
const parserAlone: Plugin = {
  name: "parser-alone",
  setup(bundler) {
    bundler.onResolve({ filter: /^mathjs\/number$/ }, ({ path }) => ({ path, namespace: "parser" }));
    bundler.onLoad({ filter: /./, namespace: "parser" }, async ({ path }) => {
      const stdin = { contents: usedOf(path), resolveDir: PACKAGE_ROOT };
      const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false });
      return { contents: outputFiles[0]?.contents };
    });
  },
};

export async function buildWorkbench(outDir: string): Promise<Metafile> {
  const { metafile } = await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: {
      workbench: "tools/frontends/workbench/main.tsx",
      worker: "tools/frontends/workbench/worker/main.ts",
    },
    outdir: outDir,
    bundle: true,
    plugins: [parserAlone],
    minify: true,
    format: "iife",
    platform: "browser",
    target: "es2022",
    metafile: true,
    logLevel: "warning",
  });
  mkdirSync(outDir, { recursive: true });
  writeFileSync(join(outDir, "index.html"), INDEX_HTML);
  writeFileSync(join(outDir, "workbench.css"), WORKBENCH_CSS);
  return metafile;
}
