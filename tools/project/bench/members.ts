import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { stringify } from "yaml";
import { atMost, inTurns, type Measure, pair, under } from "./measure.ts";
import { CLI, example, type Fields, peakIn, REPORT_PEAK, run } from "./process.ts";

/** Parses the input and writes the output, and reports the time that it spent on coming by that output. */
const BARE_NODE = `
  const [input, output] = process.argv.slice(1);
  JSON.parse(fs.readFileSync(input, "utf8"));
  const start = performance.now();
  const result = JSON.parse(fs.readFileSync(output, "utf8"));
  console.error(performance.now() - start);
  fs.writeFileSync(1, JSON.stringify(result));`;

/** A size, its step, and how many steps it takes. The counts share no factor, so that members seldom agree. */
const STEPS = [
  ["spacing", 0.01, 13],
  ["thickness", 0.5, 7],
  ["plate_thickness", 0.5, 7],
  ["web_thickness", 0.5, 9],
  ["web_height", 10, 5],
] as const;

/** The member with its sizes changed by the steps above. */
export function resized(member: Fields, n: number): Fields {
  const sizes = STEPS.filter(([name]) => name in member).map(([name, step, count]) => [
    name,
    Number((Number(member[name]) + step * (n % count)).toFixed(2)),
  ]);
  return { ...member, ...Object.fromEntries(sizes) };
}

/** The example ship with that many plates and frames: the path of its file in each form. */
function writeShip(folder: string, count: number): Record<"json" | "yaml" | "csv" | "varied", string> {
  const ship = example("research-ship.yaml");
  const write = (name: string, text: string): string => {
    const file = join(folder, `${count}-${name}`);
    writeFileSync(file, text);
    return file;
  };
  const [whole, withSheets, varied] = [{ ...ship }, { ...ship }, { ...ship }];
  for (const list of ["plates", "frames"]) {
    const own = ship[list] as Fields[];
    const members = Array.from({ length: count / 2 }, (_, n) => ({
      ...own[n % own.length],
      id: `${list}-${n}`,
      span: (150 + (n % 97)) / 100,
    }));
    whole[list] = members;
    varied[list] = members.map(resized);
    withSheets[list] = write(`${list}.csv`, Papa.unparse(members, { columns: [...new Set(own.flatMap(Object.keys))] }));
  }
  return {
    json: write("ship.json", JSON.stringify(whole)),
    yaml: write("ship.yaml", stringify(whole, { aliasDuplicateObjects: false })),
    csv: write("sheets.yaml", stringify(withSheets)),
    varied: write("varied.json", JSON.stringify(varied)),
  };
}

export async function measureMembers(folder: string): Promise<Measure[]> {
  const [small, large] = [writeShip(folder, 2000), writeShip(folder, 20000)];
  const outputOf = (file: string): string => `${file}.out`;
  const check = (file: string, ...flags: string[]): ReturnType<typeof run> =>
    run([...flags, CLI, "check", file, "--rules", "bv", "--format", "json"], outputOf(file));
  const job = (file: string) => (): number => check(file).time;
  const peak = Math.max(...Object.values(large).map((file) => peakIn(check(file, "--import", REPORT_PEAK).messages)));
  const { json, bare, yaml, csv, varied, few } = await inTurns(7, {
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
