// What the other tools may use of publication/.
export { digitsIn, withDigits } from "./digits.ts";
export { type PrintedEdition, printedEdition } from "./edition.ts";
export { type Heading, headingsOf, loadPublication, type Publication, readPublication } from "./load.ts";
export { isUnder, positionOf, shortNumber } from "./numbers.ts";
export { type Printable, type PrintedNames, printableOf, printedNames } from "./printable.ts";
export { NOTICE_FORMS, type NoticeForm, PUBLICATION_SCHEMA } from "./schema.ts";
export { DEFAULT_PASSAGES, DEFAULT_PHRASES, type TemplateLine, type Wording } from "./wording.ts";
