// Bundles the workbench. The rule data is no part of it: the server, or `serve --export`, sets that beside it.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Metafile } from "esbuild";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { INDEX_HTML } from "../../frontends/workbench/site.ts";
import { WORKBENCH_CSS } from "../../frontends/workbench/style/index.ts";

export async function buildWorkbench(outDir: string): Promise<Metafile> {
  const { metafile } = await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: {
      workbench: "tools/frontends/workbench/main.tsx",
      worker: "tools/frontends/workbench/worker/main.ts",
    },
    outdir: outDir,
    bundle: true,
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
