import type { JSX } from "preact";
import { STATUS_LABELS, StatusBadge } from "../render/badge.tsx";
import { EquationLine } from "../render/derivation.tsx";
import { MathSymbol } from "../render/math.tsx";
import { renderPage } from "../render/page.tsx";
import { COMPONENT_CSS } from "../render/styles.ts";
import { type Block, type Cell, type Line, type Report, rich, type Task } from "./blocks.ts";
import { PICTURE_CSS, Picture } from "./pictures.tsx";
import { footerCss, REPORT_CSS } from "./style.ts";

type Of<Type extends Block["type"]> = { block: Extract<Block, { type: Type }> };

/** A word longer than this may be broken anywhere, so that no id or name can push a table off the page. */
const LONGEST_WORD = 16;

function breakable(text: string): JSX.Element | string {
  const long = text.split(/[ -]/).some(({ length }) => length > LONGEST_WORD);
  return long ? <span class="long">{text}</span> : text;
}

function CellView({ cell }: { cell: Cell }): JSX.Element {
  const { text, symbol, note, status, utilisation } = rich(cell);
  return (
    <>
      {utilisation !== undefined && (
        <span class="bar">
          <span
            style={{ width: `${Math.round(100 * Math.min(utilisation, 1))}%` }}
            class={utilisation > 1 ? "over" : undefined}
          />
        </span>
      )}
      {status && <StatusBadge status={status} />}
      {status && text && " "}
      {breakable(text)}
      {symbol && " "}
      {symbol && <MathSymbol symbol={symbol} />}
      {note && <small>{note}</small>}
    </>
  );
}

function TableView({ block: { header, rows, right = [], dense } }: Of<"table">): JSX.Element {
  const align = (column: number): string | undefined => (!dense && right.includes(column) ? "right" : undefined);
  return (
    <table class={dense ? "dense" : right.length > 0 ? "checks" : "prose"}>
      <thead>
        <tr>
          {header.map((cell, column) => (
            <th key={column} class={align(column)}>
              <CellView cell={cell} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} class={align(column)}>
                <CellView cell={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Facts({ facts, look }: { facts: [Cell, string][]; look: string }): JSX.Element {
  return (
    <dl class={look}>
      {facts.map(([label, value], index) => (
        <div key={index}>
          <dt>
            <CellView cell={label} />
          </dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function LineView({ line }: { line: Line }): JSX.Element {
  const { clause, title, equation, number, repeats, notes, status } = line;
  return (
    <tr class={status && "check"} id={repeats ? undefined : `formula-${number}`}>
      <td>{clause}</td>
      <td>{title}</td>
      <td>
        <EquationLine equation={equation} /> {status && <StatusBadge status={status} />}
        {notes.length > 0 && <span class="since"> {notes.join("; ")}</span>}
      </td>
      <td>{repeats ? <a href={`#formula-${number}`}>as ({number})</a> : `(${number})`}</td>
    </tr>
  );
}

function TaskView({ task: { name, clause, title, text, notes, status } }: { task: Task }): JSX.Element {
  return (
    <tr>
      <td>{status === "manual" ? <span class="box" /> : STATUS_LABELS[status].sign}</td>
      <td>{clause}</td>
      <td>
        <b>{title}.</b> {text} {status !== "manual" && <StatusBadge status={status} />}
        <span class="since">
          {notes.map((note) => `${note} · `)}
          <code>{name}</code>
        </span>
      </td>
    </tr>
  );
}

function BlockView({ block }: { block: Block }): JSX.Element {
  switch (block.type) {
    case "heading":
      return <h3>{block.text}</h3>;
    case "paragraph":
      return <p>{block.text}</p>;
    case "facts":
      return <Facts facts={block.facts} look="inputs" />;
    case "table":
      return <TableView block={block} />;
    case "figure":
      return <Picture figure={block.figure} />;
    case "remarks":
      return (
        <ul class="remarks">
          {block.remarks.map(({ label, text, note }) => (
            <li key={label}>
              <b>{label}</b> {text} <span class="muted">{note}</span>
            </li>
          ))}
        </ul>
      );
    case "calculation":
      return (
        <>
          <h3>{block.heading}</h3>
          <table class="calculation">
            <tbody>
              {block.lines.map((line, index) => (
                <LineView key={index} line={line} />
              ))}
            </tbody>
          </table>
        </>
      );
    case "checklist":
      return (
        <table class="checklist">
          <tbody>
            {block.tasks.map((task) => (
              <TaskView key={task.name} task={task} />
            ))}
          </tbody>
        </table>
      );
  }
}

function ReportView({ report }: { report: Report }): JSX.Element {
  const { result, title, tally, record, disclaimer, sections } = report;
  return (
    <>
      <header>
        <p class="kicker">Ice-class calculation report</p>
        <h1>{title}</h1>
        <p class={`verdict verdict-${result.verdict}`}>
          <b>
            {STATUS_LABELS[result.verdict].sign} {result.verdict.toUpperCase()}
          </b>{" "}
          <span>{tally}</span>
        </p>
        <Facts facts={record} look="record" />
        <p class="muted">{disclaimer}</p>
        <nav>
          {sections.map((section, index) => (
            <a key={section.title} href={`#section-${index + 1}`}>
              {index + 1} {section.title}
            </a>
          ))}
        </nav>
      </header>
      {sections.map((section, index) => (
        <section key={section.title} id={`section-${index + 1}`}>
          <h2>
            {index + 1} {section.title}
          </h2>
          {section.blocks.map((block, position) => (
            <BlockView key={position} block={block} />
          ))}
        </section>
      ))}
    </>
  );
}

/** One self-contained file that prints on A4. */
export function reportHtml(report: Report): string {
  const css = COMPONENT_CSS + PICTURE_CSS + REPORT_CSS + footerCss(report.fingerprints);
  return renderPage(`${report.title}: ice-class calculation report`, css, <ReportView report={report} />);
}
