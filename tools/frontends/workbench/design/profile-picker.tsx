import type { JSX } from "preact";
import { FileButton } from "../parts/file-button.tsx";
import type { App } from "../state/app.ts";
import { uploadOf } from "../state/opening.ts";
import { useKept } from "../state/use-kept.ts";
import type { SizingRequest } from "../worker/design-service.ts";
import type { Upload } from "../worker/upload.ts";
import { Picker } from "./controls.tsx";

/** What sizing chooses from. Undefined stands for the default ranges. */
type Profiles = SizingRequest["catalogue"];

interface Props {
  app: App;
  series: readonly string[];
  value: Profiles;
  onChange(profiles: Profiles): void;
}

/** A list of the catalogues that sizing can use, and a button that adds the user's own sheet to it. */
export function ProfilePicker({ app, series, value, onChange }: Props): JSX.Element {
  const [sheet, setSheet] = useKept<Upload | undefined>(`catalogue ${app.work.file.name}`, undefined);
  const choices: Profiles[] = [undefined, ...series, ...(sheet ? [sheet] : [])];
  const options = choices.map((choice, index) => ({
    value: String(index),
    label: typeof choice === "object" ? choice.name : (choice ?? "default ranges"),
  }));
  const open = async (file: File): Promise<undefined> => {
    const upload = await uploadOf(file);
    setSheet(upload);
    onChange(upload);
  };
  return (
    <div class="toolbar">
      <Picker
        label="Profiles"
        value={String(choices.indexOf(value))}
        options={options}
        onChange={(index) => onChange(choices[Number(index)])}
      />
      <FileButton
        label="Open a catalogue…"
        accept=".csv,.tsv,.txt,.xlsx"
        onFiles={([file]) => file && app.perform(() => open(file))}
      />
    </div>
  );
}
