import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FileButton } from "../parts/file-button.tsx";
import type { App } from "../state/app.ts";
import { uploadOf } from "../state/opening.ts";
import { useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import type { Upload } from "../worker/upload.ts";

/** What sizing chooses from: a standard series, the user's own sheet, or, when undefined, the default ranges. */
export type Profiles = string | Upload | undefined;

interface Props {
  app: App;
  value: Profiles;
  onChange(profiles: Profiles): void;
}

/** A list of the catalogues that sizing can use, and a button that adds the user's own sheet to it. */
export function ProfilePicker({ app, value, onChange }: Props): JSX.Element {
  const { value: series = [] } = useAnswer(() => ask("standardSeries"), [app.catalogue]);
  const [sheet, setSheet] = useState<Upload>();
  const choices: Profiles[] = [undefined, ...series, ...(sheet ? [sheet] : [])];
  const open = async (file: File): Promise<undefined> => {
    const upload = await uploadOf(file);
    setSheet(upload);
    onChange(upload);
  };
  return (
    <>
      <label>
        Profiles{" "}
        <select
          value={choices.indexOf(value)}
          onChange={({ currentTarget }) => onChange(choices[Number(currentTarget.value)])}
        >
          {choices.map((choice, index) => (
            <option key={index} value={index}>
              {typeof choice === "object" ? choice.name : (choice ?? "default ranges")}
            </option>
          ))}
        </select>
      </label>
      <FileButton
        label="Open a catalogue…"
        accept=".csv,.tsv,.txt,.xlsx"
        onFiles={([file]) => file && app.perform(() => open(file))}
      />
    </>
  );
}
