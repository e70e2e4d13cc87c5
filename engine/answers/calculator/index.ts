// What tools/ may use of calculator/.
export { type Calculator, type CalculatorOptions, calculator } from "./calculator.ts";
