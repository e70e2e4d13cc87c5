// One clause or table as it reads with the draft, with a box for each text, formula and cell.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import {
  type Clause,
  Fault,
  isTable,
  type Path,
  type Table,
  unlessFault,
  type ValueRule,
} from "../../../../engine/common/index.ts";
import { addressOf, partAt, pathAt, sameContent, sameHeading } from "../../../../engine/interpreter/index.ts";
import type { Item } from "../../../authoring/amend/changes.ts";
import type { Edit } from "../../../authoring/amend/edit.ts";
import { prose } from "../../../documents/rules-view/phrases.ts";
import { Inline } from "../../../documents/writers/html.tsx";
import { withDigits } from "../../../publication/index.ts";
import type { DraftedRules } from "../worker/draft.ts";
import { TextField } from "./fields.tsx";
import { FormulaField } from "./formula-field.tsx";
import { scopeOf } from "./formula-text.ts";
import { type Part, partsOf, readCell, storedFormula } from "./parts.ts";

interface Props<Kind extends Item = Item> extends Pick<DraftedRules, "original" | "digits" | "names"> {
  item: Kind;
  onEdit(edit: Omit<Edit, "id">): void;
}

/** The id in the page of the box for the part at a path. */
export const boxId = (path: Path): string => `part/${path.join("/")}`;

const textAt = ({ item, digits }: Props, path: Path): string =>
  digits?.[path.join("/")] ?? String(partAt(item, path) ?? "").trimEnd();

/** What the edition has at a path, if the draft changes it. A case is found by its condition. */
function wasAt({ item, original }: Props, path: Path): string | undefined {
  const old = unlessFault(() => partAt(original, pathAt(original, addressOf(item, path))));
  if (sameContent(old, partAt(item, path))) return undefined;
  return String(old ?? (path.includes("cases") ? "no case with this condition" : "nothing here"));
}

function Prose(props: Props & { path: Path; label: string; line?: boolean; optional?: boolean }): JSX.Element {
  const { path, label, line, optional, onEdit } = props;
  const read = (typed: string): string | undefined => {
    if (typed.trim() === "" && !optional) throw new Fault("bad-value", "this cannot be empty.");
    return typed.trim() || undefined;
  };
  const box = { id: boxId(path), label, text: textAt(props, path), was: wasAt(props, path), read };
  return <TextField {...box} paragraphs={!line} onSave={(content) => onEdit({ path, content })} />;
}

function RuleEditor(props: Props<Clause> & { field: "values" | "checks"; name: string }): JSX.Element {
  const { item, names, field, name, onEdit } = props;
  const rule = item[field]?.[name] as ValueRule;
  const kinds = [rule.for ?? item.for ?? []].flat();
  const scope = useMemo(() => scopeOf(names, kinds, rule, field === "values" ? name : undefined), [names, rule]);
  const box = ({ path, label, kind }: Part): JSX.Element =>
    kind === "prose" ? (
      <Prose {...props} path={path} label={label} />
    ) : (
      <FormulaField
        {...{ id: boxId(path), label, scope, text: textAt(props, path), was: wasAt(props, path) }}
        onSave={(formula) => onEdit({ path, content: storedFormula(formula), digits: formula })}
      />
    );
  // A new case starts as a copy that never applies, so that adding it changes no result.
  const caseButtons = (path: Path): JSX.Element => {
    const own = partAt(item, path) as { when?: unknown };
    const content = { when: false, ...Object.fromEntries(Object.entries(own).filter(([each]) => each !== "when")) };
    return (
      <small>
        <button type="button" class="figure" onClick={() => onEdit({ path, content, inserts: true })}>
          Add a case above
        </button>
        {own.when !== undefined && (
          <button type="button" class="figure" onClick={() => onEdit({ path })}>
            Remove the case
          </button>
        )}
      </small>
    );
  };
  const title = rule.title ?? name;
  return (
    <section class="rule" id={boxId([field, name])} aria-label={field === "checks" ? `Check: ${title}` : title}>
      <h3>
        {field === "checks" && "Check: "}
        <Inline text={[prose(title), rule.symbol && [", ", prose(rule.symbol)], rule.unit && `, in ${rule.unit}`]} />
      </h3>
      {partsOf(rule, [field, name]).map((part) => (
        <div key={part.path.join("/")} class={part.depth > 0 ? "part local" : "part"}>
          <div class="part-label">
            <span>{part.depth > 0 ? `where ${part.label}` : part.label}</span>
            {part.startsCase && caseButtons(part.startsCase)}
          </div>
          {box(part)}
        </div>
      ))}
    </section>
  );
}

