// Runs one command of the built package, and saves the bytecode of every bundle that it loaded.
import { writeFileSync } from "node:fs";
import { bytecodeFile, loadBundle, loaded } from "../../frontends/cli/bundles.ts";

process.on("exit", () => {
  for (const [file, { script }] of loaded) writeFileSync(bytecodeFile(file), script.createCachedData());
});
loadBundle(process.env.BUNDLE ?? "");
