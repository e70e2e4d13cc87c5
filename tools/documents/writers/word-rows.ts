// `docx` keeps several kilobytes of objects for each cell of a table until the whole file is written. So each row is
// made, turned into bytes and dropped in turn. A placeholder marks its place until the file has been packed.
import { type IContext, type IXmlableObject, type TableRow, XmlComponent } from "docx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const PLACEHOLDER = "icerules-row";
const BODY = "word/document.xml";
const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

const escaped = (value: unknown): string => String(value).replace(/[&<>"']/g, (sign) => ESCAPES[sign] as string);

/** An element of `docx` has one key, which is its name. Its content is attributes under `_attr`, text and elements. */
function xmlOf(element: IXmlableObject): string {
  const [name] = Object.keys(element) as [string];
  const parts = element[name];
  let attributes = "";
  let content = "";
  for (const part of Array.isArray(parts) ? parts : [parts]) {
    if (typeof part !== "object") content += escaped(part);
    else if (part._attr) for (const key in part._attr) attributes += ` ${key}="${escaped(part._attr[key])}"`;
    else if (Object.keys(part).length > 0) content += xmlOf(part);
  }
  return content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`;
}

/** Stands in a table for a row. When the document is packed, it makes the row and adds its bytes to `written`. */
export class RowPlaceholder extends XmlComponent {
  private readonly make: () => TableRow;
  private readonly written: Uint8Array[];

  constructor(make: () => TableRow, written: Uint8Array[]) {
    super(PLACEHOLDER);
    this.make = make;
    this.written = written;
  }

  override prepForXml(context: IContext): IXmlableObject {
    const row = this.make().prepForXml(context);
    const count = this.written.push(strToU8(row ? xmlOf(row) : ""));
    return { [PLACEHOLDER]: String(count - 1) };
  }
}

/** Takes a packed document and the rows that its placeholders wrote. Returns the document with each row in its place. */
export function withRows(packed: Uint8Array, written: readonly Uint8Array[]): Uint8Array {
  const files = unzipSync(packed);
  const pieces = strFromU8(files[BODY] as Uint8Array)
    .split(new RegExp(`</?${PLACEHOLDER}>`))
    .map((text, index) => (index % 2 === 0 ? strToU8(text) : (written[Number(text)] as Uint8Array)));
  const body = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const piece of pieces) {
    body.set(piece, end);
    end += piece.length;
  }
  return zipSync({ ...files, [BODY]: body });
}
