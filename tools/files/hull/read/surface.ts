import { Fault, LIMITS, quoted } from "../../../../engine/common/index.ts";
import { containerOf, type Grid } from "../../sheets/grid.ts";
import { HULL_LIMITS, keepFacets, type Mesh, normalOf } from "../mesh.ts";
import type { Settings } from "../settings.ts";
import { unpacked } from "./gzip.ts";
import { loft } from "./loft.ts";
import { readObj } from "./obj.ts";
import { type Offsets, offsetsIn, offsetsScore } from "./offsets.ts";
import { readBinaryStl, readTextStl } from "./stl.ts";

export interface Surface {
  /** In the file's own units and axes. */
  mesh: Mesh;
  /** What the file was, in words. */
  source: string;
  /** Set for a table of offsets, whose axes are known. */
  table?: Offsets;
}

async function gridIn(file: string, bytes: Uint8Array, sheet?: string): Promise<Grid> {
  if (bytes.length > LIMITS.fileBytes)
    throw new Fault(
      "too-large",
      `is not an STL or OBJ mesh, and a table of offsets may have at most ${LIMITS.fileBytes / 2 ** 20} MB.`,
    );
  if (containerOf(bytes) === "compound")
    throw new Fault("bad-workbook", "is an old .xls workbook, or has a password. Save it as .xlsx, without one.");
  if (!containerOf(bytes)) {
    const [{ readCsv }, { decode }] = await Promise.all([
      import("../../sheets/csv.ts"),
      import("../../sheets/decode.ts"),
    ]);
    return readCsv(file, decode(file, bytes).text, offsetsScore);
  }
  const { names, grid } = (await import("../../sheets/xlsx-read.ts")).readWorkbook(file, bytes);
  const wanted = (name: string): boolean =>
    sheet === undefined ? names.length === 1 || /offset/i.test(name) : name === sheet;
  const [name, second] = names.filter(wanted);
  if (name !== undefined && second === undefined) return grid(name);
  const mend = `Name it after the path, as in hull.xlsx#Sheet1. Its sheets are ${quoted(names, 300)}.`;
  throw new Fault("unknown-sheet", `does not show which sheet contains the offsets. ${mend}`);
}

/** The format is told from the content, with care: many binary STL files begin with "solid", as a text one does. */
function meshIn(file: string, bytes: Uint8Array): Mesh | undefined {
  if (containerOf(bytes)) return undefined;
  const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
  const opening = new TextDecoder(isWide ? "utf-16le" : "utf-8").decode(bytes.subarray(0, 65536));
  if (opening.trim() === "") throw new Fault("empty", "is empty. Export the hull again.");
  if (opening.slice(0, 2000).includes("\0") && !/\.[ct]sv$/i.test(file)) return readBinaryStl(bytes);
  if (/^\s*solid/i.test(opening)) return readTextStl(bytes);
  if (/^\s*v\s+[-+.\d]/m.test(opening) || /\.obj$/i.test(file)) return readObj(bytes);
  if (/\.stl$/i.test(file))
    throw new Fault("bad-hull", 'is not an STL file: it is text, but does not begin with "solid". Export it again.');
  if (/^ISO-10303|^.{72}S[ 0]{6}1/.test(opening))
    throw new Fault("bad-hull", "is STEP or IGES. Export the hull as an STL or OBJ mesh.");
  return undefined;
}

/** The surface is closed at the keel, which is the last waterline of a table that measures down from the deck. */
function loftDownwards(offsets: Offsets): Mesh {
  const levels = offsets.levels.map((z) => -z).reverse();
  const mesh = loft({ ...offsets, levels, breadths: offsets.breadths.toReversed() });
  return mesh.map((value, index) => (index % 3 === 2 ? -value : value));
}

function withArea(read: Mesh): Mesh {
  const mesh = keepFacets(read, (facet) => normalOf(read, facet).some((part) => part !== 0));
  if (mesh.length === 0) throw new Fault("empty", "contains no facet with any area. Export the hull again, as a mesh.");
  return mesh;
}

/** Reads a mesh or a table of offsets, which may be packed with gzip, into a surface. A table needs its `sheet` and spacings. */
export async function readSurface(
  file: string,
  packed: Uint8Array,
  settings: Settings & { sheet?: string } = {},
): Promise<Surface> {
  if (packed.length > HULL_LIMITS.fileBytes)
    throw new Fault(
      "too-large",
      `is over ${HULL_LIMITS.fileBytes / 2 ** 20} MB. Export a coarser mesh, or a binary STL.`,
    );
  const bytes = unpacked(packed);
  const read = meshIn(file.replace(/\.gz$/i, ""), bytes);
  if (read) return { mesh: withArea(read), source: `a mesh of ${read.length / 9} facets` };
  const offsets = offsetsIn(await gridIn(file, bytes, settings.sheet), settings);
  const { stations, levels } = offsets;
  const source = `offsets at ${stations.length} stations and ${levels.length} waterlines`;
  return { mesh: withArea(settings.up === "-z" ? loftDownwards(offsets) : loft(offsets)), source, table: offsets };
}
