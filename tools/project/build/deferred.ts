// A query on unedited data needs no parser, and loading the parsers would take longer than the query.
// So each of these libraries is bundled apart, and loaded when one of its names is first used.
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import * as yaml from "yaml";

/** The names that may be imported. The rest of each library is left out. */
const DEFERRED: Readonly<Record<string, readonly string[]>> = {
  "mathjs/number": ["create", "parseDependencies"],
  ajv: ["Ajv"],
  yaml: Object.keys(yaml).filter((name) => name !== "default" && /^\w+$/.test(name)),
  "jsonpath-plus": ["JSONPath"],
};

const fileOf = (library: string): string => `${library.replace(/\W/g, "-")}.cjs`;

export const deferLibraries: Plugin = {
  name: "defer-libraries",
  setup(bundler) {
    const filter = new RegExp(`^(${Object.keys(DEFERRED).join("|")})$`);
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "deferred" }));
    bundler.onResolve({ filter: /\.cjs$/, namespace: "deferred" }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: "deferred" }, ({ path }) => ({
      contents: `
        let library;
        for (const name of ${JSON.stringify(DEFERRED[path])}) {
          const get = () => (library ??= require("./${fileOf(path)}"))[name];
          Object.defineProperty(module.exports, name, { enumerable: true, get });
        }`,
    }));
  },
};

export async function buildDeferred(shared: BuildOptions & { outdir: string }): Promise<Metafile[]> {
  const { outdir, ...options } = shared;
  const builds = Object.entries(DEFERRED).map(([library, names]) =>
    build({
      ...options,
      stdin: { contents: `export { ${names.join(", ")} } from "${library}";`, resolveDir: shared.absWorkingDir },
      outfile: `${outdir}/${fileOf(library)}`,
      format: "cjs",
      metafile: true,
    }),
  );
  return (await Promise.all(builds)).map(({ metafile }) => metafile);
}
