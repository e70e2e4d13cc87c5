// The page that charts one value or check over a range of an input, or over the editions.

import type { JSX } from "preact";
import { EDITION } from "../../../design/axis.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { documentDownloads } from "../changes/downloads.ts";
import { FoldedList } from "../parts/folded-list.tsx";
import { Menu, type MenuItem } from "../parts/menu.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { download, stemOf } from "../state/download.ts";
import { type Fields, idOf, rowsOf } from "../state/ship.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask, longTask } from "../state/workers.ts";
import type { Quantity } from "../worker/design-choices.ts";
import type { Swept } from "../worker/design-service.ts";
import { Outcome, useCalculation } from "./calculation.tsx";
import { GivenInputs, OneRulebook, type Option, Picker, Tick } from "./controls.tsx";
import { givenOf, offersOf } from "./inputs.ts";
import { NO_RANGE, overText, type Range } from "./range.ts";
import { choicesOf, RangePicker } from "./range-picker.tsx";
import { useDesignChoices } from "./use-choices.ts";

interface Settings {
  rules?: string;
  name: string;
  subject: string;
  along: Range;
  series: Range;
  withShip: boolean;
  entries: Fields;
}

const INITIAL: Settings = { name: "", subject: "", along: NO_RANGE, series: NO_RANGE, withShip: true, entries: {} };

const quantityOptions = (quantities: readonly Quantity[]): Option[] => {
  const groups = [...new Set(quantities.map(({ group }) => group))];
  return quantities
    .map(({ name, title, group }) => ({ value: name, label: `${title} (${name})`, group }))
    .sort((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group) || a.label.localeCompare(b.label));
};

/** Returns each kind of member that has the quantity, and then its members in the open ship. */
function subjectOptions({ catalogue, work }: App, quantity: Quantity | undefined, withShip: boolean): Option[] {
  const kinds = [...catalogue.vocabulary.lists.values()].filter(({ id }) => quantity?.kinds.includes(id));
  return kinds.flatMap(({ id, list, title }) => {
    if (!withShip) return { value: id, label: title };
    const ids = rowsOf(work.file.ship, list).map(idOf);
    return ids.map((member) => ({ value: member, label: member, group: title }));
  });
}

function SweepChart({ app, swept: { result, document, csv, svg } }: { app: App; swept: Swept }): JSX.Element {
  const words = ["sweep", stemOf(app), result.name];
  const saving = (label: string, ending: string, content: Swept["csv"]): MenuItem => ({
    label,
    onChoose: () => download(`${words.join("-")}.${ending}`, content),
  });
  const downloads = [
    saving("Table (CSV)", "csv", csv),
    saving("Chart (SVG)", "svg", svg),
    ...documentDownloads(app, "Sweep", words.slice(1), () => document),
  ];
  return (
    <>
      <div class="toolbar">
        <h2>{result.title}</h2>
        <Menu label="Download the sweep" items={downloads} />
      </div>
      <FoldedList title="Warnings" lines={[...(result.cautions ?? []), ...result.warnings]} open />
      <Blocks blocks={document.blocks} />
    </>
  );
}

/** The settings of a sweep, and its chart and table. */
export function Sweep({ app }: { app: App }): JSX.Element {
  const { settings, change, start, result, ...state } = useCalculation<Settings, Swept>(app, "sweep", INITIAL);
  const { withShip } = settings;
  const { all, rules, choices } = useDesignChoices(app, settings.rules);
  const { quantities = [] } = choices.value ?? {};
  const quantity = quantities.find(({ name }) => name === settings.name);
  const inputs = useAnswer(quantity && (() => ask("sweepInputs", rules, quantity.name)), [quantity]);
  const offers = offersOf(app.catalogue.vocabulary, inputs.value ?? []);
  // A setting that was made for another quantity may not exist for this one.
  const [along = NO_RANGE, series = NO_RANGE] = [settings.along, settings.series].map((range) =>
    range.name === EDITION || offers.some(({ name }) => name === range.name) ? range : NO_RANGE,
  );
  const subjects = subjectOptions(app, quantity, withShip);
  const subject = subjects.find(({ value }) => value === settings.subject)?.value;
  const over = [along, ...(series.name ? [series] : [])].map((range) =>
    overText(
      range,
      offers.some(({ name, input }) => name === range.name && !choicesOf(input)),
    ),
  );
  const fixed = offers.filter(({ name }) => name !== along.name && name !== series.name);
  const run = (): Promise<Swept> =>
    longTask("Working out the sweep", "sweep", {
      rules,
      name: settings.name,
      over: over as string[],
      subject,
      given: givenOf(settings.entries, fixed),
      withShip,
    });
  return (
    <div class="design">
      <div class="design-settings">
        <p class="muted">Shows how one value or check changes with an input. The ship does not change.</p>
        <OneRulebook all={all} rules={rules} onChange={(other) => change({ rules: other })} />
        <Picker
          label="Show"
          value={quantity?.name ?? ""}
          blank="Choose a value or a check…"
          options={quantityOptions(quantities)}
          onChange={(name) => change({ name })}
        />
        {quantity && (
          <>
            {subjects.length > 0 && (
              <Picker
                label="Member"
                value={subject ?? ""}
                blank={withShip ? "Every member" : "Any kind"}
                options={subjects}
                onChange={(id) => change({ subject: id })}
              />
            )}
            <RangePicker
              label="Over"
              blank="Choose an input…"
              offers={offers}
              range={along}
              onChange={(range) => change({ along: range })}
            />
            <RangePicker
              label="A line for each"
              blank="Nothing else"
              offers={offers}
              range={series}
              onChange={(range) => change({ series: range })}
            />
            <GivenInputs
              label="With"
              offers={fixed}
              entries={settings.entries}
              onChange={(entries) => change({ entries })}
            />
            <Tick
              label="Take the other inputs from the open ship"
              checked={withShip}
              onChange={(isOn) => change({ withShip: isOn })}
            />
          </>
        )}
        <button
          type="button"
          class="primary"
          disabled={choices.pending || inputs.pending || over.includes(undefined)}
          onClick={() => start(run)}
        >
          Draw the chart
        </button>
        {!choices.pending && choices.problems && <Problems problems={choices.problems} />}
      </div>
      {result && (
        <Outcome isCurrent={state.isSameShip && state.isSameQuestion}>
          <SweepChart app={app} swept={result} />
        </Outcome>
      )}
    </div>
  );
}
