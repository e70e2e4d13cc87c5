// The hull file of the open ship, and how it is read.
import type { JSX } from "preact";
import { type Input, isRecord } from "../../../../engine/common/index.ts";
import { hullKeyIn } from "../../../files/hull/open.ts";
import { HULL_FORM } from "../../../files/hull/settings.ts";
import { READING } from "../design/hull-fields.ts";
import { Field } from "../parts/field.tsx";
import { FileButton } from "../parts/file-button.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { HULL_ENDINGS, openFiles } from "../state/opening.ts";
import { type Fields, isBlank, pathKey, withField } from "../state/ship.ts";

const FILE: Input = {
  title: "Hull file",
  type: "text",
  help: "An STL or OBJ mesh, or a table of offsets. You can also drop it on the page.",
};

function settingsOf({ work }: App): { key: string; fields: Fields } {
  const key = hullKeyIn(work.file.ship) ?? HULL_FORM;
  const written = work.file.ship[key];
  return { key, fields: isRecord(written) ? written : { file: written } };
}

function change(app: App, changes: object): void {
  const { key, fields } = settingsOf(app);
  const given = Object.entries({ ...fields, ...changes }).filter(([, value]) => value !== undefined);
  const { file, ...rest } = Object.fromEntries(given);
  app.actions.setField([key], Object.keys(rest).length > 0 ? { file, ...rest } : file);
}

function OpenHull({ app }: { app: App }): JSX.Element {
  const open = (files: File[]): void => app.perform(() => openFiles(app, files));
  return <FileButton label="Open the hull file…" accept={HULL_ENDINGS} onFiles={open} />;
}

/** A button for each way in which the hull file could be read, while it is in question. */
function Readings({ app }: { app: App }): JSX.Element {
  const label = (reading: object): string =>
    Object.entries(reading)
      .map(([name, value]) => `${name}: ${value ?? "not set"}`)
      .join(", ");
  return (
    <>
      {app.checked.value?.hullReadings?.map((reading) => (
        <button type="button" key={label(reading)} disabled={app.checked.pending} onClick={() => change(app, reading)}>
          Use {label(reading)}
        </button>
      ))}
    </>
  );
}

/** What the user can do when the hull keeps the ship from having a result. */
export function HullHelp({ app }: { app: App }): JSX.Element {
  return (
    <div class="toolbar">
      {app.checked.value?.problems.some(({ code, path }) => code === "file" && path?.[0] === HULL_FORM) && (
        <OpenHull app={app} />
      )}
      <Readings app={app} />
    </div>
  );
}

/** The part of the Ship tab that names the hull file and says how to read it. */
export function HullForm({ app }: { app: App }): JSX.Element {
  const { key, fields } = settingsOf(app);
  const isNamed = Object.values(fields).some((value) => !isBlank(value));
  const settings = Object.entries(isNamed ? READING : {});
  const ofFile = app.checked.value?.problems.filter(({ file, path }) => file && !path) ?? [];
  return (
    <section class="group" aria-label="Hull form">
      <h2>Hull form</h2>
      {ofFile.length > 0 && <Problems problems={ofFile} />}
      <div class="toolbar">
        <Readings app={app} />
        <OpenHull app={app} />
        {isNamed && (
          <button
            type="button"
            onClick={() => app.actions.edit((ship) => withField(ship, [key], undefined), { hull: undefined })}
          >
            Remove the hull form
          </button>
        )}
      </div>
      <div class="fields">
        {[["file", FILE] as [string, Input], ...settings].map(([name, input]) => {
          const at = pathKey(name === "file" ? [key] : [key, name]);
          return (
            <Field
              key={name}
              name={name === "file" ? key : name}
              at={at}
              input={input}
              value={fields[name]}
              fault={app.faults.get(at)}
              onChange={(value) => change(app, { [name]: value })}
            />
          );
        })}
      </div>
    </section>
  );
}
