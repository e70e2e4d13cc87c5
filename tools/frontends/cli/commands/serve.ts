import { type Command, InvalidArgumentError, Option } from "commander";
import { serve } from "../../serve/server.ts";
import { currentPage, currentRules, exportSite, liveData, siteData } from "../../serve/site.ts";
import { dataFor } from "../data.ts";
import { withData, withExamples } from "../options.ts";

interface Options {
  data?: string;
  port: number;
  export?: string;
}

function portOf(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
}

/** An exported site cannot be mended where it stands, so unsound rule data is refused first. */
function refuseUnsound(options: Options): void {
  const data = dataFor(options);
  for (const rulebook of data.rulebookIds.map((id) => data.rulebook(id))) {
    const dated = rulebook.amendments.filter(({ effective }) => effective);
    data.program(data.edition(rulebook, dated));
  }
}

export function register(command: Command): void {
  withData(command)
    .addOption(new Option("-p, --port <number>", "the port; 0 takes any free one").argParser(portOf).default(8527))
    .addOption(new Option("--export <dir>", "write a static site, and do not serve").conflicts("port"));
  withExamples(command, "serve", "serve --data my-rules --port 0", "serve --export site");
  command.action(async (options: Options) => {
    const { data: folder, port, export: target } = options;
    const data = siteData(folder, false);
    if (target !== undefined) {
      refuseUnsound(options);
      exportSite(target, await currentPage(), data);
      process.stderr.write(`Wrote the workbench to ${target}. Any web server can host that folder, under any path.\n`);
      return;
    }
    const site = (): typeof data => (folder === undefined ? data : liveData(folder));
    const { url } = await serve(await currentPage(), site, currentRules(folder), port);
    process.stdout.write(`${url}\n`);
    const following = folder === undefined ? "" : ` It follows what you save in ${folder}.`;
    process.stderr.write(
      `The workbench is at that address, and the API under /api/, for this computer only.${following}\nCtrl+C stops it.\n`,
    );
  });
}
