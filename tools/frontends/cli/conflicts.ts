// How the command line settles the conflicts of a merge: by --take and --set, or by asking at a terminal.
import { createInterface } from "node:readline/promises";
import type { Command } from "commander";
import { IceRulesError, quoted, usageError } from "../../../engine/common/index.ts";
import type { Resolution } from "../../../engine/interpreter/index.ts";
import { asTyped, type Chooser, SIDES, type Side, sidesOf, taking, writing } from "../../authoring/amend/choices.ts";
import type { Question } from "../../authoring/amend/update.ts";
import { questionBlocks } from "../../documents/editor/merge.ts";
import { briefDocument } from "../../documents/render/document.ts";
import { printable } from "../../documents/text/words.ts";
import { asText } from "./output.ts";

export interface ChoiceOptions {
  take?: string[];
  set?: string[];
}

/** Adds --take and --set to a command. */
export function withChoices(command: Command): void {
  const gather = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  command
    .option("--take <side>", `settle every conflict, or with NUMBER= one of them: ${SIDES.join(", ")}`, gather)
    .option("--set <number=content>", "settle one conflict with your own content", gather);
}

/** Asks one question at the terminal. It gives nothing if the editor ends the input. */
async function ask(prompt: string, typed = ""): Promise<string | undefined> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const closed = new Promise<undefined>((resolve) => terminal.once("close", () => resolve(undefined)));
  const answer = terminal.question(prompt).catch(() => undefined);
  terminal.write(printable(typed));
  return Promise.race([answer, closed]).finally(() => terminal.close());
}

const KEYS = { theirs: "t", mine: "m", merged: "b" } as const;
const MEANINGS = { theirs: "keep theirs", mine: "take mine", merged: "take both, as merged above" } as const;

async function askEditor(question: Question): Promise<Resolution | undefined> {
  process.stdout.write(asText(briefDocument("Conflict", questionBlocks(question)), { format: "text" }));
  const sides = sidesOf(question);
  const menu = [...sides.map((side) => `[${KEYS[side]}] ${MEANINGS[side]}`), "[e] edit", "[q] quit"].join(", ");
  for (;;) {
    const key = (await ask(`${menu}? `))?.trim().toLowerCase();
    if (key === undefined || key === "q") return undefined;
    const side = sides.find((each) => key === KEYS[each] || key === each);
    if (side) return taking(question, side);
    if (key !== "e") continue;
    const start = question.offer ?? (question.displaced ? question.theirs : question.mine);
    const typed = await ask("New content: ", asTyped(start));
    try {
      return typed === undefined ? undefined : writing(question, typed);
    } catch (error) {
      if (!(error instanceof IceRulesError)) throw error;
      process.stdout.write(`${printable(error.message)}\n`);
    }
  }
}

/** Reads --take and --set into what settles each conflict, by its number. Number 0 stands for all the others. */
function readChoices({ take = [], set = [] }: ChoiceOptions): Map<number, Chooser> {
  const choices = new Map<number, Chooser>();
  const add = (number: number, chooser: Chooser): void => {
    if (choices.has(number))
      throw usageError(
        "usage",
        `There are two choices for ${number ? `conflict ${number}` : "all conflicts"}. Keep one.`,
      );
    choices.set(number, chooser);
  };
  for (const typed of take) {
    const [, number, word] = /^(?:([1-9]\d*)=)?(.*)$/s.exec(typed) ?? [];
    const side = word as Side;
    if (!SIDES.includes(side))
      throw usageError(
        "usage",
        `Cannot read --take ${quoted(typed)}. Give one of ${SIDES.join(", ")}, alone or as in 3=mine.`,
      );
    add(Number(number ?? 0), (question) =>
      number || sidesOf(question).includes(side) ? taking(question, side) : undefined,
    );
  }
  for (const typed of set) {
    const [, number, content = ""] = /^([1-9]\d*)=(.*)$/s.exec(typed) ?? [];
    if (!number)
      throw usageError(
        "usage",
        `Cannot read --set ${quoted(typed)}. Begin with the conflict's number, as in 3="2 * x".`,
      );
    add(Number(number), (question) => writing(question, content));
  }
  return choices;
}

/**
 * Makes the chooser for a merge. What the options leave open is asked at a terminal, and otherwise stays open.
 *
 * @returns the chooser, and a function that throws if an option named a conflict that never came up
 */
export function chooserFor(options: ChoiceOptions): { choose: Chooser; expectAllUsed(): void } {
  const choices = readChoices(options);
  const unused = new Set([...choices.keys()].filter((number) => number > 0));
  let isAsking = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  return {
    async choose(question) {
      unused.delete(question.number);
      const given = await (choices.get(question.number) ?? choices.get(0))?.(question);
      if (given || !isAsking) return given;
      const answer = await askEditor(question);
      isAsking = answer !== undefined;
      return answer;
    },
    expectAllUsed() {
      if (unused.size > 0)
        throw usageError(
          "usage",
          `There is no conflict ${[...unused].join(" or ")}, or another choice has settled it. Leave that choice out.`,
        );
    },
  };
}
