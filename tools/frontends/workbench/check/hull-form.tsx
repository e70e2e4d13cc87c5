// The hull file of the open ship, and how it is read.
import type { JSX } from "preact";
import { type Input, isRecord } from "../../../../engine/common/index.ts";
import { hullKeyIn } from "../../../files/hull/open.ts";
import { HULL_FORM, SETTINGS } from "../../../files/hull/settings.ts";
import { Field } from "../parts/field.tsx";
import type { App } from "../state/app.ts";
import { pathKey, withField } from "../state/ship.ts";

const FILE: Input = {
  title: "Hull file",
  type: "text",
  help: "Drop an STL or OBJ mesh, or a table of offsets, on the page.",
};

export function HullForm({ app: { work, faults, actions } }: { app: App }): JSX.Element {
  const key = hullKeyIn(work.file.ship) ?? HULL_FORM;
  const written = work.file.ship[key];
  const fields = isRecord(written) ? written : { file: written };
  const settings = Object.entries(written ? SETTINGS : {}).map(([name, input]): [string, Input] => {
    const { title } = input as Input;
    // A choice is shown by its loose spelling, which loses the sign of an axis.
    const typed: Input =
      name === "forward" || name === "up"
        ? { title, type: "text", help: "+x, -x, +y, -y, +z or -z." }
        : (input as Input);
    return [name, { ...typed, title: title.replace(/^./, (first) => first.toUpperCase()) }];
  });
  const change = (name: string, value: unknown): void => {
    const { file, ...rest } = withField(fields, [name], value);
    actions.setField([key], Object.keys(rest).length > 0 && file ? { file, ...rest } : file);
  };
  return (
    <section class="group" aria-label="Hull form">
      <h2>Hull form</h2>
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
              fault={faults.get(at)}
              onChange={(value) => change(name, value)}
            />
          );
        })}
      </div>
    </section>
  );
}
