import type { ComponentChildren, JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import { printableLines } from "../text/words.ts";
import { MATH_CSS, PAGE_CSS } from "./styles.ts";

/** The page runs no script and fetches nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

/** An element as HTML text, without any control characters that a user's text had. */
export const markupOf = (element: JSX.Element): string => printableLines(renderToString(element));

/** One self-contained HTML file. `css` goes in as it is, so it must hold none of a user's text. */
export function renderPage(title: string, css: string, body: ComponentChildren): string {
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: PAGE_CSS + MATH_CSS + css }} />
      </head>
      <body>{body}</body>
    </html>
  );
  return `<!doctype html>\n${markupOf(page)}\n`;
}
