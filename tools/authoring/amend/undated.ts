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
