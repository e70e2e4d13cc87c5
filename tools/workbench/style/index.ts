export const WORKBENCH_CSS = "";
