// From values to positions along one side of a chart.
import { stepValues } from "../../design/index.ts";
import { axisValue } from "./series.ts";

export interface Scale {
  at(value: unknown): number;
  ticks: { label: string; at: number }[];
  /** The values lie on a continuous line. */
  numeric: boolean;
}

const TICKS = 7;
const MOST_LABELS = 16;

function numberScale(values: readonly number[], start: number, end: number): Scale {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const pad = most - least > 1e-9 * Math.abs(most) ? 0 : Math.abs(most) / 10 || 1;
  const rough = (most - least + 2 * pad) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const [from, to] = [Math.floor((least - pad) / step + 1e-9) * step, Math.ceil((most + pad) / step - 1e-9) * step];
  const at = (value: unknown): number => start + ((end - start) * (Number(value) - from)) / (to - from);
  return {
    at,
    numeric: true,
    ticks: stepValues({ from, to, step }).map((value) => ({ label: axisValue(value), at: at(value) })),
  };
}

/** Gives the scale of an axis between two positions. Numbers get round ticks, and other values get equal bands. */
export function scaleOf(values: readonly unknown[], start: number, end: number): Scale {
  if (values.length > 0 && values.every((value) => typeof value === "number")) return numberScale(values, start, end);
  const labels = [...new Set(values.map(axisValue))];
  const positions = new Map(
    labels.map((label, index) => [label, start + ((end - start) * (index + 0.5)) / labels.length]),
  );
  const every = Math.ceil(labels.length / MOST_LABELS);
  return {
    at: (value) => positions.get(axisValue(value)) ?? start,
    numeric: false,
    ticks: [...positions].filter((_, index) => index % every === 0).map(([label, at]) => ({ label, at })),
  };
}
