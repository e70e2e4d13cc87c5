// Loads the bundles in dist/ with the bytecode that the build left beside each, which spares Node compiling them.
// Node refuses the bytecode of another release of itself, and then compiles the bundle as usual.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";

export const bytecodeFile = (bundle: string): string => bundle.replace(/\.cjs$/, ".bin");

/** By file. */
export const loaded = new Map<string, { script: Script; module: { exports: unknown } }>();

export function loadBundle(file: string): unknown {
  const known = loaded.get(file);
  if (known) return known.module.exports;
  // The build writes them in ASCII.
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, "latin1")}\n})`;
  const cachedData = existsSync(bytecodeFile(file)) ? readFileSync(bytecodeFile(file)) : undefined;
  const [script, module] = [new Script(source, { filename: file, cachedData }), { exports: {} }];
  loaded.set(file, { script, module });
  const outside = createRequire(file);
  const find = (name: string): unknown =>
    name === `./${basename(name)}` && name.endsWith(".cjs") ? loadBundle(join(dirname(file), name)) : outside(name);
  script.runInThisContext()(module.exports, Object.assign(find, outside), module, file, dirname(file));
  return module.exports;
}
