import { COMPONENT_CSS, MATH_CSS, PAGE_CSS } from "../../../documents/render/styles.ts";
import { DOCUMENT_CSS } from "../../../documents/writers/style.ts";
import { CONTROLS_CSS } from "./controls.ts";
import { DESIGN_CSS } from "./design.ts";
import { DRAFTING_CSS } from "./drafting.ts";
import { GRID_CSS } from "./grid.ts";
import { LAYOUT_CSS } from "./layout.ts";
import { PHONE_CSS } from "./phone.ts";
import { RULES_CSS } from "./rules.ts";

/** The styles of the reports come first, so that the workbench looks as they do. */
export const WORKBENCH_CSS = [
  ...[PAGE_CSS, MATH_CSS, COMPONENT_CSS, DOCUMENT_CSS],
  ...[LAYOUT_CSS, CONTROLS_CSS, GRID_CSS, DESIGN_CSS, RULES_CSS, DRAFTING_CSS, PHONE_CSS],
].join("");
