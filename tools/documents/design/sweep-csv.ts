import type { SweepResult } from "../../design/index.ts";
import { csvOf } from "../sheets/export.ts";

const headed = (name: string, unit?: string): string => (unit ? `${name} [${unit}]` : name);

/** Gives a sweep as CSV text, one row a point. A point without a value has an empty cell, and a status. */
export const sweepCsv = ({ name, unit, is_check: isCheck, over, points }: SweepResult): string =>
  csvOf([
    [
      ...over.map((axis) => headed(axis.name, axis.unit)),
      "subject",
      isCheck ? "utilisation" : headed(name, unit),
      "status",
      "reason",
    ],
    ...points.map(({ at, subject, value, status, reason }) => [...at, subject, value, status, reason]),
  ]);
