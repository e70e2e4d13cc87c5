// A query on unedited data needs no parser, and loading the parsers would take longer than the query.
// So each of these libraries is bundled apart, and loaded when one of its names is first used.
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import * as fflate from "fflate";
import * as yaml from "yaml";
import { PRECOMPILED } from "../../files/disk/precompiled.ts";

const namesOf = (library: object): string[] =>
  Object.keys(library).filter((name) => name !== "default" && /^\w+$/.test(name));

/** The names that may be imported. The rest of each library is left out. */
const DEFERRED: Readonly<Record<string, readonly string[]>> = {
  "mathjs/number": ["create", "parseDependencies"],
  ajv: ["Ajv"],
  yaml: namesOf(yaml),
  fflate: namesOf(fflate),
  numfmt: ["format", "getFormatFromId", "getFormatInfo", "tokenize"],
  papaparse: ["parse", "unparse"],
  "ml-matrix": ["CholeskyDecomposition", "Matrix"],
  saxen: ["Parser"],
  "json-rules-engine": ["Engine"],
  "jsonpath-plus": ["JSONPath"],
};

/** A module that exports only the names that may be imported. */
export const usedOf = (library: string): string => `export { ${DEFERRED[library]?.join(", ")} } from "${library}";`;

const fileOf = (library: string): string => `${library.replace(/\W/g, "-")}.cjs`;

export const deferLibraries: Plugin = {
  name: "defer-libraries",
  setup(bundler) {
    const filter = new RegExp(`^(${Object.keys(DEFERRED).join("|")})$`);
    // The entry of a library's own bundle has no file.
    bundler.onResolve({ filter }, ({ path, importer }) =>
      importer === "<stdin>" ? undefined : { path, namespace: "deferred" },
    );
    bundler.onResolve({ filter: /\.cjs$/, namespace: "deferred" }, ({ path }) => ({ path, external: true }));
    bundler.onResolve({ filter: /^\.\/validators\.cjs$/ }, ({ path }) => ({ path, external: true }));
    // Commander wants this only to start other programs, and it brings much of Node's networking with it.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "spawn" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "spawn" }, () => ({
      contents: 'exports.spawn = (...args) => require("child_process").spawn(...args);',
    }));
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

function validators(): string {
  const ajv = new Ajv({
    strict: false,
    validateSchema: false,
    meta: false,
    strictNumbers: true,
    messages: false,
    inlineRefs: false,
    code: { source: true },
  });
  // A part that recurs becomes one function, and Node loads only those that a draft reaches.
  const ids = new Map<string, string>();
  const shared = (key: string, part: { type?: unknown } | null): unknown => {
    if (key === "description" && typeof part === "string") return undefined;
    const text = JSON.stringify(part);
    if (key === "" || typeof part?.type !== "string" || text.length < 200) return part;
    if (!ids.has(text)) ajv.addSchema(part, ids.set(text, `part${ids.size}`).get(text));
    return { $ref: ids.get(text) };
  };
  for (const [name, schema] of Object.entries(PRECOMPILED))
    ajv.addSchema(JSON.parse(JSON.stringify(schema), shared), name);
  return standalone.default(ajv, Object.fromEntries(Object.keys(PRECOMPILED).map((name) => [name, name])));
}

export async function buildDeferred(shared: BuildOptions & { outdir: string }): Promise<Metafile[]> {
  const { outdir, ...options } = shared;
  const entries = Object.keys(DEFERRED).map((library) => ({ library, contents: usedOf(library) }));
  const builds = [...entries, { library: "validators", contents: validators() }].map(({ library, contents }) =>
    build({
      ...options,
      stdin: { contents, resolveDir: shared.absWorkingDir },
      outfile: `${outdir}/${fileOf(library)}`,
      format: "cjs",
      metafile: true,
      plugins: [deferLibraries],
    }),
  );
  return (await Promise.all(builds)).map(({ metafile }) => metafile);
}
