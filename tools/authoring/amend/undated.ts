// An amendment's text while it is being typed. It may have errors, which lint reports, so nothing here throws.
import { isMap, isScalar, parseDocument } from "yaml";
import { ID } from "../../../engine/interpreter/index.ts";

/** Returns the id that the text of an amendment gives, if it is one that can name a file. */
export function idIn(text: string): string | undefined {
  const node = parseDocument(text).get("id", true);
  const id = isScalar(node) ? node.source : undefined;
  return id !== undefined && new RegExp(ID).test(id) ? id : undefined;
}

/** Returns the text of an amendment without its effective date, which makes it a draft. */
export function withoutDate(text: string): string {
  const document = parseDocument(text);
  const isDated = document.errors.length === 0 && isMap(document.contents) && document.delete("effective");
  return isDated ? document.toString({ lineWidth: 0 }) : text;
}

/** The fields that say what an amendment is called, and when and to whom it applies. They change no clause. */
const TERMS = ["publication", "cover", "effective", "binds", "applies", "when", "early_adoption"];

/** Returns the text of a draft with a plain title and without its terms, so that a half-typed one does not stop it. */
export function withoutTerms(text: string, id: string): string {
  const document = parseDocument(text);
  if (document.errors.length > 0 || !isMap(document.contents)) return text;
  for (const field of TERMS) document.delete(field);
  for (const field of ["id", "title"]) document.set(field, document.createNode(id));
  return document.toString({ lineWidth: 0 });
}
