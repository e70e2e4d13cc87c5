// What tools/ may use of amend/.
export { deriveAmendment, editionToAmend, itemsInCopy, verifyAmendment } from "./amend.ts";
export { COPY, COPY_SCHEMA, copyOf, originOf } from "./copy.ts";
