// What is kept of a fleet while its ships go by.

import { IceRulesError } from "../../engine/common/index.ts";
import type { Ship } from "../../engine/interpreter/index.ts";
import { bySize } from "./impact.ts";
import type { DiffReport, Effect, Refusal, ShipSummary } from "./report.ts";

/** A ship that is read when its turn comes, so that a refusal costs that ship alone. */
export interface UnreadShip {
  /** Its file, if it has one. */
  label?: string;
  read(): Promise<Ship>;
}

export type Ships = Iterable<Ship | UnreadShip> | AsyncIterable<Ship | UnreadShip>;

/** How many members a summary may keep in memory, while their effects wait to have their causes traced. */
const MOST_WAITING = 10_000;

type Trace = () => readonly string[];

/** The first `most` effects in the order of a report. */
class Leading {
  private readonly rows: Effect[] = [];
  private readonly most: number;
  /** What an effect must come before to be kept, once enough are. */
  private last?: Effect;
  private untraced = new Map<Effect, Trace>();
  omitted = 0;

  constructor(most: number) {
    this.most = most;
  }

  offer(effect: Effect, trace: Trace): void {
    if (this.last && bySize(effect, this.last) >= 0) this.omitted += 1;
    else {
      this.untraced.set(effect, trace);
      if (this.rows.push(effect) >= 2 * this.most) this.list();
    }
  }

  /** Tracing is the dearest step, so it is spared for what later ships have pushed out. */
  trace(): void {
    if (this.rows.length > this.most) this.list();
    for (const [effect, trace] of this.untraced) {
      effect.cause_ids = trace();
      this.untraced.delete(effect);
    }
    // A map that has grown old would keep each later ship's workings until Node's next full collection.
    this.untraced = new Map();
  }

  list(): Effect[] {
    const dropped = this.rows.sort(bySize).splice(this.most);
    for (const effect of dropped) this.untraced.delete(effect);
    this.omitted += dropped.length;
    this.last = this.rows[this.most - 1];
    return this.rows;
  }
}

/** Counts the values and checks among the effects on one ship, and finds the largest change. */
export function tallyOf(effects: readonly Effect[]): ShipSummary["moved"] {
  const checks = effects.filter(({ kind }) => kind === "check");
  const percents = effects.flatMap(({ percent }) => percent ?? []);
  return {
    values: effects.length - checks.length,
    checks: checks.length,
    new_failures: checks.filter(({ after }) => after === "fail").length,
    largest_percent: percents.reduce<number | undefined>(
      (a, b) => (a === undefined || Math.abs(b) > Math.abs(a) ? b : a),
      undefined,
    ),
  };
}

/** Collects the summaries and the effects of many ships, without keeping the ships themselves. */
export class Fleet {
  readonly ships: ShipSummary[] = [];
  readonly refused: Refusal[] = [];
  private readonly labels = new Set<string>();
  private readonly values: Leading;
  private readonly checks: Leading;
  private readonly mostWaiting: number;

  constructor(most = Number.POSITIVE_INFINITY) {
    this.values = new Leading(most);
    this.checks = new Leading(most);
    this.mostWaiting = Number.isFinite(most) ? MOST_WAITING : 0;
  }

  /** Where an effect of this kind is kept. */
  listFor({ kind }: Effect): Leading {
    return kind === "check" ? this.checks : this.values;
  }

  /** Hands each ship to `compare`, under a label that no other has. If every ship is refused, so is the fleet. */
  async each(
    ships: Ships,
    compare: (ship: Ship, label: string) => Promise<ShipSummary>,
    onProgress?: (done: number) => void,
  ): Promise<void> {
    let first: IceRulesError | undefined;
    let waiting = 0;
    const trace = (): void => {
      for (const list of [this.values, this.checks]) list.trace();
      waiting = 0;
    };
    for await (const given of ships) {
      // Asking a ship for its file would parse that file again, for the positions.
      const file = "read" in given ? given.label : undefined;
      let ship: Ship | undefined;
      let label: string | undefined;
      try {
        ship = "read" in given ? await given.read() : given;
        label = this.label(file ?? ship.locate?.([]).file ?? ship.name);
        this.ships.push(await compare(ship, label));
      } catch (error) {
        // Once a ship is read, a fault in the rules or the request is no fault of that ship.
        if (!(error instanceof IceRulesError) || (ship && error.kind !== "ship")) throw error;
        first ??= error;
        this.refused.push({ ship: label ?? this.label(file), problems: error.problems });
      }
      waiting += Object.values(ship?.lists ?? {}).reduce((sum, { length }) => sum + length, 10);
      if (waiting > this.mostWaiting) trace();
      onProgress?.(this.labels.size);
    }
    trace();
    if (first && this.ships.length === 0)
      throw new IceRulesError(
        first.kind,
        this.refused.flatMap(({ problems }) => problems),
      );
  }

  effects(): Pick<DiffReport, "impact" | "omitted"> {
    const impact = [...this.values.list(), ...this.checks.list()];
    const omitted = { values: this.values.omitted, checks: this.checks.omitted };
    return { impact, omitted: omitted.values + omitted.checks > 0 ? omitted : undefined };
  }

  private label(own = `ship ${this.labels.size + 1}`): string {
    const label = this.labels.has(own) ? `${own} (${this.labels.size + 1})` : own;
    this.labels.add(label);
    return label;
  }
}
