// The entry of a worker thread when icerules runs from source. A thread does not inherit the loader for TypeScript.
import { register } from "tsx/esm/api";

register();
export const { work } = await import("./worker.ts");
