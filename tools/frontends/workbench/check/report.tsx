// The calculation report on the screen. Unlike a download, it links each clause number to Rules.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Block, type Document, linked, spansOf, type Text } from "../../../documents/render/document.ts";
import { DocumentView } from "../../../documents/writers/html.tsx";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { useKept } from "../state/use-kept.ts";
import { longTask } from "../state/workers.ts";
import type { Checked, UsedEdition } from "../worker/checked.ts";

const plain = (text: Text): string =>
  spansOf(text)
    .map((span) => span.text)
    .join("");

/** Under several rulebooks, the report has one section for each, which has the rulebook's title. */
function withLinks(blocks: readonly Block[], editions: readonly UsedEdition[], edition?: UsedEdition): Block[] {
  const linkedCell = (cell: Text): Text => {
    const id = edition?.clauseIds.get(plain(cell));
    // The writer puts the "#" before a link.
    return edition && id ? linked(cell, href("rules", edition.address, id).slice(1)) : cell;
  };
  return blocks.map((block) => {
    if (block.type === "section") {
      const own = editions.find(({ title }) => title === plain(block.title)) ?? edition;
      return { ...block, blocks: withLinks(block.blocks, editions, own) };
    }
    if (block.type !== "table") return block;
    // A figure such as 4.7 could be taken for a clause, so a cell must be under that heading, or grey as citations are.
    const isCited = (cell: Text, column: number): boolean =>
      /clause/i.test(plain(block.header?.[column] ?? "")) || spansOf(cell)[0]?.style === "muted";
    const rows = block.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell, column) => (isCited(cell, column) ? linkedCell(cell) : cell)),
    }));
    return { ...block, rows };
  });
}

/** The Report tab. A report takes seconds to write, so it is made on request, and is hidden when the ship changes. */
export function ReportPane({ app }: { app: App }): JSX.Element {
  const { value: checked, pending } = app.checked;
  const [made, setMade] = useKept<{ checked: Checked; document: Document } | undefined>(
    "calculation report",
    undefined,
  );
  const view = useMemo(() => {
    if (!made) return undefined;
    const { editions } = made.checked;
    const blocks = withLinks(made.document.blocks, editions, editions.length === 1 ? editions[0] : undefined);
    return <DocumentView document={{ ...made.document, blocks }} />;
  }, [made]);
  const write = async (): Promise<undefined> => {
    if (checked) setMade({ checked, document: await longTask("Writing the report", "report", "html") });
  };
  return (
    <section class="pane document" aria-label="Calculation report">
      {!pending && made && made.checked === checked ? (
        view
      ) : (
        <>
          <p>
            The calculation report works out each check with its formulas. Here, its clause numbers are links. For a
            Word or HTML file, use <b>Download</b>.
          </p>
          <button type="button" disabled={pending || !checked?.summary} onClick={() => app.perform(write)}>
            Show the report
          </button>
        </>
      )}
    </section>
  );
}
