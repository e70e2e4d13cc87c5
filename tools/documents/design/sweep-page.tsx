import type { JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import type { SweepResult } from "../../design/index.ts";
import { renderPage } from "../render/page.tsx";
import { printableLines } from "../text/words.ts";
import { Chart } from "./chart.tsx";
import { gapReasons, sweepTable, titled } from "./series.ts";

const CSS = "svg { max-width: 100%; height: auto; } .wide { overflow-x: auto; } .wide table { width: auto; }";

export const sweepSvg = (result: SweepResult): string =>
  `${printableLines(renderToString(<Chart result={result} />))}\n`;

function List({ heading, items }: { heading: string; items: readonly string[] }): JSX.Element | null {
  return items.length === 0 ? null : (
    <>
      <h2>{heading}</h2>
      <ul>
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </>
  );
}

export function sweepHtml(result: SweepResult): string {
  const [header = [], ...rows] = sweepTable(result);
  const title = `Sweep of ${result.name}`;
  return renderPage(
    title,
    CSS,
    <main>
      <h1>{title}</h1>
      <Chart result={result} />
      <h2>{titled(result)}</h2>
      <div class="wide">
        <table>
          <thead>
            <tr>
              {header.map((cell) => (
                <th key={cell} scope="col" class="number">
                  {cell}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row[0]}>
                {row.map((cell, column) => (
                  <td key={header[column]} class="number">
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <List heading="Points without a value" items={gapReasons(result)} />
      <List heading="Assumptions" items={result.assumptions} />
      <List heading="Notes and errata" items={result.notes} />
    </main>,
  );
}
