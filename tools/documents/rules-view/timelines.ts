import type { Timeline } from "../../../engine/answers/show/index.ts";
import { blocks, table, wrap } from "../text/layout.ts";

export function timelinesText(timelines: readonly Timeline[], width: number): string {
  return blocks(
    ...timelines.map((timeline) => {
      const { rulebook, title, publication, held_from, held_to, contract_date, as_of, not_held, notes } = timeline;
      const rows = timeline.amendments.map(({ id, title: name, effective, scope, early_adoption, binds, why }) => {
        const terms = `${scope === "contract" ? "by contract date" : "every ship"}${early_adoption ? ", earlier on request" : ""}`;
        return [
          effective ?? "draft",
          id,
          name,
          binds === undefined ? terms : `${binds ? "BINDS" : "does not bind"}: ${why}`,
        ];
      });
      const lines = [
        `${publication}. Held ${held_from ? `for contracts from ${held_from}, and ` : ""}up to ${held_to}.`,
        ...(contract_date
          ? [
              not_held ??
                `For a contract of ${contract_date}, as of ${as_of}:${rows.length === 0 ? " this edition binds." : ""}`,
            ]
          : []),
      ];
      return [
        ...wrap(`${rulebook}: ${title}`, width),
        ...lines.flatMap((line) => wrap(line, width, "  ")),
        ...table(rows, { width, indent: "    " }),
        ...notes.flatMap((note) => wrap(note, width, "  - ")),
      ];
    }),
  );
}
