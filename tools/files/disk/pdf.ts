// A page as PDF, printed by a browser that the user has.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { usageError } from "../../../engine/common/index.ts";
import { withoutInterruption } from "./write.ts";

const ON_PATH = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "microsoft-edge-stable",
  "chrome.exe",
  "msedge.exe",
];
const ON_MACOS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

/** The page fetches nothing, and neither should the browser. */
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-pdf-header-footer",
  "--generate-pdf-document-outline",
];
const MOST_MINUTES = 10;

const BY_HAND = "Write the HTML instead, with --output FILE.html, open it in any browser, and print it to PDF on A4.";

/** Returns the path of Chrome, Edge or Chromium. It throws a usage error if it finds none. */
export function findBrowser(env = process.env, platform: string = process.platform): string {
  const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((root) => root ?? []);
  const folders = (env.PATH ?? "").split(delimiter).filter((folder) => folder);
  const found =
    env.ICERULES_BROWSER ||
    [
      ...ON_PATH.flatMap((name) => folders.map((folder) => join(folder, name))),
      ...(platform === "darwin" ? ON_MACOS : []).map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
      ...ON_WINDOWS.flatMap((path) => roots.map((root) => join(root, path))),
    ].find(existsSync);
  if (found) return found;
  throw usageError(
    "usage",
    `A PDF is printed by Chrome, Edge or Chromium, and none was found. ${BY_HAND} Or set ICERULES_BROWSER to the browser's path.`,
  );
}

function print(html: string, browser: string): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), "icerules-"));
  const [page, pdf] = [join(folder, "page.html"), join(folder, "page.pdf")];
  try {
    writeFileSync(page, html);
    // Chromium does not start as root with its sandbox on.
    const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
    const own = [`--user-data-dir=${join(folder, "profile")}`, `--print-to-pdf=${pdf}`, pathToFileURL(page).href];
    const { error, status, signal } = spawnSync(browser, [...FLAGS, ...sandbox, ...own], {
      stdio: "ignore",
      timeout: MOST_MINUTES * 60_000,
    });
    if (status === 0 && existsSync(pdf)) return readFileSync(pdf);
    const why = error?.message ?? `it ended with ${signal ?? `status ${status}`}`;
    throw usageError("file", `${browser} printed no PDF: ${why}. ${BY_HAND}`);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Prints an HTML page with the browser at that path, and returns the PDF. */
export const printPdf = (html: string, browser: string): Uint8Array => withoutInterruption(() => print(html, browser));
