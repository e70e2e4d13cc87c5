// The page that finds the highest class that the ship meets as built.

import type { JSX } from "preact";
import { byUtilisation } from "../../../../engine/answers/result/index.ts";
import type { HighestResult } from "../../../design/index.ts";
import { highestHeadline } from "../../../documents/design/highest-text.ts";
import { editionLines } from "../../../documents/design/shared-text.ts";
import { StatusBadge } from "../../../documents/render/badge.tsx";
import { titleOfTopic } from "../../../documents/report/topics.ts";
import { FoldedList } from "../parts/folded-list.tsx";
import { Problems } from "../parts/problems.tsx";
import { type Column, Table } from "../parts/table.tsx";
import type { App } from "../state/app.ts";
import type { Fields } from "../state/ship.ts";
import { longTask } from "../state/workers.ts";
import { Outcome, useCalculation } from "./calculation.tsx";
import { CheckList } from "./check-list.tsx";
import { GivenInputs, OneRulebook, Picker, Tick, toggled } from "./controls.tsx";
import { givenOf, memberOffers } from "./inputs.ts";
import { useDesignChoices } from "./use-choices.ts";

interface Settings {
  rules?: string;
  ladder: string;
  /** Until the user chooses, it is the part of the ship that the bar at the top checks. */
  only?: readonly string[];
  wholeShip: boolean;
  entries: Fields;
}

const INITIAL: Settings = { ladder: "", wholeShip: false, entries: {} };

type ClassOutcome = HighestResult["classes"][number];

const COLUMNS: Column<ClassOutcome>[] = [
  { heading: "Class", cell: (rung) => <b>{rung.class}</b> },
  { heading: "Verdict", cell: ({ verdict }) => <StatusBadge status={verdict} /> },
  { heading: "Fail", class: "amount", cell: ({ failed }) => failed },
  { heading: "Undecided", class: "amount", cell: ({ undecided }) => undecided },
  { heading: "Pass", class: "amount", cell: ({ passed }) => passed },
  { heading: "Manual", class: "amount", cell: ({ manual }) => manual },
];

function Ladder({ app, result }: { app: App; result: HighestResult }): JSX.Element {
  const cited = { app, rulebook: app.work.books.length > 1 ? result.rulebook : undefined };
  return (
    <>
      <p class="headline">{highestHeadline(result)}</p>
      <p class="muted">{editionLines([result])}</p>
      <FoldedList title="Warnings" lines={[...(result.cautions ?? []), ...result.warnings]} open />
      <div class="narrow">
        <Table label="Classes" rows={result.classes} keyOf={(rung) => rung.class} columns={COLUMNS} />
      </div>
      <CheckList {...cited} title={`What blocks ${result.next}`} rows={result.blocking.toSorted(byUtilisation)} />
      <CheckList {...cited} title={`What is undecided at ${result.possible}`} rows={result.undecided} folded />
      <FoldedList title="What the listed members do not cover" lines={result.coverage.gaps.map(({ text }) => text)} />
      <FoldedList title="Assumptions" lines={result.assumptions} />
      <FoldedList title="Notes and errata" lines={result.notes} />
    </>
  );
}

/** The settings of the search for the highest class, and its result. */
export function Highest({ app }: { app: App }): JSX.Element {
  const { vocabulary } = app.catalogue;
  const { settings, change, start, result, ...state } = useCalculation<Settings, HighestResult>(
    app,
    "highest",
    INITIAL,
  );
  const { all, rules, choices } = useDesignChoices(app, settings.rules);
  const { ladders = [], topics = [] } = choices.value ?? {};
  const offers = memberOffers(vocabulary, app.checked.value?.form, app.work.file.ship);
  // A setting that was made under another rulebook may not exist in this one.
  const ladder = ladders.find((each) => each === settings.ladder);
  const only = topics.filter((topic) => (settings.only ?? [app.work.file.only]).includes(topic));
  const request = {
    rules,
    ladder,
    only: only.length > 0 ? only : undefined,
    wholeShip: settings.wholeShip,
    given: givenOf(settings.entries, offers),
  };
  return (
    <div class="design">
      <div class="design-settings">
        <p class="muted">Checks the ship as built at every class. The ship does not change.</p>
        <OneRulebook all={all} rules={rules} onChange={(other) => change({ rules: other })} />
        {ladders.length > 1 && (
          <Picker
            label="Kind of class"
            value={ladder ?? ""}
            blank="The one that the ship gives"
            options={ladders.map((name) => ({ value: name, label: vocabulary.root.inputs.get(name)?.title ?? name }))}
            onChange={(name) => change({ ladder: name })}
          />
        )}
        <details>
          <summary>Topics: {only.map(titleOfTopic).join(", ") || "all"}</summary>
          <fieldset class="choices" aria-label="Topics">
            {topics.map((topic) => (
              <Tick
                key={topic}
                label={titleOfTopic(topic)}
                checked={only.includes(topic)}
                onChange={(isIn) => change({ only: toggled(only, topic, isIn) })}
              />
            ))}
          </fieldset>
        </details>
        <Tick
          label="A class counts only if the members cover the whole ship"
          checked={settings.wholeShip}
          onChange={(wholeShip) => change({ wholeShip })}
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
          disabled={choices.pending || !choices.value}
          onClick={() => start(() => longTask("Checking the ship at every class", "highest", request))}
        >
          Find the highest class
        </button>
        {!choices.pending && choices.problems && <Problems problems={choices.problems} />}
      </div>
      {result && (
        <Outcome isCurrent={state.isSameShip && state.isSameQuestion}>
          <Ladder app={app} result={result} />
        </Outcome>
      )}
    </div>
  );
}
