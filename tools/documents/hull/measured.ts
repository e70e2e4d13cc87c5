// What `icerules hull` prints.
import { formatValue } from "../../../engine/common/index.ts";
import type { Kind, Vocabulary } from "../../../engine/interpreter/index.ts";
import type { Measured } from "../../files/hull/hull.ts";
import type { Entry } from "../../files/hull/particulars.ts";
import { placingText } from "../../files/hull/placing/describe.ts";
import { type Block, briefDocument, type Document, list, paragraph, section, table } from "../render/document.ts";
import { wrap } from "../writers/columns.ts";

export interface HullAnswer {
  /** A ship file's own fields. */
  fields: Record<string, Measured["figures"][string] | Entry[]>;
  measured: Measured;
  assumptions: string[];
  /** What a surface cannot tell. */
  questions: string[];
}

const UNCONFIRMED = "These particulars are measured and unconfirmed.";
const HOW_TO_CONFIRM =
  "A surface cannot prove its own scale or direction, so compare the displacement and the main dimensions with those of your ship.";

/** The measured particulars as JSON data: a ship file's fields, and four more that are not such fields. */
export function hullData({ fields, measured: { hull, volume }, assumptions, questions }: HullAnswer): object {
  const reading = { ...hull.placing, half: hull.isHalf, confirmed: false, reasons: hull.reasons };
  return { ...fields, volume, read_as: reading, assumptions: [UNCONFIRMED, ...assumptions], questions };
}

const heading = ({ hull }: Measured): string => `${hull.file}: ${hull.source}, read as ${placingText(hull)}.`;

function entriesTable(kind: Kind, entries: Entry[]): Block[] {
  const names = Object.keys(entries[0] ?? {}).filter((name) => name !== "id");
  const rows = names.map((name) => {
    const input = kind.inputs.get(name);
    return [name, ...entries.map((entry) => String(entry[name])), input?.unit ?? "", input?.title ?? ""];
  });
  const right = entries.map((_, index) => index + 1);
  return section(kind.title, table(["", ...entries.map(({ id }) => String(id)), "", ""], rows, { right }));
}

/** The measured particulars as a document for the terminal. */
export function hullDocument(vocabulary: Vocabulary, answer: HullAnswer): Document {
  const fields = Object.entries(answer.fields);
  const figures = fields.flatMap(([name, value]) => {
    const input = vocabulary.root.inputs.get(name);
    return input ? [[name, formatValue(value), input.unit ?? "", input.title]] : [];
  });
  const volume = ["", formatValue(answer.measured.volume), "m³", "Moulded volume"];
  const rows = figures.toSpliced(figures.findIndex(([name]) => name === "displacement") + 1, 0, volume);
  return briefDocument("Hull form", [
    paragraph(`${UNCONFIRMED} ${HOW_TO_CONFIRM}`),
    paragraph(`${heading(answer.measured)} Add --help to see how to change these.`),
    ...table(undefined, rows, { right: [1] }),
    ...fields.flatMap(([name, entries]) => {
      const kind = vocabulary.lists.get(name);
      return kind && Array.isArray(entries) ? entriesTable(kind, entries) : [];
    }),
    ...section("How the file was read", list(answer.measured.hull.reasons)),
    ...section("Assumptions", list(answer.assumptions)),
    ...section("Still needed", list(answer.questions)),
  ]);
}

/** An entry of a list, on one line of a ship file. */
const entryLine = (entry: object): string =>
  `  - { ${Object.entries(entry)
    .map(([name, value]) => `${name}: ${value}`)
    .join(", ")} }`;

/** The measured particulars as fields of a ship file, with the assumptions as comments. */
export function hullYaml({ fields, measured, assumptions, questions }: HullAnswer): string {
  const comments = [UNCONFIRMED, heading(measured), ...measured.hull.reasons, ...assumptions, ...questions].flatMap(
    (line) => wrap(line, 118, "# ", "#   "),
  );
  const lines = Object.entries(fields).flatMap(([name, value]) =>
    Array.isArray(value) ? [`${name}:`, ...value.map(entryLine)] : `${name}: ${value}`,
  );
  return [...comments, "", ...lines, ""].join("\n");
}
