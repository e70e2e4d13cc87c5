import { formatValue } from "../../../engine/common/index.ts";
import { type RuleData, type Ship, strictly } from "../../../engine/interpreter/index.ts";
import { loadFigures } from "../../figures/schema.ts";
import { type Block, strong, table } from "../render/document.ts";

/** A field that the ship file lacks is left as a box to fill in. `footer` is for the foot of each page. */
export function titleBlock({ source, vocabulary }: RuleData, { inputs }: Ship): { blocks: Block[]; footer: string[] } {
  const files = strictly((problems) => loadFigures(source, problems));
  const fields = (part: "title_block" | "footer") =>
    files
      .flatMap((file) => file[part] ?? [])
      .map((name) => ({
        title: vocabulary.root.inputs.get(name)?.title ?? name,
        value: Object.hasOwn(inputs, name) ? formatValue(inputs[name]) : undefined,
      }));
  const boxes = fields("title_block");
  const row = boxes.map(({ value = "\u00a0" }) => strong(value));
  return {
    blocks: table(
      boxes.map(({ title }) => title),
      row.length > 0 ? [row] : [],
      { look: "grid" },
    ),
    footer: fields("footer").flatMap(({ title, value }) => (value ? `${title} ${value}` : [])),
  };
}
