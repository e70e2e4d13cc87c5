// What tools/ may use of amend/.
export { editionToAmend, editionToUpdate } from "./amend.ts";
export { COPY, COPY_SCHEMA } from "./copy.ts";
