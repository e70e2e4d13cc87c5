// The least size for one member. Sizes are tried in order of cost, since a larger one may fail where a smaller passes.

import { inputsAmong, reachOfCheck } from "../../engine/answers/result/index.ts";
import type { Check, CheckResult, Inputs, Run, Scope, Subject } from "../../engine/interpreter/index.ts";
import { type Decision, decide, evaluateCheck } from "../../engine/interpreter/index.ts";
import { type Candidate, sizeInputs } from "./candidates.ts";
import type { Sizing } from "./load.ts";
import { without } from "./records.ts";
import { type Screening, screen } from "./screen.ts";
import { sharing } from "./share.ts";

export interface Found {
  /** The size, if one passes. */
  size?: Candidate;
  /** The input that is chosen for the size, if it could be. */
  chosen?: Inputs;
  /** The checks that stand in the way, of the size or of the choice. */
  unmet: CheckResult[];
  /** When none passes: the size that came nearest. */
  nearest?: Candidate;
}

/** What a search needs to know when it is one round of several. */
export interface Round {
  /** The member whose forces stand for a variant under a rulebook, both by their positions. */
  holderOf(rulebook: number, variant: number): Subject | undefined;
  /** Apart from the member's own size, only sizes that cost more than this are tried. */
  above?: number;
}

export interface Searcher {
  /** The id of a rulebook that has no check to size this kind of member by, if there is one. */
  unable?: string;
  /** Why the member needs no size, if it needs none. */
  exemption(inputs: Inputs): string | undefined;
  /** The least size that passes with each of the variants of one member's other inputs. `own` competes with the rest. */
  search(variants: readonly Inputs[], own?: Candidate, round?: Round): Found;
}

/** A check, whether its clause applies to the ship, and its rulebook where there are several. */
interface ApplicableCheck {
  check: Check;
  decision: Decision;
  rulebook?: string;
}

type Choice = Pick<Found, "chosen" | "unmet">;

const isMet = ({ status }: CheckResult): boolean => status === "pass" || status === "not-applicable";
const fails = ({ status }: CheckResult): boolean => status === "fail";
const lacks = ({ status }: CheckResult): boolean => status === "missing-input" || status === "not-held";
const rowsOf = (subject: Subject, applicableChecks: readonly ApplicableCheck[]): CheckResult[] =>
  applicableChecks.map(({ check, decision, rulebook }) => {
    const { row } = evaluateCheck(subject, check, decision);
    return rulebook === undefined ? row : { ...row, rulebook };
  });

/** What one rulebook asks of a kind of member. */
interface Demands {
  run: Run;
  /** The checks that a size must pass. */
  sizeGates: ApplicableCheck[];
  /** The checks that the chosen input, such as a grade, must pass. */
  choiceGates: ApplicableCheck[];
  /** The checks that say whether a member needs a size at all. */
  needs: ApplicableCheck[];
}

function demandsOf(run: Run, sizing: Sizing, isOneOfSeveral: boolean): Demands {
  const scope = run.program.scopes.get(sizing.kind.id) as Scope;
  const rulebook = isOneOfSeveral ? run.program.edition.rulebook.manifest.id : undefined;
  const applicableChecksOf = (names: readonly string[] = []): ApplicableCheck[] =>
    names
      .flatMap((name) => scope.checks.get(name) ?? [])
      .map((check) => ({ check, decision: decide(run.root, check.applies), rulebook }));
  const applying = (applicableChecks: ApplicableCheck[]): ApplicableCheck[] =>
    applicableChecks.filter(({ decision }) => decision.noValue?.status !== "not-applicable");
  return {
    run,
    sizeGates: applying(applicableChecksOf(sizing.checks)),
    choiceGates: applying(applicableChecksOf(sizing.choose?.checks)),
    needs: applicableChecksOf(sizing.needed_by),
  };
}

