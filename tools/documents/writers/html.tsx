// A document as an HTML page, or as a part of the workbench's page. Its styles are in style.ts.
import { type ComponentChildren, h, type JSX } from "preact";
import { StatusBadge } from "../render/badge.tsx";
import {
  type Block,
  type Document,
  marked,
  present,
  SHORT_TABLE,
  type Span,
  spansOf,
  type Table,
  type Text,
} from "../render/document.ts";
import { MathFormula } from "../render/math.tsx";
import { markupOf, renderPage } from "../render/page.tsx";
import { COMPONENT_CSS } from "../render/styles.ts";
import { elementOf } from "./pictures.ts";
import { DOCUMENT_CSS, footerCss } from "./style.ts";

/** A word longer than this may be broken anywhere, so that no id or name can push a table off the page. */
const LONGEST_WORD = 16;

function contentOf({ text = "", math, status, bar, note }: Span): ComponentChildren {
  if (note) return h("small", {}, <Inline text={note} />);
  if (status) return <StatusBadge status={status} />;
  if (math) {
    const parts = math.map((part, index) => <MathFormula key={index} {...part} />);
    return parts.length > 1 ? <span class="equation">{parts}</span> : parts;
  }
  if (bar === undefined)
    return text.split(/[ -]/).some(({ length }) => length > LONGEST_WORD) ? <span class="long">{text}</span> : text;
  return (
    <>
      <span class="bar">
        <span style={{ width: `${Math.round(100 * Math.min(bar, 1))}%` }} class={bar > 1 ? "over" : undefined} />
      </span>
      {text}
    </>
  );
}

const TAGS = { strong: "b", term: "i", muted: "span", code: "code", old: "del", new: "ins" };

/** A text as inline HTML. */
export function Inline({ text }: { text: Text }): JSX.Element {
  const spans = spansOf(text).map((span) => {
    const { style, mark, link } = span;
    let shown = contentOf(span);
    if (link) shown = h("a", { href: `#${link}` }, shown);
    if (style) shown = h(TAGS[style], { class: style === "muted" ? style : undefined }, shown);
    return mark ? h(TAGS[mark], {}, shown) : shown;
  });
  return <>{spans}</>;
}

const classes = (...names: (string | false | undefined)[]): string | undefined =>
  present(...names).join(" ") || undefined;

function TableView({ header, rows, right = [], widths, look }: Table): JSX.Element {
  const cells = (tag: string, texts: readonly Text[], colSpan?: number): JSX.Element[] =>
    texts.map((text, column) => {
      const fill = spansOf(text)[0]?.fill;
      const look = { class: right.includes(column) ? "right" : undefined, style: fill && { background: fill } };
      return h(tag, { ...look, colSpan }, <Inline text={text} />);
    });
  return (
    <div class="scrolls">
      <table class={classes(look, widths && "fixed", rows.length <= SHORT_TABLE && "short")}>
        {widths && (
          <colgroup>
            {widths.map((width, column) => (
              <col key={column} style={{ width: `${width}%` }} />
            ))}
          </colgroup>
        )}
        {header && (
          <thead>
            <tr>{cells("th", header)}</tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} id={row.anchor} class={classes(row.shaded && "shaded", row.leads && "look-lead")}>
              {cells(
                "td",
                row.cells.slice(0, row.spans ? 1 : undefined).map((cell) => marked(cell, row.mark)),
                row.spans ? row.cells.length : undefined,
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function BlockView({ block, level }: { block: Block; level: number }): JSX.Element {
  switch (block.type) {
    case "contents":
      return (
        <nav class="contents">
          {block.entries.map(({ text, link, level }) => (
            <a key={link} href={`#${link}`} class={`level-${level}`}>
              <Inline text={text} />
            </a>
          ))}
        </nav>
      );
    case "page-break":
      return <hr class="page-break" />;
    case "section":
      return (
        <section id={block.anchor}>
          {h(`h${Math.min(level, 6)}`, {}, <Inline text={block.title} />)}
          {blockViews(block.blocks, level + 1)}
        </section>
      );
    case "paragraph":
      return (
        <p
          class={classes(block.look && `look-${block.look}`, Boolean(block.label) && "labelled")}
          style={block.indent ? { marginLeft: `${1.5 * block.indent}em` } : undefined}
        >
          {block.label && (
            <span class="label">
              <Inline text={marked(block.label, block.mark)} />{" "}
            </span>
          )}
          <Inline text={marked(block.text, block.mark)} />
        </p>
      );
    case "list":
      return (
        <ul>
          {block.items.map((item, index) => (
            <li key={index}>
              <Inline text={item} />
            </li>
          ))}
        </ul>
      );
    case "facts":
      return (
        <dl>
          {block.facts.map(([label, value], index) => (
            <div key={index}>
              <dt>
                <Inline text={label} />
              </dt>
              <dd>
                <Inline text={value} />
              </dd>
            </div>
          ))}
        </dl>
      );
    case "table":
      return <TableView {...block} />;
    case "picture":
      return (
        <figure class="picture">
          <figcaption>
            <Inline text={block.caption} />
          </figcaption>
          <div class="panels">{block.drawings.map(elementOf)}</div>
        </figure>
      );
  }
}

const blockViews = (blocks: readonly Block[], level: number): JSX.Element[] =>
  blocks.map((block, index) => <BlockView key={index} block={block} level={level} />);

/** Blocks as HTML. `level` is the level of their outermost headings. */
export const Blocks = ({ blocks, level = 3 }: { blocks: readonly Block[]; level?: number }): JSX.Element => (
  <div class="report">{blockViews(blocks, level)}</div>
);

/** A whole document as an HTML article. */
export const DocumentView = ({ document: { kind, title, blocks, issued } }: { document: Document }): JSX.Element => (
  <article class={classes("report", issued && "issued")}>
    {!issued && <p class="kicker">{kind}</p>}
    {!issued && <h1>{title}</h1>}
    {blockViews(blocks, 2)}
  </article>
);

/** The markup of an element that has no blocks yet, with the blocks put in before its last `end`. */
function* around(markup: string, end: string, blocks: readonly Block[], level: number): Generator<string> {
  const cut = markup.lastIndexOf(end);
  yield markup.slice(0, cut);
  for (const block of blocks) {
    const shell = block.type === "section" ? { ...block, blocks: [] } : block;
    const own = markupOf(<BlockView block={shell} level={level} />);
    if (block.type === "section") yield* around(own, "</section>", block.blocks, level + 1);
    else yield own;
  }
  yield markup.slice(cut);
}

/** A document as one self-contained HTML file that prints on A4. It comes block by block, because it may be very long. */
export function htmlPieces(document: Document): Iterable<string> {
  const page = renderPage(
    `${document.kind}: ${document.title}`,
    COMPONENT_CSS + DOCUMENT_CSS + footerCss(document.footer),
    <DocumentView document={{ ...document, blocks: [] }} />,
  );
  return around(page, "</article>", document.blocks, 2);
}

/** The same HTML file as one text. */
export const writeHtml = (document: Document): string => [...htmlPieces(document)].join("");
