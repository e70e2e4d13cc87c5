// The first questions for a new ship. Their answers decide which inputs the other tabs ask for.
import type { JSX } from "preact";
import { Field } from "../parts/field.tsx";
import type { App } from "../state/app.ts";
import { go } from "../state/route.ts";
import { partsOf, setBooks, setPart } from "./rules-choice.tsx";

function Rulebooks({ app }: { app: App }): JSX.Element {
  const { books } = app.work;
  const toggle = (id: string, isChosen: boolean): void => {
    // A rulebook that the ship file names but the rule data lacks has no box, and goes with the first change.
    const others = books.filter(
      ({ rulebook }) => rulebook !== id && app.catalogue.books.some((each) => each.id === rulebook),
    );
    setBooks(app, isChosen ? [...others, { rulebook: id, edition: "" }] : others);
  };
  return (
    <fieldset>
      <legend>1. Under which rules? Choose two for a ship with two ice classes.</legend>
      {app.catalogue.books.map(({ id, title }) => (
        <label key={id}>
          <input
            type="checkbox"
            checked={books.some(({ rulebook }) => rulebook === id)}
            onChange={({ currentTarget }) => toggle(id, currentTarget.checked)}
          />{" "}
          {title}
        </label>
      ))}
    </fieldset>
  );
}

/** Asks for the rulebooks, the part of the ship, the contract date and the class. */
export function Start({ app }: { app: App }): JSX.Element {
  const { work, checked, catalogue, faults, actions } = app;
  const form = work.rules ? checked.value?.form : undefined;
  const inputs = [...catalogue.vocabulary.root.inputs.values()].filter(
    ({ name, sample }) => form?.classes.includes(name) || (form?.dating.includes(name) && sample !== undefined),
  );
  return (
    <div class="pane document start">
      <h2>What is to be checked?</h2>
      <Rulebooks app={app} />
      {form && (
        <>
          <fieldset>
            <legend>2. Which part of the ship? You can change this at any time.</legend>
            {partsOf(app).map(({ topic, label }) => (
              <label key={topic}>
                <input
                  type="radio"
                  name="part"
                  checked={topic === (work.file.only ?? "")}
                  onChange={() => setPart(app, topic)}
                />{" "}
                {label}
              </label>
            ))}
          </fieldset>
          <fieldset>
            <legend>3. When was it ordered, and for which class? The date decides the edition.</legend>
            {inputs.map((input) => (
              <Field
                key={input.name}
                name={input.name}
                at={input.name}
                input={input}
                value={work.file.ship[input.name]}
                fault={input.name in work.file.ship ? faults.get(input.name) : undefined}
                onChange={(value) => actions.setField([input.name], value)}
              />
            ))}
          </fieldset>
          <button type="button" onClick={() => go("check", "ship")}>
            Continue to the ship's particulars
          </button>
        </>
      )}
    </div>
  );
}