function TableEditor(props: Props<Table>): JSX.Element {
  const { item, original, digits, onEdit } = props;
  const { columns, rows, row_keys, notes = [] } = item;
  const printed = withDigits(item, digits).rows;
  const wasIn = (row: number, column: number): string | undefined => {
    const table = original && isTable(original) ? original : undefined;
    const cells = table?.rows.find(([heading]) => sameHeading(heading, rows[row]?.[0]));
    const place = table?.columns.findIndex((heading) => sameHeading(heading, columns[column - 1])) ?? -1;
    const old = column === 0 ? cells?.[0] : place < 0 ? undefined : cells?.[place + 1];
    return sameContent(old, rows[row]?.[column]) ? undefined : String(old ?? "nothing here");
  };
  const copyRow = (index: number): void =>
    onEdit({ path: ["rows", index + 1], content: rows[index]?.with(0, `${rows[index][0]} copy`), inserts: true });
  return (
    <>
      <div class="scrolls">
        <table class="cells">
          <thead>
            <tr>
              {[row_keys.join(" | "), ...columns].map((heading) => (
                <th key={heading}>
                  <Inline text={prose(String(heading))} />
                </th>
              ))}
              <th>Row</th>
            </tr>
          </thead>
          <tbody>
            {printed.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column}>
                    <TextField
                      id={boxId(["rows", row, column])}
                      label={column === 0 ? `Heading of row ${row + 1}` : `${cells[0]}, ${columns[column - 1]}`}
                      text={String(cell)}
                      was={wasIn(row, column)}
                      read={(typed) => readCell(typed, item, column)}
                      onSave={(content, typed) =>
                        onEdit({ path: ["rows", row, column], content, digits: typed.trim() })
                      }
                    />
                  </td>
                ))}
                <td>
                  <button type="button" class="figure" aria-label={`Copy row ${cells[0]}`} onClick={() => copyRow(row)}>
                    Copy
                  </button>{" "}
                  <button
                    type="button"
                    class="figure"
                    aria-label={`Remove row ${cells[0]}`}
                    disabled={rows.length === 1}
                    onClick={() => onEdit({ path: ["rows", row] })}
                  >
                    Remove
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {notes.map((_, index) => (
        <div key={index} class="part">
          Note {index + 1}
          <Prose {...props} path={["notes", index, "text"]} label={`Note ${index + 1}`} />
        </div>
      ))}
    </>
  );
}

/** The editor of a clause or table. Each box calls `onEdit` when it is saved. */
export function ItemEditor(props: Props): JSX.Element {
  const { item } = props;
  return (
    <>
      <div class="item-heading">
        <Prose {...props} path={["clause"]} label="Number" line />
        <Prose {...props} path={["title"]} label={isTable(item) ? "Title of the table" : "Title of the clause"} line />
      </div>
      {isTable(item) ? (
        <TableEditor {...props} item={item} />
      ) : (
        <>
          <Prose {...props} path={["text"]} label="Text of the clause" optional />
          {(["values", "checks"] as const).flatMap((field) =>
            Object.keys(item[field] ?? {}).map((name) => (
              <RuleEditor key={`${field} ${name}`} {...props} item={item} field={field} name={name} />
            )),
          )}
        </>
      )}
    </>
  );
}
