// Ajv takes longer to compile a schema than a query takes, so the build compiles those that a draft needs.
import { ITEM_SCHEMAS, SCHEMAS } from "../../../engine/interpreter/index.ts";

export const PRECOMPILED = { amendment: SCHEMAS.amendment, ...ITEM_SCHEMAS };

/**
 * Returns true if `content` fits `schema`. It also returns false if the build did not compile that schema, or if
 * icerules runs from source, so that the caller then validates in full.
 */
export function precompiled(schema: object, content: unknown): boolean {
  const name = Object.entries(PRECOMPILED).find(([, each]) => each === schema)?.[0];
  if (!name || import.meta.filename.endsWith(".ts")) return false;
  return require("./validators.cjs")[name](content);
}
