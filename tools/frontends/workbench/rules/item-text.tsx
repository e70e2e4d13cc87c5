// The text of a clause or table, with "Amend this" on the whole, on each value and check, and on each cell.
import type { JSX } from "preact";
import { groupBy, isTable, type Table } from "../../../../engine/common/index.ts";
import { linked, table } from "../../../documents/render/document.ts";
import { gridLook, gridOf } from "../../../documents/rules-view/grid.ts";
import { historyBlocks, itemTitle, logicTags, ownedParagraphs } from "../../../documents/rules-view/item.ts";
import { Blocks, Inline } from "../../../documents/writers/html.tsx";
import type { Printable } from "../../../publication/index.ts";
import { href } from "../state/route.ts";
import type { EditionView } from "../worker/edition.ts";

/** Takes the path of a part, and returns the address of its box in the draft. */
type AmendAt = (...path: (string | number)[]) => string;

/**
 * A draft amends the latest edition, whose rows and columns may differ from those on the screen. So a link names a cell
 * by its headings.
 */
function Grid({ printable, amendAt }: { printable: Printable; amendAt?: AmendAt }): JSX.Element {
  const item = printable.item as Table;
  const [header, ...rows] = gridOf(printable, "names");
  const cells = rows.map((row, index) =>
    row.map((cell, column) => {
      const headings = [item.rows[index]?.[0], item.columns[column - 1]].map(String);
      return linked(cell, column > 0 ? amendAt?.("cell", ...headings).slice(1) : undefined);
    }),
  );
  return (
    <div class="amendable-cells">
      <Blocks blocks={table(header, cells, gridLook(item))} />
      {amendAt && <p class="muted">Choose a cell to amend it.</p>}
    </div>
  );
}

/** Shows the clause or table `id`. A table that belongs to another rulebook cannot be amended here. */
export function ItemText({ edition: { shown, printed }, id }: { edition: EditionView; id: string }): JSX.Element {
  const printable = printed.get(id) as Printable;
  const own = [...shown.clauses, ...shown.tables].find((each) => each.id === id);
  const amendAt: AmendAt | undefined =
    own && ((...path) => href("changes", "draft", shown.rulebook, id, ...path.map(String)));
  const amend = (what: string, ...path: string[]): JSX.Element | undefined =>
    amendAt && (
      <a class="amend" href={amendAt(...path)} aria-label={`Amend this ${what}`}>
        Amend this
      </a>
    );
  const { item } = printable;
  const parts = groupBy(ownedParagraphs(printable, { written: "names" }), ({ owner }) => owner);
  return (
    <section class="item">
      {amend(isTable(item) ? "table" : "clause", ...(isTable(item) ? [] : ["text"]))}
      <h2>
        <Inline text={[`${item.clause}: `, itemTitle(item), own && logicTags(own)]} />
      </h2>
      {isTable(item) && <Grid printable={printable} amendAt={amendAt} />}
      {[...parts].map(([owner, lines]) => {
        const [field = "", name] = owner.split("/");
        return (
          <div key={owner} class={name ? "owned" : undefined}>
            {name && amend(`${field === "values" ? "formula" : "check"}: ${name}`, field, name)}
            <Blocks blocks={lines.flatMap(({ blocks }) => blocks)} />
          </div>
        );
      })}
      <Blocks blocks={historyBlocks(own?.history ?? [])} />
    </section>
  );
}
