import { type Command, InvalidArgumentError, Option } from "commander";
import { POOL_LIMITS } from "../../api/limits.ts";
import { serve } from "../../serve/server.ts";
import { currentPage, exportSite, liveData, siteData } from "../../serve/site.ts";
import { dataFor } from "../data.ts";
import { withData, withExamples } from "../options.ts";

interface Options {
  data?: string;
  port: number;
  export?: string;
  timeLimit: number;
  memoryLimit: number;
}

/** An option that takes a whole number within a range. */
function numberOption(flags: string, description: string, initial: number, [least, most]: [number, number]): Option {
  return new Option(flags, description).default(initial).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  });
}

/** An exported site cannot be corrected on its web server, so rule data with an error is refused first. */
function refuseBadRules(options: Options): void {
  const data = dataFor(options);
  for (const rulebook of data.rulebookIds.map((id) => data.rulebook(id))) {
    const dated = rulebook.amendments.filter(({ effective }) => effective);
    data.program(data.edition(rulebook, dated));
  }
}

/** Gives `command` the options and action of `icerules serve`. */
export function register(command: Command): void {
  withData(command)
    .addOption(numberOption("-p, --port <number>", "the port; 0 takes any free one", 8527, [0, 65535]))
    .addOption(
      numberOption("--time-limit <seconds>", "stop an API request after this time", POOL_LIMITS.seconds, [1, 86_400]),
    )
    .addOption(
      numberOption(
        "--memory-limit <MB>",
        "stop an API request that needs more memory",
        POOL_LIMITS.megabytes,
        [64, 65_536],
      ),
    )
    .addOption(new Option("--export <dir>", "write a static site, and do not serve").conflicts("port"));
  withExamples(command, "serve", "serve --data my-rules --port 0", "serve --export site");
  command.action(async (options: Options) => {
    const { data: folder, port, export: target } = options;
    const data = siteData(folder, false);
    if (target !== undefined) {
      refuseBadRules(options);
      exportSite(target, await currentPage(), data);
      process.stderr.write(`Wrote the workbench to ${target}. Any web server can host that folder, under any path.\n`);
      return;
    }
    const site = (): typeof data => (folder === undefined ? data : liveData(folder));
    const { url } = await serve(
      await currentPage(),
      site,
      { folder, seconds: options.timeLimit, megabytes: options.memoryLimit },
      port,
    );
    process.stdout.write(`${url}\n`);
    const following = folder === undefined ? "" : ` It follows what you save in ${folder}.`;
    process.stderr.write(
      `The workbench is at that address, and the API under /api/, for this computer only.${following}\nCtrl+C stops it.\n`,
    );
  });
}
