import type { JSX } from "preact";
import type { CheckResult } from "../../../../engine/interpreter/index.ts";
import { Field } from "../parts/field.tsx";
import type { App } from "../state/app.ts";
import { fieldsOf } from "../state/ship.ts";
import { hrefOfField } from "./links.tsx";

const REASON = { title: "Reason to let it stand", type: "text", help: "The report prints it." } as const;

/** The way to each field of a contradiction, and a box to acknowledge it in. */
export function Acknowledge({ app, row }: { app: App; row: CheckResult }): JSX.Element {
  const written = fieldsOf(app.work.file.ship.acknowledged)[row.name];
  const forAll =
    typeof written === "string" || "values" in fieldsOf(written) || row.subject === app.catalogue.vocabulary.root.id;
  const path = ["acknowledged", row.name, ...(forAll ? [] : [row.subject])];
  const entry = forAll ? written : fieldsOf(written)[row.subject];
  return (
    <div class="fields">
      <p>
        Go to:
        {row.fields?.map(({ name, path: at }) => [
          " ",
          <a key={at.join()} href={hrefOfField(app, at)}>
            {name}
          </a>,
        ])}
      </p>
      <Field
        name="name"
        input={REASON}
        value={typeof entry === "string" ? entry : fieldsOf(entry).reason}
        onChange={(reason) => app.actions.setField(path, reason ? { reason, values: row.compared } : reason)}
      />
    </div>
  );
}
