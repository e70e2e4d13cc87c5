// The one table component of the workbench. A table that needs no controls comes from a Document instead.
import type { ComponentChildren, JSX } from "preact";

export interface Heading {
  /** A table has a header row if any of its columns has a heading. */
  heading?: ComponentChildren;
  class?: string;
  width?: string;
  sorted?: "ascending" | "descending";
}

export interface Column<Row> extends Heading {
  cell(row: Row): ComponentChildren;
}

type FrameProps = Omit<JSX.IntrinsicElements["table"], "ref"> & { headings: readonly Heading[] };

/** A table and its header, around rows that the caller draws. The grid of members draws only the rows in view. */
export function TableFrame({ headings, children, ...attributes }: FrameProps): JSX.Element {
  return (
    <table {...attributes}>
      {headings.some(({ heading }) => heading) && (
        <thead>
          <tr>
            {headings.map(({ heading, width, sorted, class: look }, index) => (
              <th key={index} scope="col" class={look} style={width && { width }} aria-sort={sorted}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>{children}</tbody>
    </table>
  );
}

interface Props<Row> {
  label: string;
  /** The first column names each row. A column that is `false` or undefined is left out. */
  columns: readonly (Column<Row> | false | undefined)[];
  rows: readonly Row[];
  keyOf(row: Row): string;
  classOf?(row: Row): string | undefined;
}

/** Draws one line for each row, with the cells that the columns make of it. */
export function Table<Row>({ label, columns: given, rows, keyOf, classOf }: Props<Row>): JSX.Element {
  const columns = given.filter((column): column is Column<Row> => Boolean(column));
  const [first, ...others] = columns;
  return (
    <TableFrame class="rows" aria-label={label} headings={columns}>
      {rows.map((row) => (
        <tr key={keyOf(row)} class={classOf?.(row)}>
          <th scope="row">{first?.cell(row)}</th>
          {others.map(({ heading, cell, class: look }, index) => (
            // A narrow screen has no room for the header, and shows `data-heading` in each cell.
            <td key={index} class={look} data-heading={typeof heading === "string" ? heading : undefined}>
              {cell(row)}
            </td>
          ))}
        </tr>
      ))}
    </TableFrame>
  );
}
