// What tools/ may use of explain/.
export { Explainer, type Explanation, type Forms, type Step } from "./explain.ts";
