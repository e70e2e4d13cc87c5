import { expect, test } from "vitest";
import { Run } from "../../engine/interpreter/5-evaluate/run.ts";
import { selectEdition, selectedProgram } from "../../engine/interpreter/6-select/select.ts";
import { data, shipOf } from "../support.ts";

/** From mill tables: depth and thickness in mm, area in cm², and the centroid from the toe in cm. */
const MILL = `
160,7,14.6,9.67 160,8,16.2,9.51 160,9,17.8,9.37 160,11.5,21.74,9.13 180,8,18.86,10.9
180,9,20.66,10.74 180,10,22.46,10.6 180,11.5,25.1,10.43 200,8.5,22.63,12.22 200,9,23.66,12.13
200,10,25.66,11.97 200,11,27.66,11.83 200,12,29.66,11.7 220,9,26.78,13.55 220,10,29,13.37
220,11,31.2,13.2 220,12,33.4,13.05 240,9.5,31.23,14.89 240,10,32.49,14.79 240,11,34.89,14.59
240,12,37.29,14.43 260,10,36.11,16.23 260,11,38.71,16.01 260,12,41.31,15.82 280,10.5,41.22,17.57
280,11,42.68,17.45 280,12,45.48,17.24 280,13,48.28,17.05 300,11,46.75,18.91 300,12,49.79,18.67
300,13,52.79,18.46 320,11.5,52.59,20.25 320,12,54.25,20.13 320,13,57.45,19.9 320,14,60.64,19.7
340,12,58.84,21.6 340,13,62.24,21.35 340,14,65.61,21.13 340,15,68.94,20.92 370,12.5,67.79,23.69
370,13,69.7,23.55 370,14,73.4,23.3 370,15,77.07,23.07 370,16,80.7,22.86 400,13,77.43,25.79
400,14,81.48,25.51 400,15,85.48,25.25 400,16,89.43,25.02 430,14,89.94,27.75 430,15,94.14,27.46
430,17,102.79,26.96 430,20,115.67,26.35`
  .trim()
  .split(/\s+/)
  .map((row) => row.split(",").map(Number));

test("each bulb flat's equivalent angle has the real section's area and first moment, or a little less", () => {
  const program = selectedProgram(data, selectEdition(data, { rules: "bv" }));
  const { kind, inputs } = program.scopes.get("frame");
  expect(MILL).toHaveLength(52);
  for (const [depth, thickness, area, centroid] of MILL) {
    const [frame] = new Run(program, shipOf({ frames: [{ id: "F", profile: `HP ${depth}x${thickness}` }] })).subjects(
      kind,
    );
    const [h, t, b, f] = ["web_height", "web_thickness", "flange_width", "flange_thickness"].map(
      (name) => frame.read(inputs.get(name)).outcome / 10,
    );
    const [areaRatio, momentRatio] = [
      (h * t + b * f) / area,
      ((h * h * t) / 2 + b * f * (h + f / 2)) / (area * centroid),
    ];
    expect(areaRatio).toBeGreaterThan(0.978);
    expect(momentRatio).toBeGreaterThan(0.972);
    expect(Math.max(areaRatio, momentRatio)).toBeLessThan(1.002);
  }
});