/** Returns a search among `candidates` for sizes that pass under every one of `runs`, which are all of the same ship. */
export function searcher(runs: readonly Run[], sizing: Sizing, candidates: readonly Candidate[]): Searcher {
  const { kind, choose } = sizing;
  const demands = runs.map((run) => demandsOf(run, sizing, runs.length > 1));
  const choiceChecks = demands.flatMap(({ choiceGates }) => choiceGates.map(({ check }) => check));
  const varied = [...sizeInputs(sizing), ...(choose && choiceChecks.length > 0 ? [choose.input] : [])];
  const rulebooks = demands.map(({ run, sizeGates, choiceGates }) => {
    const screened = sizeGates.filter(({ decision }) => !decision.noValue).map(({ check }) => check);
    const scope = run.program.scopes.get(kind.id) as Scope;
    return {
      sizeGates,
      choiceGates,
      screened,
      benchFor: screen(run, scope, varied, candidates, screened, sizing.settle?.holds),
    };
  });
  const choiceInputs = inputsAmong(new Set(choiceChecks.flatMap(reachOfCheck)), kind);
  const shareChoices = sharing<Choice>(choiceInputs, candidates);

  /** The first value in the order that passes. `rowsWith` gives the checks of the member with a value. */
  function choiceFor(rowsWith: (chosen: Inputs) => CheckResult[]): Choice {
    let open: CheckResult[] | undefined;
    let unmet: CheckResult[] = [];
    for (const value of choiceChecks.length > 0 ? (choose?.order ?? []) : []) {
      const chosen = { [choose?.input ?? ""]: value };
      const rows = rowsWith(chosen);
      unmet = rows.filter((row) => !isMet(row));
      if (unmet.length === 0)
        return { chosen: rows.some(({ status }) => status === "pass") ? chosen : undefined, unmet };
      if (!unmet.some(fails)) open ??= unmet.map((row) => ({ ...row, actual: undefined }));
    }
    return { unmet: open ?? unmet };
  }

  function search(variants: readonly Inputs[], own?: Candidate, round?: Round): Found {
    const bare = variants.map((inputs) => without(inputs, varied));
    const books = rulebooks.map((book, index) => ({
      ...book,
      benches: bare.map((inputs, variant) => book.benchFor(inputs, round?.holderOf(index, variant))),
    }));
    const misses = books.flatMap(({ screened, benches }) =>
      screened.flatMap((_, index) => benches.flatMap((bench) => bench.misses[index] ?? [])),
    );
    const unmetBy = ({ inputs }: Candidate): CheckResult[] =>
      books.flatMap(
        ({ benches, sizeGates }) =>
          benches
            .map((bench) => rowsOf(bench.trial(inputs), sizeGates).filter((row) => !isMet(row)))
            .find((rows) => rows.length > 0) ?? [],
      );
    const choiceOf = ({ inputs }: Candidate): Choice =>
      choiceFor((chosen) =>
        books.flatMap(({ benches, choiceGates }) =>
          rowsOf((benches[0] as Screening).trial({ ...inputs, ...chosen }), choiceGates),
        ),
      );
    const choiceAt = shareChoices(
      choiceInputs.map((name) => bare[0]?.[name]),
      (position) => choiceOf(candidates[position] as Candidate),
    );
    let nearest = { depth: -1, miss: Infinity, size: candidates[0] as Candidate };
    const missed = (size: Candidate, depth: number, miss: number): undefined => {
      if (depth > nearest.depth || (depth === nearest.depth && miss < nearest.miss)) nearest = { depth, miss, size };
    };
    // A size whose grade is left to the society is the answer only if no larger size passes without that.
    let referred: Found | undefined;
    const attempt = (size: Candidate, position?: number): Found | undefined => {
      const unmet = unmetBy(size);
      if (unmet.length > 0)
        return unmet.some(lacks) && !unmet.some(fails)
          ? (referred ?? { unmet })
          : missed(size, misses.length, Infinity);
      const choice = position === undefined ? choiceOf(size) : choiceAt(position);
      if (choice.unmet.some(fails)) return missed(size, misses.length + 1, Infinity);
      if (choice.unmet.every(lacks)) return { size, ...choice };
      referred ??= { size, ...choice };
      return undefined;
    };
    let waiting = own;
    for (let position = 0; position < candidates.length; position += 1) {
      const size = candidates[position] as Candidate;
      if (size.cost <= (round?.above ?? -Infinity)) continue;
      if (waiting && waiting.cost <= size.cost) {
        const kept = attempt(waiting);
        if (kept?.size) return kept;
        waiting = undefined;
      }
      if (referred && choiceAt(position).unmet.length > 0) continue;
      let miss: number | undefined;
      let depth = -1;
      while (miss === undefined && ++depth < misses.length) miss = misses[depth]?.(position);
      const found = miss === undefined ? attempt(size, position) : missed(size, depth, miss);
      if (found) return found;
    }
    const last = (waiting && attempt(waiting)) ?? referred;
    if (last?.size) return last;
    const unmet = unmetBy(nearest.size);
    return { unmet: unmet.length > 0 ? unmet : choiceOf(nearest.size).unmet, nearest: nearest.size };
  }

  return {
    unable: demands.find(({ needs }) => needs.length === 0)?.run.program.edition.rulebook.manifest.id,
    exemption(inputs) {
      const rows = demands.flatMap(({ run, needs }) => rowsOf(run.subject(kind, { id: "", inputs }), needs));
      return rows.every(({ status }) => status === "not-applicable") ? rows[0]?.reason : undefined;
    },
    search,
  };
}
