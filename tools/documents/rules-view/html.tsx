// The consolidated rules as pages: the file that `show` writes, and the workbench's view of a clause.

import type { JSX } from "preact";
import type { Shown } from "../../../engine/answers/show/index.ts";
import {
  type Body,
  type CheckRule,
  type Clause,
  type Formula,
  SENSES,
  sensesOf,
  type ValueRule,
  type Where,
} from "../../../engine/common/index.ts";
import { erratumMark, type Program, parseFormula, type Tree } from "../../../engine/interpreter/index.ts";
import { MathFormula, MathSymbol } from "../render/math.tsx";
import { renderPage } from "../render/page.tsx";
import { editionHeading } from "./text.ts";
import { conditionsText, historyText, statusText } from "./wording.ts";

/** The printed symbol of a name in a formula, if it has one. */
export type Symbols = (name: string) => string | undefined;

/** Symbols as a clause sees them: its own kinds of subject first, then the ship, then the members of lists. */
export function symbolsIn(program: Program, clause: Pick<Clause, "for">): Symbols {
  const own = [clause.for ?? []].flat().flatMap((kind) => program.sheets.get(kind) ?? []);
  const sheets = [...own, ...program.sheets.values()];
  return (name) =>
    sheets.map(({ values, inputs }) => values.get(name) ?? inputs.get(name)?.input).find((each) => each)?.symbol;
}

type ShownClause = Shown["clauses"][number];
type ShownTable = Shown["tables"][number];

export const RULES_CSS = `
.rule { margin: 1.2em 0; }
.rule h3 small { font-weight: normal; color: var(--muted); }
.rule .part { margin: 0.6em 0; break-inside: avoid; }
.rule .part .part, .rule .case { margin: 0.2em 0 0.2em 1.5em; }
.rule .aside { margin: 0.4em 0; padding: 0.2em 0.7em; border-left: 3px solid var(--line); background: var(--wash); }
.rule .erratum { border-left-color: var(--open); }
.rule .cells { overflow-x: auto; }
.rule .cells table { width: auto; font-size: 0.92em; }
`;

function Typeset({ formula, symbols }: { formula: Formula; symbols?: Symbols }): JSX.Element {
  const renamed = (tree: Tree): Tree => {
    if (tree.kind === "name") return { kind: "name", name: symbols?.(tree.name) ?? tree.name };
    return "args" in tree ? { ...tree, args: tree.args.map(renamed) } : tree;
  };
  return <MathFormula tree={renamed(parseFormula(formula))} />;
}

/** Entries under `where` hide names further out. */
const withLocals =
  (where: Where | undefined, outer?: Symbols): Symbols =>
  (name) => {
    const local = where && Object.hasOwn(where, name) ? where[name] : undefined;
    return local === undefined ? outer?.(name) : typeof local === "object" ? local.symbol : undefined;
  };

function Outcome({ symbol, body, symbols }: { symbol: string; body: Body; symbols: Symbols }): JSX.Element {
  const remark = [body.note, body.assume && `Assumes: ${body.assume}`].filter((text) => text).join(" ");
  return (
    <>
      {body.formula === undefined ? (
        statusText(body)
      ) : (
        <>
          <MathSymbol symbol={symbol} /> = <Typeset formula={body.formula} symbols={symbols} />
        </>
      )}
      {remark && <span class="muted"> {remark}</span>}
    </>
  );
}

function Locals({ where, symbols }: { where?: Where; symbols: Symbols }): JSX.Element {
  return (
    <>
      {Object.entries(where ?? {}).map(([name, value]) => (
        <ValueView
          key={name}
          name={name}
          value={typeof value === "object" ? value : { formula: value }}
          symbols={symbols}
          local
        />
      ))}
    </>
  );
}

function ValueView(props: { name: string; value: ValueRule; symbols?: Symbols; local?: boolean }): JSX.Element {
  const { name, value, local } = props;
  const symbols = withLocals(value.where, props.symbols);
  const symbol = value.symbol ?? name;
  const label = [value.title, value.unit && `in ${value.unit}`].filter((part) => part).join(", ");
  return (
    <div class="part">
      {local ? (
        <span class="muted">where </span>
      ) : (
        <div>
          <code>{name}</code> {label}
        </div>
      )}
      {value.cases ? (
        value.cases.map((each) => (
          <div class="case" key={String(each.when)}>
            {each.when === undefined ? (
              "otherwise"
            ) : (
              <>
                when <Typeset formula={each.when} symbols={symbols} />
              </>
            )}
            : <Outcome symbol={symbol} body={each} symbols={symbols} />
          </div>
        ))
      ) : (
        <span class={local ? undefined : "case"}>
          <Outcome symbol={symbol} body={value} symbols={symbols} />
        </span>
      )}
      {local && label && <span class="muted"> ({label})</span>}
      <Locals where={value.where} symbols={symbols} />
    </div>
  );
}

