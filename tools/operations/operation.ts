// What every operation consists of. The command line, the library, the HTTP API and the workbench all call these.
import type { Verdict } from "../../engine/answers/result/index.ts";
import { type IceRulesError, quoted, usageError } from "../../engine/common/index.ts";
import type { RuleData } from "../../engine/interpreter/index.ts";
import type { Document } from "../documents/render/document.ts";
import type { ReadSibling } from "../files/sheets/ship.ts";
import { checkedRequest, type Field } from "./fields.ts";

export type Format = "text" | "json" | "csv" | "md" | "html" | "docx" | "pdf" | "xlsx" | "svg" | "yaml";

/** The formats, besides text, in which any `Document` can be written. */
export const DOCUMENT_FORMATS = ["md", "html", "docx", "pdf"] as const;

/** The files that a front end lets an operation read. */
export interface Files {
  exists(path: string): boolean;
  /** The bytes of a file. It throws if the file is missing, or is larger than `mostBytes`. */
  read(path: string, mostBytes?: number): Uint8Array;
  /** A reader for the files that the ship file at `path` names. */
  beside(path: string): ReadSibling;
  /** The path by which the ship file at `ship` names the file at `path`. A front end without folders leaves it out. */
  pathFrom?(ship: string, path: string): string;
}

export interface Progress {
  done: number;
  /** The number of steps in all, where it is known. */
  all?: number;
  /** The same as a sentence, if it is worth showing to someone who waits. */
  text?: string;
}

/** What a front end gives to an operation, besides the request. */
export interface Context {
  data: RuleData;
  /** The version of icerules, which reports print. */
  version: string;
  /** Without it, no request can reach a file. */
  files?: Files;
  /** The format that the user asked for. It is absent when the caller takes the result as data. */
  format?: Format;
  /** Shows a note that is no error, such as a guessed encoding. Without it, such notes become part of the result. */
  onNote?(text: string): void;
  onProgress?(progress: Progress): void;
}

/** The content of a format that is not written from a `Document`, such as a workbook. */
export type Export = () => Promise<string | Uint8Array>;

export interface Answer<Result extends object = object> {
  /** What the library returns, and what the command line and the HTTP API give as JSON. */
  result: Result;
  /** It sets the exit status of the command. Without one, the status is 0. */
  verdict?: Verdict;
  /** The result for people to read, in text or in one of `DOCUMENT_FORMATS`. */
  document?(format: Format): Promise<Document>;
  exports?: Partial<Record<Format, Export>>;
  /** Set when part of the request was refused. The command gives the result for the rest, and then this error. */
  refusal?: IceRulesError;
}

export interface Operation<Request = never, Outcome extends Answer | Promise<Answer> = Answer | Promise<Answer>> {
  /** One sentence, for the description of the HTTP API. */
  summary: string;
  /** The fields of a request. The arguments and options of the command, and the API's schema, are made from them. */
  fields: Readonly<Record<string, Field>>;
  /** The formats that the command offers. The first is the default. */
  formats: readonly [Format, ...Format[]];
  /** Command lines for --help, without the leading "icerules". */
  examples: readonly string[];
  /** The last paragraph of --help, if the exit statuses need one. */
  help?: string;
  run(request: Request, context: Context): Outcome;
}

/** Returns the operation that it is given. It lets TypeScript work out the types of the request and the answer. */
export function defineOperation<Request, Outcome extends Answer | Promise<Answer>>(
  operation: Operation<Request, Outcome> & { fields: { [Name in keyof Request]-?: Field } },
): Operation<Request, Outcome> {
  return operation;
}

/** Validates a request and runs the operation. Returns its answer, which is a promise if the operation gives one. */
export function perform<Request, Outcome extends Answer | Promise<Answer>>(
  operation: Operation<Request, Outcome>,
  request: NoInfer<Request>,
  context: Context,
): Outcome {
  return operation.run(checkedRequest(operation.fields, request), context);
}

/** Returns the files of a context, for an operation that must read `path`. It throws if the front end allows none. */
export function filesOf({ files }: Context, path: string): Files {
  if (!files) throw usageError("file", `No file can be read here, so send the contents of ${quoted(path)} instead.`);
  return files;
}

/** Returns an answer as a document for that format. It throws if the operation has none, which is a fault in the program. */
export function documentOf({ document }: Answer, format: Format): Promise<Document> {
  if (!document) throw new Error(`The format ${format} needs a document, and this operation gives none.`);
  return document(format);
}
