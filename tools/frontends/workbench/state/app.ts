import type { Problem } from "../../../../engine/common/index.ts";
import type { Catalogue } from "../worker/catalogue.ts";
import type { Checked } from "../worker/checked.ts";
import type { Answer } from "./use-answer.ts";
import type { Actions } from "./use-work.ts";
import type { Choice, Work } from "./work.ts";

export interface Question {
  title: string;
  text: string;
  /** Beside these there is always "Cancel". */
  answers: readonly string[];
}

/** What every view is given. */
export interface App {
  catalogue: Catalogue;
  work: Work & Choice;
  actions: Actions;
  checked: Answer<Checked>;
  /** Checks the ship again, after the user has stopped a check. */
  recheck(): void;
  /** The engine's message for each bad entry, by `pathKey`. */
  faults: ReadonlyMap<string, string>;
  /** Runs a job that the user asked for, and shows what it has to say, or why it failed. */
  perform(job: () => Promise<string | undefined>): void;
  /** Undefined when the user cancels. */
  choose(question: Question): Promise<string | undefined>;
}

export interface Notice {
  text?: string;
  problems?: readonly Problem[];
}
