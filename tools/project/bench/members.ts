// A check of 20,000 members, against Node reading and writing the same JSON.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { stringify } from "yaml";
import { LISTS, longShip } from "./long-ship.ts";
import { atMost, inTurns, type Measure, pair, scaled, under } from "./measure.ts";
import { CLI, type Fields, run, runWithPeak } from "./process.ts";

/** Parses the input and writes the output, and reports the time that it spent on coming by that output. */
const BARE_NODE = `
  const [input, output] = process.argv.slice(1);
  JSON.parse(fs.readFileSync(input, "utf8"));
  const start = performance.now();
  const result = JSON.parse(fs.readFileSync(output, "utf8"));
  console.error(performance.now() - start);
  fs.writeFileSync(1, JSON.stringify(result));`;

/** The example ship with that many plates and frames: the path of its file in each form. */
function writeShip(folder: string, count: number): Record<"json" | "yaml" | "csv" | "varied", string> {
  const write = (name: string, text: string): string => {
    const file = join(folder, `${count}-${name}`);
    writeFileSync(file, text);
    return file;
  };
  const whole = longShip(count, false);
  const withSheets = { ...whole };
  for (const list of LISTS) {
    const members = whole[list] as Fields[];
    withSheets[list] = write(
      `${list}.csv`,
      Papa.unparse(members, { columns: [...new Set(members.flatMap(Object.keys))] }),
    );
  }
  return {
    json: write("ship.json", JSON.stringify(whole)),
    yaml: write("ship.yaml", stringify(whole, { aliasDuplicateObjects: false })),
    csv: write("sheets.yaml", stringify(withSheets)),
    varied: write("varied.json", JSON.stringify(longShip(count, true))),
  };
}

/** Times the check of a long ship in each form of file. The files are put in `folder`. */
export async function measureMembers(folder: string): Promise<Measure[]> {
  const [small, large] = [writeShip(folder, scaled(2000)), writeShip(folder, scaled(20000))];
  const outputOf = (file: string): string => `${file}.out`;
  let peak = 0;
  const job = (file: string) => (): number => {
    const used = runWithPeak([CLI, "check", file, "--rules", "bv", "--format", "json"], outputOf(file));
    peak = Math.max(peak, used.peak);
    return used.time;
  };
  const { json, bare, yaml, csv, varied, few } = await inTurns(3, {
    json: job(large.json),
    bare() {
      const { time, messages } = run(["-e", BARE_NODE, large.json, outputOf(large.json)], join(folder, "bare.out"));
      return time - Number(messages);
    },
    yaml: job(large.yaml),
    csv: job(large.csv),
    varied: job(large.varied),
    few: job(small.yaml),
  });
  const expected = readFileSync(outputOf(large.json));
  for (const file of [large.yaml, large.csv])
    if (!expected.equals(readFileSync(outputOf(file)))) throw new Error(`${file} gives another result than its JSON.`);
  return [
    atMost("Check of 20,000 members against Node's JSON in and out", pair(json, bare, "ms"), json / bare, 4),
    atMost("The same ship as YAML against JSON", pair(yaml, json, "ms"), yaml / json, 1.5),
    atMost("The same ship as CSV against JSON", pair(csv, json, "ms"), csv / json, 1.5),
    atMost("With varied scantlings against repeated ones", pair(varied, json, "ms"), varied / json, 1.5),
    atMost("Check of 20,000 members against 2,000", pair(yaml, few, "ms"), yaml / few, 10),
    under("Peak memory for 20,000 members", peak, 500, "MB"),
  ];
}
