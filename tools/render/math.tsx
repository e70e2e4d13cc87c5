// Formulas as MathML, which browsers set with the fonts that they have.
import type { JSX } from "preact";
import temml from "temml";
import type { Tree } from "../../engine/formula/tree.ts";
import { texOfSymbol, texPieces } from "./tex.ts";

export { texOf } from "./tex.ts";

/** About half a line of A4, in characters. */
const ROOM = 44;

function markup(tex: string): string {
  return temml.renderToString(`\\displaystyle ${tex}`, { wrap: "none", throwOnError: true });
}

/** Long formulas wrap with the text around them. Its styles are MATH_CSS, which `renderPage` includes. */
export function MathFormula({ tree }: { tree: Tree }): JSX.Element {
  // temml escapes all text, and tex.ts lets none through as a command.
  return <span class="formula" dangerouslySetInnerHTML={{ __html: texPieces(tree, ROOM).map(markup).join("") }} />;
}

export function MathSymbol({ symbol }: { symbol: string }): JSX.Element {
  return <span class="formula" dangerouslySetInnerHTML={{ __html: markup(texOfSymbol(symbol)) }} />;
}
