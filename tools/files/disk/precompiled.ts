// Ajv takes longer to compile a schema than a query takes, so the build compiles those that a draft needs.
import { ITEM_SCHEMAS, SCHEMAS } from "../../../engine/interpreter/index.ts";

export const PRECOMPILED = { amendment: SCHEMAS.amendment, ...ITEM_SCHEMAS };

/** False also where the schema was not compiled, or the source is run without a build. */
export function precompiled(schema: object, content: unknown): boolean {
  const name = Object.entries(PRECOMPILED).find(([, each]) => each === schema)?.[0];
  if (!name || import.meta.filename.endsWith(".ts")) return false;
  return require("./validators.cjs")[name](content);
}
