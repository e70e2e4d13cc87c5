import type { JSX } from "preact";
import type { App } from "../state/app.ts";
import { FirstDesign } from "./first-design.tsx";
import { Highest } from "./highest.tsx";
import { Sizing } from "./sizing.tsx";
import { Sweep } from "./sweep.tsx";

/** The label of each design page's tab, by its name in the address. */
export const DESIGN_PANES = {
  size: "Sizing",
  highest: "Highest class",
  sweep: "Sweep",
  "first-design": "First design",
};

/** Draws the design page with this name. It takes the whole width of the window. */
export function DesignPane({ app, pane }: { app: App; pane: string }): JSX.Element {
  return (
    <div class="pane" key={pane}>
      {pane === "size" && <Sizing app={app} />}
      {pane === "highest" && <Highest app={app} />}
      {pane === "sweep" && <Sweep app={app} />}
      {pane === "first-design" && <FirstDesign app={app} />}
    </div>
  );
}
