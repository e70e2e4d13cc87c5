import type { Shown, Timeline } from "../../../engine/answers/show/index.ts";
import {
  type Body,
  type CheckRule,
  type Formula,
  type LocalValue,
  SENSES,
  sensesOf,
  type Where,
} from "../../../engine/common/index.ts";
import { erratumMark } from "../../../engine/interpreter/index.ts";
import { blocks, table, wrap } from "../text/layout.ts";
import { conditionsText, historyText, statusText } from "./wording.ts";

/** A line, and how far it is indented. */
type Line = [depth: number, text: string];

const remarks = ({ note, assume }: Body, depth: number): Line[] =>
  [note && `Note: ${note}`, assume && `Assumes: ${assume}`].flatMap((text) => (text ? [[depth, text]] : []));

function valueLines(name: string, written: Formula | (LocalValue & { where?: Where }), depth: number): Line[] {
  const value = typeof written === "object" ? written : { formula: written };
  const body = (each: Body): string => statusText(each) ?? `= ${each.formula}`;
  const head = `${name}${value.unit ? ` [${value.unit}]` : ""}`;
  const cases = (value.cases ?? []).flatMap((each): Line[] => [
    [depth + 1, `${each.when === undefined ? "otherwise" : `when ${each.when}`}: ${body(each)}`],
    ...remarks(each, depth + 2),
  ]);
  const lines: Line[] = value.title
    ? [[depth, `${head}: ${value.title}`], ...(value.cases ? cases : [[depth + 1, body(value)] as Line])]
    : [[depth, value.cases ? head : `${head} ${body(value)}`], ...cases];
  return [...lines, ...remarks(value, depth + 1), ...whereLines("where" in value ? value.where : undefined, depth + 1)];
}

const whereLines = (where: Where | undefined, depth: number): Line[] =>
  where
    ? [[depth, "where"], ...Object.entries(where).flatMap(([name, value]) => valueLines(name, value, depth + 1))]
    : [];

function checkLines(name: string, check: CheckRule): Line[] {
  const [sense] = sensesOf(check);
  const demand = check.manual ?? (sense ? `${check.actual} ${SENSES[sense]} ${check[sense]}` : String(check.holds));
  const limits = [check.applies && conditionsText(check.applies), check.when].filter((part) => part !== undefined);
  return [
    [1, `${check.manual ? "Manual" : "Check"} ${name}: ${demand}`],
    ...limits.map((limit): Line => [2, `only where ${limit}`]),
    ...whereLines(check.where, 2),
  ];
}

const render = (lines: readonly Line[], width: number): string[] =>
  lines.flatMap(([depth, text]) => wrap(text, width, "  ".repeat(depth), "  ".repeat(depth + (depth > 0 ? 2 : 1))));

const labelled = (label: string, texts: readonly (string | undefined)[]): Line[] =>
  texts.flatMap((text) => (text ? [[1, `${label}${text}`]] : []));

function clauseLines(clause: Shown["clauses"][number]): Line[] {
  return [
    [0, `${clause.clause} ${clause.title} (${clause.id}; ${clause.treatment})`],
    ...labelled("", [clause.text]),
    ...labelled("For each: ", [
      [clause.for ?? []]
        .flat()
        .filter((kind) => kind !== "ship")
        .join(", "),
    ]),
    ...labelled("Binds where ", [clause.applies && conditionsText(clause.applies)]),
    ...labelled("Refers to: ", [clause.refers_to]),
    ...labelled("Source: ", [clause.reference]),
    ...Object.entries(clause.values ?? {}).flatMap(([name, value]) => valueLines(name, value, 1)),
    ...Object.entries(clause.checks ?? {}).flatMap(([name, check]) => checkLines(name, check)),
    ...(clause.outline ?? []).map(({ heading, level = 1 }): Line => [level, heading]),
    ...labelled(
      "Erratum. ",
      (clause.errata ?? []).map((each) => erratumMark("", each).text),
    ),
    ...labelled("History: ", clause.history.map(historyText)),
  ];
}

function tableLines(shown: Shown["tables"][number], width: number): string[] {
  const rows = [[shown.row_keys.join(" | "), ...shown.columns], ...shown.rows].map((row) => row.map(String));
  const perPart = Math.max(1, Math.floor(width / 14) - 1);
  const parts = Array.from({ length: Math.ceil(shown.columns.length / perPart) }, (_, index) =>
    table(
      rows.map(([heading = "", ...cells]) => [heading, ...cells.slice(index * perPart, (index + 1) * perPart)]),
      { width },
    ),
  );
  const after = [
    ...labelled(
      "Note: ",
      (shown.notes ?? []).map(({ text }) => text),
    ),
    ...labelled(
      "Erratum. ",
      (shown.errata ?? []).map((each) => erratumMark("", each).text),
    ),
    ...labelled("History: ", shown.history.map(historyText)),
  ];
  const heading = `${shown.clause} ${shown.title}${shown.unit ? `, in ${shown.unit}` : ""} (${shown.id})`;
  return [
    ...wrap(heading, width),
    ...parts.flatMap((part, index) => (index > 0 ? ["", ...part] : part)),
    ...render(after, width),
  ];
}

export function editionHeading({ title, publication, amendments, held_to }: Shown): string {
  const applied = amendments.map((each) => `${each.title} (${each.effective ?? "draft"})`).join("; ");
  return `${title}: ${publication}. ${applied ? `Amendments: ${applied}.` : "No amendments."} Texts are held up to ${held_to}.`;
}

export function shownText(shown: Shown, width: number, list = false): string {
  const head = wrap(editionHeading(shown), width);
  if (list) {
    const rows = [...shown.clauses, ...shown.tables].map((item) => [
      item.clause,
      item.title,
      "treatment" in item ? item.treatment : "table",
    ]);
    return blocks(head, table(rows, { width, indent: "" }));
  }
  return blocks(
    head,
    ...shown.clauses.map((clause) => render(clauseLines(clause), width)),
    ...shown.tables.map((each) => tableLines(each, width)),
    ...shown.deleted.map(({ clause, id, history }) =>
      render([[0, `Former ${clause} (${id})`], ...labelled("History: ", history.map(historyText))], width),
    ),
  );
}

export function timelinesText(timelines: readonly Timeline[], width: number): string {
  return blocks(
    ...timelines.map((timeline) => {
      const { rulebook, title, publication, held_from, held_to, contract_date, as_of, not_held, notes } = timeline;
      const rows = timeline.amendments.map(({ id, title: name, effective, scope, early_adoption, binds, why }) => {
        const terms = `${scope === "contract" ? "by contract date" : "every ship"}${early_adoption ? ", earlier on request" : ""}`;
        return [
          effective ?? "draft",
          id,
          name,
          binds === undefined ? terms : `${binds ? "BINDS" : "does not bind"}: ${why}`,
        ];
      });
      const lines = [
        `${publication}. Held ${held_from ? `for contracts from ${held_from}, and ` : ""}up to ${held_to}.`,
        ...(contract_date
          ? [
              not_held ??
                `For a contract of ${contract_date}, as of ${as_of}:${rows.length === 0 ? " this edition binds." : ""}`,
            ]
          : []),
      ];
      return [
        ...wrap(`${rulebook}: ${title}`, width),
        ...lines.flatMap((line) => wrap(line, width, "  ")),
        ...table(rows, { width, indent: "    " }),
        ...notes.flatMap((note) => wrap(note, width, "  - ")),
      ];
    }),
  );
}
