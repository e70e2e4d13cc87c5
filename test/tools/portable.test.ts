import { Fragment, h } from "preact";
import { expect, test } from "vitest";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import { drawingsIn, portable } from "../../tools/documents/writers/pictures.ts";

test("a document with a picture is the same after it is sent to a worker and back", () => {
  const Label = ({ text }) => h(Fragment, {}, h("text", { x: 1 }, text), false, [h("path", { d: "M0 0" })]);
  const drawing = h("svg", { viewBox: "0 0 9 9" }, h(Label, { text: "<bow>" }));
  const document = { kind: "", title: "", footer: "", blocks: [{ type: "picture", caption: "", drawings: [drawing] }] };
  const sent = structuredClone(portable(structuredClone(portable(document))));
  expect(writeHtml(sent)).toContain('<svg viewBox="0 0 9 9"><text x="1">&lt;bow></text><path d="M0 0"></path></svg>');
  expect(drawingsIn(sent)).toEqual(drawingsIn(document));
});
