// The profiles that `size` chooses from, however a request gives them.
import { quoted, usageError } from "../../engine/common/index.ts";
import type { RuleData } from "../../engine/interpreter/index.ts";
import { catalogueSizing, loadDesign, type SizeOptions, seriesCatalogue } from "../design/index.ts";
import type { Context } from "./operation.ts";

/** The name of a standard series, the path of a CSV or xlsx sheet, or the rows themselves. */
export type CatalogueSource = string | NonNullable<SizeOptions["catalogue"]>;

type Catalogue = Pick<SizeOptions, "catalogue" | "locateInCatalogue"> & { notes: string[] };

/** Returns the names of the standard series of profiles in the design data. */
export const standardSeries = (data: RuleData): string[] =>
  Object.keys(loadDesign(data).sizings.find(({ catalogue }) => catalogue)?.series ?? {});

/**
 * Reads a catalogue. `encoding` is the code page of a CSV file that is not Unicode.
 * Returns its rows, a way to find a row in its file, and notes on how the file was read.
 */
export async function readCatalogue(
  source: CatalogueSource,
  { data, files }: Context,
  encoding?: string,
): Promise<Catalogue> {
  if (typeof source !== "string") return { catalogue: source, notes: [] };
  const sizing = catalogueSizing(loadDesign(data));
  const series = files?.exists(source) ? undefined : seriesCatalogue(sizing, source);
  if (series) return { catalogue: series, notes: [] };
  if (!files) {
    const known = standardSeries(data).join(", ");
    throw usageError(
      "unknown-name",
      `There is no standard series ${quoted(source)}, and no file can be read here. Give the rows of the catalogue, or one of: ${known}.`,
    );
  }
  const { kind, inputs, clears = [] } = sizing;
  const [, file = source, sheet] = /^(.+\.xlsx)#(.+)$/i.exec(source) ?? [];
  const { listIn } = await import("../files/sheets/list.ts");
  const { members, locate, notes } = await listIn(
    data.vocabulary,
    kind,
    { file, bytes: files.read(file), encoding },
    { sheet, catalogue: [...inputs, ...clears] },
  );
  return { catalogue: members, locateInCatalogue: locate, notes };
}
