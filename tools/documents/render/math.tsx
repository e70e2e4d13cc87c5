// Formulas as MathML, which browsers set with the fonts that they have.
import type { JSX } from "preact";
import temml from "temml";
import type { Tree } from "../../../engine/interpreter/index.ts";
import { texOfSign, texPieces } from "./tex.ts";

/** About half a line of A4, in characters. */
const ROOM = 50;

function markup(tex: string): string {
  const mathml = temml.renderToString(`\\displaystyle ${tex}`, { wrap: "none", throwOnError: true });
  // MathML takes <mtext> for blank space, and would drop the spacing of a sign between two words.
  return mathml.replaceAll("<mtext", '<mi mathvariant="normal"').replaceAll("</mtext>", "</mi>");
}

/** temml escapes all text, and tex.ts lets none through as a command. */
function typeset(pieces: readonly string[]): JSX.Element {
  return <span class="formula" dangerouslySetInnerHTML={{ __html: pieces.map(markup).join("") }} />;
}

/** Long formulas wrap with the text around them. Its styles are MATH_CSS, which `renderPage` includes. */
export function MathFormula({ tree, sign }: { tree: Tree; sign?: string }): JSX.Element {
  // A sign in front is set with the first piece, so that it is never left behind at the end of a line.
  return typeset(
    texPieces(tree, ROOM).map((tex, index) => (sign && index === 0 ? `{}${texOfSign(sign)} ${tex}` : tex)),
  );
}