function CheckView({
  name,
  check,
  symbols: outer,
}: {
  name: string;
  check: CheckRule;
  symbols?: Symbols;
}): JSX.Element {
  const symbols = withLocals(check.where, outer);
  const [sense] = sensesOf(check);
  const demand = sense ? `(${check.actual}) ${SENSES[sense]} (${check[sense]})` : check.holds;
  return (
    <div class="part">
      <div>
        <strong>{check.manual ? "To confirm" : "Check"}</strong> <code>{name}</code> {check.title}
      </div>
      <div class="case">{demand === undefined ? check.manual : <Typeset formula={demand} symbols={symbols} />}</div>
      {check.applies && <div class="case muted">only where {conditionsText(check.applies)}</div>}
      {check.when !== undefined && (
        <div class="case muted">
          only where <Typeset formula={check.when} symbols={symbols} />
        </div>
      )}
      <Locals where={check.where} symbols={symbols} />
    </div>
  );
}

function Asides({ item }: { item: Pick<ShownClause, "errata" | "history"> }): JSX.Element {
  return (
    <>
      {item.errata?.map((erratum) => (
        <p class="aside erratum" key={erratum.why}>
          <strong>Erratum.</strong> {erratumMark("", erratum).text}
        </p>
      ))}
      {item.history.map(historyText).map((text) => (
        <p class="aside" key={text}>
          <strong>History.</strong> {text}
        </p>
      ))}
    </>
  );
}

export function ClauseView({ clause, symbols }: { clause: ShownClause; symbols?: Symbols }): JSX.Element {
  const facts = [
    clause.applies && `Binds where ${conditionsText(clause.applies)}.`,
    clause.refers_to && `Refers to ${clause.refers_to}.`,
    clause.reference && `Source: ${clause.reference}.`,
  ].filter((text) => text);
  return (
    <section class="rule" id={clause.id}>
      <h3>
        {clause.clause} {clause.title} <small>{clause.treatment}</small>
      </h3>
      {clause.text && <p>{clause.text}</p>}
      {facts.length > 0 && <p class="muted">{facts.join(" ")}</p>}
      {Object.entries(clause.values ?? {}).map(([name, value]) => (
        <ValueView key={name} name={name} value={value} symbols={symbols} />
      ))}
      {Object.entries(clause.checks ?? {}).map(([name, check]) => (
        <CheckView key={name} name={name} check={check} symbols={symbols} />
      ))}
      {clause.outline?.map(({ heading, level = 1 }) => (
        <div key={heading} style={{ marginLeft: `${level * 1.5}em` }}>
          {heading}
        </div>
      ))}
      <Asides item={clause} />
    </section>
  );
}

export function TableView({ table }: { table: ShownTable }): JSX.Element {
  const cellView = (cell: unknown): JSX.Element | string =>
    typeof cell === "string" && cell.startsWith("=") ? <Typeset formula={cell.slice(1)} /> : String(cell);
  return (
    <section class="rule" id={table.id}>
      <h3>
        {table.clause} {table.title}
        {table.unit && `, in ${table.unit}`} <small>{table.id}</small>
      </h3>
      {table.column_keys && <p class="muted">Columns by {table.column_keys.join(" | ")}.</p>}
      <div class="cells">
        <table>
          <thead>
            <tr>
              {[table.row_keys.join(" | "), ...table.columns].map((heading) => (
                <th scope="col" key={String(heading)}>
                  {String(heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map(([heading, ...cells]) => (
              <tr key={String(heading)}>
                <th scope="row">{String(heading)}</th>
                {table.columns.map((column, index) => (
                  <td key={String(column)}>{cellView(cells[index])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {table.notes?.map(({ text }) => (
        <p class="muted" key={text}>
          {text}
        </p>
      ))}
      <Asides item={table} />
    </section>
  );
}

export function shownHtml(shown: Shown, program: Program): string {
  return renderPage(
    shown.title,
    RULES_CSS,
    <main>
      <h1>{shown.title}</h1>
      <p>{editionHeading(shown)}</p>
      <p class="muted">
        The clauses are restated by icerules, which is no society's product. The published rules prevail.
      </p>
      {shown.clauses.map((clause) => (
        <ClauseView key={clause.id} clause={clause} symbols={symbolsIn(program, clause)} />
      ))}
      {shown.tables.map((table) => (
        <TableView key={table.id} table={table} />
      ))}
      {shown.deleted.map((item) => (
        <section class="rule" key={item.id}>
          <h3>Former {item.clause}</h3>
          <Asides item={item} />
        </section>
      ))}
    </main>,
  );
}
