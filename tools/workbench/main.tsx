import { render } from "preact";

render(<h1>icerules</h1>, document.getElementById("workbench") as HTMLElement);
