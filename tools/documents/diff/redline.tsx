// One change as a redline: what goes is struck, and what comes is underlined.
import { type ComponentChildren, Fragment, type JSX } from "preact";
import type { ChangeEntry, Difference } from "../../../engine/answers/diff/index.ts";
import { parseFormula, type Tree } from "../../../engine/interpreter/index.ts";
import { MathFormula, MathSymbol } from "../render/math.tsx";
import { byAmendment, gridOf, kindText, type Line, linesOf, movesText, spansOf } from "./wording.ts";

export const anchorOf = ({ id }: ChangeEntry): string => `change-${id}`;

/** The formula in printed symbols. Names that would look alike in this part, or like what it defines, stay names. */
function withSymbols(tree: Tree, { symbol, symbols = {} }: Difference, side: "old" | "new"): Tree {
  const all = Object.values(symbols).flatMap((each) => Object.entries(each ?? {}));
  const set = (node: Tree): Tree => {
    if ("args" in node) return { ...node, args: node.args.map(set) };
    if (node.kind !== "name") return node;
    const printed = new Map(Object.entries(symbols[side] ?? {})).get(node.name);
    const shared = printed === symbol || all.some(([name, other]) => other === printed && name !== node.name);
    return printed === undefined || shared ? node : { kind: "name", name: printed };
  };
  // One side of a check says more as a name, since both sides often have the same symbol.
  return tree.kind === "name" && symbol === undefined ? tree : set(tree);
}

function Marked({ mark, children }: { mark?: "old" | "new"; children: ComponentChildren }): JSX.Element {
  return mark === "old" ? <del>{children}</del> : mark === "new" ? <ins>{children}</ins> : <span>{children}</span>;
}

function Formulas({ line }: { line: Line }): JSX.Element {
  const { symbol, unit } = line.part;
  return (
    <>
      {(["old", "new"] as const).map((mark) => {
        const text = line[mark];
        return text === undefined ? null : (
          <div key={mark} class="equation">
            {symbol && (
              <>
                <MathSymbol symbol={symbol} />
                {" = "}
              </>
            )}
            <Marked mark={mark}>
              <MathFormula tree={withSymbols(parseFormula(text), line.part, mark)} />
            </Marked>
            {unit && <span class="muted"> [{unit}]</span>}
          </div>
        );
      })}
    </>
  );
}

function Words({ line }: { line: Line }): JSX.Element {
  const isSymbol = line.part.form === "text" && line.part.at.endsWith("/symbol");
  return (
    <>
      {spansOf(line).map(({ text, mark }, index) => (
        <Fragment key={index}>
          <Marked mark={mark}>{isSymbol ? <MathSymbol symbol={text} /> : text}</Marked>{" "}
        </Fragment>
      ))}
    </>
  );
}

function Condition({ part }: { part: Difference }): JSX.Element | null {
  if (part.when === undefined) return null;
  return (
    <div class="muted">
      if <MathFormula tree={withSymbols(parseFormula(part.when), part, "new")} />
    </div>
  );
}

function Grid({ change }: { change: ChangeEntry }): JSX.Element {
  const [header = [], ...rows] = gridOf(change);
  const mark = change.kind === "added" ? "new" : "old";
  return (
    <div class="scrolls">
      <table class="grid">
        <thead>
          <tr>
            {header.map((cell, column) => (
              <th key={column}>
                <Marked mark={mark}>{cell}</Marked>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column}>
                  <Marked mark={mark}>{cell}</Marked>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Redline({ change }: { change: ChangeEntry }): JSX.Element {
  const { kind, clause, old_clause, title } = change;
  const whole = kind === "added" ? "new" : kind === "deleted" ? "old" : undefined;
  const sources = byAmendment(change).map(({ source, date }) => `${source} (${date})`);
  return (
    <section class="change" id={anchorOf(change)}>
      <h3>
        {old_clause && (
          <>
            <del>{old_clause}</del>{" "}
          </>
        )}
        <Marked mark={old_clause ? "new" : whole}>{clause}</Marked> <Marked mark={whole}>{title}</Marked>
      </h3>
      <p class="muted source">
        <span class="kind">{kindText(change)}</span>; {movesText(change)}. {sources.join("; ")}
      </p>
      {change.table && <Grid change={change} />}
      {linesOf(change).map(({ heading, lines }) => (
        <Fragment key={heading}>
          {heading && <h4>{heading}</h4>}
          {lines.map((line, index) => (
            <div key={index} class={line.part.form === "cell" ? "line cell" : "line"}>
              <div class="muted">{line.label}</div>
              <div>
                {line.part.when !== lines[index - 1]?.part.when && <Condition part={line.part} />}
                {line.part.form === "formula" ? <Formulas line={line} /> : <Words line={line} />}
              </div>
            </div>
          ))}
        </Fragment>
      ))}
    </section>
  );
}
