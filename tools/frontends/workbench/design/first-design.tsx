// The page that starts a ship: a first design on a hull form, or a starter to fill in.

import type { JSX } from "preact";
import { SAMPLE } from "../../../files/sheets/ship.ts";
import { EditionPicker } from "../parts/edition-picker.tsx";
import { Field } from "../parts/field.tsx";
import { FileButton } from "../parts/file-button.tsx";
import { Problems } from "../parts/problems.tsx";
import type { App } from "../state/app.ts";
import { download } from "../state/download.ts";
import { HULL_ENDINGS, replaceShip, uploadOf, uploadOfText } from "../state/opening.ts";
import { go } from "../state/route.ts";
import { type Fields, isBlank } from "../state/ship.ts";
import { useAnswer } from "../state/use-answer.ts";
import { useKept } from "../state/use-kept.ts";
import { ask, isCancelled, longTask } from "../state/workers.ts";
import type { Upload } from "../worker/upload.ts";
import { GivenInputs, Picker } from "./controls.tsx";
import { type Boxes, hullRequest, inPageWords, PARTICULARS, READING } from "./hull-fields.ts";
import { givenOf, offersOf } from "./inputs.ts";
import { startWithFirstDesign } from "./sizing.tsx";

interface Settings {
  rules?: string;
  hull?: Upload;
  iceClass: string;
  boxes: Fields;
  entries: Fields;
}

const INITIAL: Settings = { iceClass: "", boxes: {}, entries: {} };

/** The form for a new ship. What it makes takes the place of the open ship. */
export function FirstDesign({ app }: { app: App }): JSX.Element {
  const { vocabulary, books } = app.catalogue;
  const [settings, setSettings] = useKept("first design", INITIAL);
  const change = (some: Partial<Settings>): undefined => void setSettings((old) => ({ ...old, ...some }));
  const { hull, boxes, rules = app.work.rulebook || (books[0]?.id ?? "") } = settings;
  const choices = useAnswer(() => ask("firstDesignChoices", rules), [rules, app.catalogue]);
  const { classes = [], inputs = [] } = choices.value ?? {};
  const iceClass = classes.find((each) => each === settings.iceClass);
  // A first design takes no prefix "ship.", and its class and draught have boxes of their own.
  const offers = offersOf(vocabulary, inputs).filter(
    ({ name, input }) => !name.includes(".") && !(name in PARTICULARS) && !input.choices?.includes(classes[0] ?? ""),
  );
  const given = givenOf(settings.entries, offers);

  const design = async (form: Upload): Promise<string | undefined> => {
    const file = `${form.name.replace(/\.\w+(\.gz)?$/i, "")}-design.yaml`;
    const request = { ...hullRequest(boxes), file, rules, hull: form.name, class: iceClass, given };
    const { text, samples = [] } = await longTask("Laying out the first design", "init", request, form).catch(
      (error) => {
        throw isCancelled(error) ? error : inPageWords(error);
      },
    );
    const opened = await ask("open", uploadOfText(file, text), [form]);
    if (!(await replaceShip(app, opened.file))) return undefined;
    startWithFirstDesign(file, Object.fromEntries(samples.map((name) => [name, opened.file.ship[name]])));
    go("check", "size");
    return "The first design is open. Its members are not sized yet.";
  };
  const starter = async (): Promise<string> => {
    const { text, workbook } = await ask("init", { file: "ship.yaml", rules, given });
    download("ship.yaml", text);
    if (workbook) download("ship.xlsx", workbook);
    return `What is marked ${SAMPLE} is not your ship. Replace it, and then open the files together.`;
  };
  const fields = (all: Boxes): JSX.Element[] =>
    Object.entries(all).map(([name, input]) => (
      <Field
        key={name}
        name={name}
        input={input}
        value={boxes[name]}
        needed={name === "draught"}
        onChange={(value) => change({ boxes: { ...boxes, [name]: value } })}
      />
    ));
  return (
    <div class="first-design">
      <h2>A first design from a hull</h2>
      <p class="muted">
        The hull is measured, and every area that the class strengthens gets a plate and a frame. Under the polar rules,
        the ice belt also gets panels of web frames and stringers. The design takes the place of the open ship.
      </p>
      <div class="toolbar">
        <FileButton
          label="Choose the hull file…"
          accept={HULL_ENDINGS}
          onFiles={([file]) => file && app.perform(async () => change({ hull: await uploadOf(file) }))}
        />
        {hull ? <b>{hull.name}</b> : <span class="muted">An STL or OBJ mesh, or a table of offsets.</span>}
      </div>
      <div class="toolbar">
        <EditionPicker
          label="Rules"
          books={books}
          rules={rules}
          undated="the edition in force today"
          onChange={(other) => change({ rules: other })}
        />
        <Picker
          label="Ice class"
          value={iceClass ?? ""}
          blank="Choose…"
          options={classes.map((value) => ({ value, label: value }))}
          onChange={(other) => change({ iceClass: other })}
        />
      </div>
      {!choices.pending && choices.problems && <Problems problems={choices.problems} />}
      {!choices.pending && choices.value?.classes.length === 0 && (
        <p>This rulebook lays out no areas on a hull, so it has no first design. You can still use a starter.</p>
      )}
      {fields(PARTICULARS)}
      <GivenInputs
        label="Other inputs, such as the spacing or the grade"
        offers={offers}
        entries={settings.entries}
        onChange={(entries) => change({ entries })}
      />
      <details>
        <summary>How the hull file is read</summary>
        <p class="muted">Leave these blank unless a message asks for one.</p>
        {fields(READING)}
      </details>
      <p>
        <button
          type="button"
          class="primary"
          disabled={!hull || !iceClass || isBlank(boxes.draught)}
          onClick={() => hull && app.perform(() => design(hull))}
        >
          Make the first design
        </button>
      </p>
      <h2>Without a hull</h2>
      <p class="muted">A starter is a ship file and a workbook of members, with every input that these rules read.</p>
      <button type="button" onClick={() => app.perform(starter)}>
        Download a starter
      </button>
    </div>
  );
}
