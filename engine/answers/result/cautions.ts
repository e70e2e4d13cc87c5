// What a reader must know before trusting any figure of a result, although it does not change the verdict.
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";

/**
 * Gives the cautions about a ship, as a field to spread into a result. The field is left out if there are none. Each
 * caution begins with one short sentence, which is shown right after the verdict.
 */
export function cautionsOf(ship: Ship | undefined): { cautions?: string[] } {
  const cautions = [ship?.measured?.caveat].filter((text) => text !== undefined);
  return cautions.length > 0 ? { cautions } : {};
}
