// The page that finds the lightest members that comply.

import type { JSX } from "preact";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import type { Fields } from "../state/ship.ts";
import { useAnswer } from "../state/use-answer.ts";
import { keep } from "../state/use-kept.ts";
import { ask, longTask } from "../state/workers.ts";
import type { Sizes, SizingRequest } from "../worker/design-service.ts";
import { settingsKey, useCalculation } from "./calculation.tsx";
import { GivenInputs } from "./controls.tsx";
import { givenOf, memberOffers } from "./inputs.ts";
import { MemberPicker } from "./member-picker.tsx";
import { ProfilePicker } from "./profile-picker.tsx";
import { Proposal } from "./proposal.tsx";

const SCOPES = { failing: "Only the members that fail", chosen: "The members that I choose", all: "All members" };
type Scope = keyof typeof SCOPES;

interface Settings {
  /** Until the user chooses, it is the members that fail, or all members if none fails. */
  scope?: Scope;
  chosen: readonly string[];
  catalogue?: SizingRequest["catalogue"];
  entries: Fields;
  madeUp?: Fields;
}

const PAGE = "sizing";
const INITIAL: Settings = { chosen: [], entries: {} };

/** Prepares the page for a first design in the file with this name. `madeUp` has the ship's inputs that are made up. */
export const startWithFirstDesign = (file: string, madeUp: Fields): void =>
  keep(settingsKey(PAGE, file), { ...INITIAL, scope: "all", madeUp });

/** The settings of sizing, and its result. */
export function Sizing({ app }: { app: App }): JSX.Element {
  const { checked, catalogue, work } = app;
  const { settings, change, start, result, ...state } = useCalculation<Settings, Sizes>(app, PAGE, INITIAL);
  const hasResult = !checked.pending && checked.value?.summary !== undefined;
  const choices = useAnswer(hasResult ? () => ask("sizingChoices") : undefined, [checked]);
  const { series = [], members = [] } = choices.value ?? {};
  const ticked = new Set(settings.chosen);
  const chosen = members.filter(({ id }) => ticked.has(id)).map(({ id }) => id);
  const counts = { failing: members.filter(({ fails }) => fails).length, chosen: chosen.length, all: members.length };
  const scope = settings.scope ?? (counts.failing > 0 ? "failing" : "all");
  const offers = memberOffers(catalogue.vocabulary, checked.value?.form, work.file.ship);
  const madeUp = Object.entries(settings.madeUp ?? {})
    .filter(([name, value]) => work.file.ship[name] === value)
    .map(([name]) => catalogue.vocabulary.root.inputs.get(name)?.title ?? name);
  const request: SizingRequest = {
    catalogue: settings.catalogue,
    given: givenOf(settings.entries, offers),
    failing: scope === "failing",
    members: scope === "chosen" ? chosen : undefined,
  };
  return (
    <div class="design">
      <div class="design-settings">
        <p class="muted">Finds the lightest sizes that comply. Nothing changes until you apply them.</p>
        {madeUp.length > 0 && (
          <p class="notice warning">These inputs are made up, so replace them under Ship: {madeUp.join("; ")}.</p>
        )}
        <fieldset class="choices" aria-label="Which members">
          {(Object.keys(SCOPES) as Scope[]).map((each) => (
            <label key={each}>
              <input type="radio" name="scope" checked={each === scope} onChange={() => change({ scope: each })} />{" "}
              {SCOPES[each]} <small class="muted">{counts[each]}</small>
            </label>
          ))}
        </fieldset>
        {scope === "chosen" && (
          <MemberPicker app={app} members={members} chosen={chosen} onChange={(ids) => change({ chosen: ids })} />
        )}
        <ProfilePicker
          app={app}
          series={series}
          value={settings.catalogue}
          onChange={(profiles) => change({ catalogue: profiles })}
        />
        <GivenInputs
          label="What if"
          offers={offers}
          entries={settings.entries}
          onChange={(entries) => change({ entries })}
        />
        <button
          type="button"
          class="primary"
          disabled={choices.pending || (scope !== "failing" && counts[scope] === 0)}
          onClick={() => start(() => longTask("Sizing the members", "size", request), { scope })}
        >
          Size the members
        </button>
        {!checked.pending && !hasResult && <p>The ship has no result yet. First correct what Results shows.</p>}
        {!choices.pending && choices.problems && <Problems problems={choices.problems} />}
      </div>
      {result && <Proposal app={app} sizes={result} {...state} />}
    </div>
  );
}
