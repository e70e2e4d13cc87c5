// What the page and its host agree on. Every address is relative, so that the site works under any path.
import type { RuleFiles } from "../../../engine/interpreter/index.ts";

export const PAGE_FILES = ["index.html", "workbench.css", "workbench.js", "worker.js"] as const;
export const DATA_FILE = "data.json";

/** The content of `DATA_FILE`. */
export interface SiteData {
  /** The program's, for the record in a report. */
  version: string;
  files: RuleFiles;
  /** The text of each example ship, by its file's name. */
  examples: Record<string, string>;
  /** The files may change, so the page should keep asking for them. */
  live: boolean;
  /** Why the files could not be read. */
  error?: string;
}

// Ajv compiles its validators with `new Function`, a large workbook is zipped in a worker made from a blob,
// and typeset formulas carry style attributes.
export const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "connect-src 'self'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M1 5h14l-5 7H2z" fill="#17507a"/></svg>`;

export const INDEX_HTML = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>icerules workbench</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<link rel="stylesheet" href="workbench.css">
<script src="workbench.js" defer></script>
</head>
<body>
<noscript>The workbench works out its results in the page, so it needs JavaScript.</noscript>
<div id="workbench"></div>
</body>
</html>
`;
