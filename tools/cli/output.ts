import type { Verdict } from "../../engine/result.ts";
import { writeWhole } from "../files/disk.ts";
import { DEFAULT_WIDTH } from "../text/layout.ts";
import type { CommonOptions } from "./options.ts";

export const EXIT = { pass: 0, fail: 1, usage: 2, incomplete: 3 } as const satisfies Record<Verdict | "usage", number>;

export const terminalWidth = ({ output }: CommonOptions): number =>
  Math.min(Math.max((!output && process.stdout.columns) || Number(process.env.COLUMNS) || DEFAULT_WIDTH, 60), 140);

/** JSON with one row of a long list to a line: readable, and a third of the size of full indentation. */
export function json(value: object): string {
  const entry = (content: unknown): string =>
    Array.isArray(content) && content.length > 0
      ? `[\n    ${content.map((row) => JSON.stringify(row)).join(",\n    ")}\n  ]`
      : JSON.stringify(content);
  const fields = Object.entries(value).filter(([, content]) => content !== undefined);
  return `{\n${fields.map(([name, content]) => `  ${JSON.stringify(name)}: ${entry(content)}`).join(",\n")}\n}\n`;
}

/** Sends a result to the output file, or else to standard output. */
export function emit({ output }: CommonOptions, content: string | Uint8Array): void {
  if (output === undefined) process.stdout.write(content);
  else {
    writeWhole(output, content);
    process.stderr.write(`Wrote ${output}\n`);
  }
}
