// A workbook's sheets, found by the relationships of its package.
import { openArchive } from "./archive.ts";
import { stylesOf } from "./formats.ts";
import { damaged, type Grid } from "./grid.ts";
import { type Calculation, fill, stringsOf } from "./xlsx-cells.ts";
import { walk } from "./xml.ts";

export interface Workbook {
  /** The sheets that a spreadsheet shows, and those that it hides. */
  names: string[];
  hidden: string[];
  grid(name: string): Grid;
}

interface Relationship {
  id?: string;
  type?: string;
  path: string;
}

const isSet = (flag?: string): boolean => flag === "1" || flag === "true";

/** The parts that a part refers to. The package itself has the empty path. */
function relationshipsOf(part: (path: string) => string | undefined, path: string): Relationship[] {
  const found: Relationship[] = [];
  walk(part(path.replace(/[^/]*$/, "_rels/$&.rels")), {
    open(tag, attribute) {
      if (tag !== "Relationship" || attribute("TargetMode") === "External") return;
      const target = URL.parse(attribute("Target") ?? "", `file:///${path}`);
      found.push({
        id: attribute("Id"),
        type: attribute("Type")?.split("/").at(-1),
        path: target?.pathname.slice(1) ?? "",
      });
    },
  });
  return found;
}

const pathOf = (related: readonly Relationship[], type: string, usual: string): string =>
  related.find((each) => each.type === type)?.path ?? `xl/${usual}.xml`;

/** Opens a workbook. Its sheets are read on demand. Throws a fault about the file as a whole. */
export function readWorkbook(file: string, bytes: Uint8Array): Workbook {
  const part = openArchive(bytes);
  const main = pathOf(relationshipsOf(part, ""), "officeDocument", "workbook");
  const related = relationshipsOf(part, main);
  const byId = new Map(related.map((each) => [each.id, each]));
  const paths = new Map<string, string>();
  const [names, hidden]: [string[], string[]] = [[], []];
  let epoch = Date.UTC(1899, 11, 30);
  let calculation: Calculation = "done";
  walk(part(main), {
    open(tag, attribute) {
      if (tag === "sheet") {
        const [name, target] = [attribute("name") ?? "", byId.get(attribute("id"))];
        if (target?.type === "chartsheet") return;
        paths.set(name, target?.path ?? "");
        (/hidden/i.test(attribute("state") ?? "") ? hidden : names).push(name);
      } else if (tag === "workbookPr" && isSet(attribute("date1904"))) epoch = Date.UTC(1904, 0, 1);
      else if (tag === "calcPr") {
        if (isSet(attribute("fullCalcOnLoad")) || !isSet(attribute("calcCompleted") ?? "1")) calculation = "due";
        else if (!isSet(attribute("calcOnSave") ?? "1")) calculation = "by hand";
      }
    },
  });
  if (paths.size === 0) throw damaged();
  const strings = stringsOf(part(pathOf(related, "sharedStrings", "sharedStrings")));
  const styles = stylesOf(part(pathOf(related, "styles", "styles")));
  return {
    names,
    hidden,
    grid(sheet) {
      const xml = part(paths.get(sheet) ?? "");
      if (!xml) throw damaged();
      const due = /sheetCalcPr fullCalcOnLoad=["'](1|true)/.test(xml);
      return fill({ file, sheet, rows: [] }, xml, { strings, styles, epoch, calculation: due ? "due" : calculation });
    },
  };
}
