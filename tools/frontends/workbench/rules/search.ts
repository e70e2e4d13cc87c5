// The search in one edition, by number, title, symbol, name or text.
import MiniSearch from "minisearch";
import { type Clause, isRecord, isTable } from "../../../../engine/common/index.ts";
import type { EditionView } from "../worker/edition.ts";

export interface Entry {
  group: "Clauses" | "Tables" | "Deleted";
  id: string;
  clause: string;
  title: string;
  /** "erratum", "changed", both or neither. */
  marks: string;
}

/** How much a match counts in each field. A clause that defines a symbol comes before those that only use it. */
const WEIGHTS = { clause: 20, symbols: 10, title: 6, names: 4, titles: 2, used: 1, text: 1 };

const GREEK: Readonly<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  theta: "θ",
  sigma: "σ",
  tau: "τ",
  phi: "φ",
};
const GREEK_NAME = new RegExp(`^(?:${Object.keys(GREEK).join("|")})(?=.{0,3}$)`);

/** A number with its points and hyphens, or a word with the hyphens, underscores and commas that stand inside it. */
const WORD = /(?:tab|i)*\d+(?:[.-]\d+)*|[\p{L}][\p{L}\d]*(?:[-_,][\p{L}\d]+)*/gu;

/** "Table 8", "Tab. 8" and "Tab 8" all give the one word "tab8". */
const wordsIn = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\btab(?:le)?\.? *(?=i?\d)/g, "tab")
    .match(WORD) ?? [];

const isNumber = (word: string): boolean => /^(?:tab|i)*\d/.test(word);

/** "σ_y" and "sigma_y" give "σy", and "non-bow" gives "nonbow". */
const joinedUp = (word: string): string =>
  isNumber(word) ? word : word.replace(/[-_,]/g, "").replace(GREEK_NAME, (name) => GREEK[name] as string);

/** A word is found whole, by each of its parts, and as a symbol without what follows its comma. */
function termsOf(word: string): string[] {
  if (isNumber(word)) return [...new Set([word, word.replace(/^tab/, ""), word.replace(/^tabi/, "tab")])];
  return [...new Set([word, word.split(",")[0] as string, ...word.split(/[-_,]/)].map(joinedUp))];
}

function textIn(content: unknown): string {
  if (typeof content !== "object" || content === null) return String(content ?? "");
  return Object.entries(content)
    .flatMap(([field, part]) => (field === "examples" ? [] : textIn(part)))
    .join(" ");
}

/** Returns the clauses, tables and deleted parts of an edition, in their order. */
export function entriesOf({ shown, borrowed }: EditionView): Entry[] {
  const groups = { Clauses: shown.clauses, Tables: [...shown.tables, ...borrowed], Deleted: shown.deleted };
  return Object.entries(groups).flatMap(([group, items]) =>
    items.map((item) => {
      const { id, clause, history } = item;
      const errata = "errata" in item && item.errata?.length ? ["erratum"] : [];
      const marks = [...errata, ...(history.length > 0 && group !== "Deleted" ? ["changed"] : [])].join(", ");
      return { group: group as Entry["group"], id, clause, title: "title" in item ? item.title : id, marks };
    }),
  );
}

function fieldsOf({ id, clause, title, marks }: Entry, { printed }: EditionView): Record<string, string> {
  const { item, names = {} } = printed.get(id) ?? {};
  const { values = {}, checks = {} } = (item ?? {}) as Partial<Clause>;
  const own = Object.entries(values).filter(([name, { internal }]) => !internal && !names[name]?.logic_only);
  const locals = [...Object.values(values), ...Object.values(checks)].flatMap(({ where = {} }) => Object.values(where));
  const symbols = item && isTable(item) ? item.columns : own.map(([, { symbol }]) => symbol);
  const used = [...Object.values(names), ...locals.filter(isRecord)].map(({ symbol }) => symbol);
  return {
    id,
    clause,
    title,
    symbols: [...new Set(symbols)].join(" "),
    names: [id, ...Object.keys(values), ...Object.keys(checks)].join(" "),
    titles: [...own.map(([, rule]) => rule), ...Object.values(checks)].map((rule) => rule.title).join(" "),
    used: [...new Set(used)].join(" "),
    text: `${marks} ${textIn(item)}`,
  };
}

/** Indexes an edition. Returns a function that takes what was typed, and gives the entries that match, the best first. */
export function searcherOf(edition: EditionView): (wanted: string) => Entry[] {
  const entries = new Map(entriesOf(edition).map((entry) => [entry.id, entry]));
  const order = [...entries.keys()];
  const index = new MiniSearch({ fields: Object.keys(WEIGHTS), tokenize: wordsIn, processTerm: termsOf });
  index.addAll([...entries.values()].map((entry) => fieldsOf(entry, edition)));
  const find = (words: string[], match: "whole" | "start" | "near"): Entry[] =>
    index
      .search(words.join(" "), {
        processTerm: joinedUp,
        combineWith: "AND",
        boost: WEIGHTS,
        prefix: (term) => match !== "whole" && (term.length > 2 || isNumber(term)),
        fuzzy: (term) => (match === "near" && !isNumber(term) ? 0.2 : false),
        // A word counts once in a field, however long the field is. Equal matches then keep the order of the rulebook.
        bm25: { k: 0.001, b: 0, d: 0 },
        weights: { prefix: 0.15, fuzzy: 0.15 },
        boostDocument: (id) => (entries.get(id)?.group === "Deleted" ? 0.3 : 1),
      })
      .sort((a, b) => Math.round(10 * b.score) - Math.round(10 * a.score) || order.indexOf(a.id) - order.indexOf(b.id))
      .map(({ id }) => entries.get(id) as Entry);
  return (wanted) => {
    const words = wordsIn(wanted);
    const matching = [...new Set([...find(words, "whole"), ...find(words, "start")])];
    // Only if nothing matches are the parts of a word tried, and words that are spelt nearly so.
    const parts = words.flatMap((word) => (isNumber(word) ? word : word.split(/[-_,]/)));
    const found = matching.length > 0 ? matching : find(parts, "near");
    // What has just this number comes first, and then what has it after a section, as "Sec 2, 4.4.1" has "4.4.1".
    const number = ` ${words.join(" ")}`;
    const closeness = ({ clause }: Entry): number => {
      const own = ` ${wordsIn(clause).join(" ")}`;
      return Number(own === number) + Number(own.endsWith(number));
    };
    return found.sort((a, b) => closeness(b) - closeness(a));
  };
}
