import { Fragment, type JSX } from "preact";
import type { ChangeEntry, DiffReport } from "../../../engine/answers/diff/index.ts";
import { type Block, causeText, effectBlocks } from "./effects.ts";
import { anchorOf, Redline } from "./redline.tsx";
import { byAmendment, changesSummary, kindText, numbered, onlyRenumbered, titleOf } from "./wording.ts";

function Revision({ change, number }: { change: ChangeEntry; number?: number }): JSX.Element {
  const sources = byAmendment(change);
  const each = (text: (source: (typeof sources)[number]) => string): JSX.Element[] =>
    sources.map((source, index) => <div key={index}>{text(source)}</div>);
  return (
    <tr>
      <td class="number">{number}</td>
      <td>
        <b>{onlyRenumbered(change) ? change.clause : <a href={`#${anchorOf(change)}`}>{change.clause}</a>}</b>
        <div>{change.title}</div>
      </td>
      <td>
        <b class="kind">{kindText(change)}.</b> {sources.flatMap(({ reasons }) => reasons).join(" ")}
      </td>
      <td>{change.can_move_number ? "yes" : change.not_held ? "unknown" : "no"}</td>
      <td>{each(({ source }) => source)}</td>
      <td class="date">{each(({ date }) => date)}</td>
    </tr>
  );
}

function RevisionTable({ changes }: { changes: readonly ChangeEntry[] }): JSX.Element {
  const numbers = numbered(changes);
  return (
    <div class="scrolls">
      <table class="revisions">
        <thead>
          <tr>
            {["No.", "Clause or table", "Change and reason", "Can move a number", "Amendment", "In force"].map(
              (text) => (
                <th key={text}>{text}</th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {changes.map((change, index) => (
            <Revision key={change.id} change={change} number={numbers[index]} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A short id or status is not broken at its hyphens. */
const classOf = (cell: string): string | undefined =>
  cell === "FAIL" ? "fails" : cell.length <= (cell.includes(" ") ? 16 : 24) ? "short" : undefined;

function EffectBlock({ block }: { block: Block }): JSX.Element {
  const { heading, sentences = [], causes = [], rows: [header, ...rows] = [], right = [] } = block;
  const align = (column: number): string | undefined => (right.includes(column) ? "number" : undefined);
  return (
    <>
      {heading && <h3>{heading}</h3>}
      {sentences.map((sentence, index) => (
        <p key={index} class={header && "lead"}>
          {sentence}
        </p>
      ))}
      {causes.length > 0 && (
        <p class="lead">
          {causes.map((cause, index) => (
            <Fragment key={cause.id}>
              {index === 0 ? <b>Caused by </b> : "; "}
              <a href={`#${anchorOf(cause)}`}>{causeText(cause)}</a>
            </Fragment>
          ))}
        </p>
      )}
      {header && (
        <div class="scrolls">
          <table class="effects">
            <thead>
              <tr>
                {header.map((cell, column) => (
                  <th key={column} class={align(column)}>
                    {cell}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, index) => (
                <tr key={index}>
                  {row.map((cell, column) => (
                    <td key={column} class={align(column) ?? classOf(cell)}>
                      {cell}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}

/** The revision table, the redline and the effect on ships. It needs DIFF_CSS and MATH_CSS. */
export function ChangeReport({ report, all }: { report: DiffReport; all?: boolean }): JSX.Element {
  const { changes, notes, before, after } = report;
  const told = changes.filter((change) => !onlyRenumbered(change));
  const effects = effectBlocks(report, all);
  return (
    <article class="change-report">
      <h1>{titleOf(report)}</h1>
      <p class="muted">{[...new Set([before.publication, after.publication])].join("; ")}</p>
      {changesSummary(report).map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {changes.length > 0 && (
        <>
          <h2>Revision table</h2>
          <RevisionTable changes={changes} />
        </>
      )}
      {told.length > 0 && (
        <>
          <h2>Redline</h2>
          <p class="lead">
            <del>Deleted matter is struck</del>, and <ins>new matter is underlined</ins>. Only the parts that differ are
            shown. The prose is a summary, and not the society's wording.
          </p>
          {told.map((change) => (
            <Redline key={change.id} change={change} />
          ))}
        </>
      )}
      {effects.length > 0 && <h2>Effect on ships</h2>}
      {effects.map((block, index) => (
        <EffectBlock key={index} block={block} />
      ))}
      <h2>Notes</h2>
      <ul>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
        <li>This report is no society's product. The published rules prevail.</li>
      </ul>
    </article>
  );
}
