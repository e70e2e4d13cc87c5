// The choice of a clause or table to amend, and its editor.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { isTable } from "../../../../engine/common/index.ts";
import { sameHeading, targetOf } from "../../../../engine/interpreter/index.ts";
import type { Item } from "../../../authoring/amend/changes.ts";
import type { Edit } from "../../../authoring/amend/edit.ts";
import type { App } from "../state/app.ts";
import { go } from "../state/route.ts";
import type { DraftedRules } from "../worker/draft.ts";
import { boxId, ItemEditor } from "./item-editor.tsx";
import type { DraftState } from "./use-draft.ts";

interface Props {
  app: App;
  draft: DraftState;
  rules: DraftedRules;
  /** `rules` is the answer to an earlier question. */
  pending: boolean;
  /** The clause or table, and the path of the part in it that a link has asked for. */
  id?: string;
  part: readonly string[];
}

/** Puts the cursor in the box for a part. For a whole value, that is the box of its first formula. */
function focusOn(item: Item, part: readonly string[]): void {
  const [field, row, column] = part;
  const cell = field === "cell" &&
    isTable(item) && [
      "rows",
      item.rows.findIndex(([heading]) => sameHeading(heading, row)),
      item.columns.findIndex((heading) => sameHeading(heading, column)) + 1 || -1,
    ];
  const target = document.getElementById(boxId(cell || part));
  const box =
    target?.querySelector<HTMLElement>("[id$='/formula'], [id$='/at_least']") ??
    target?.querySelector<HTMLElement>("[id]") ??
    target;
  target?.scrollIntoView({ block: "nearest" });
  box?.focus();
  if (box instanceof HTMLInputElement) box.select();
}

/** The editor of the clause or table `id`, under a list from which another can be chosen. */
export function ClausePane({ app, draft, rules, pending, id, part }: Props): JSX.Element {
  const { items } = rules;
  const item = rules.item?.id === id ? rules.item : undefined;
  const listed = items.find((each) => each.id === id);
  const open = (next: string): void => go("changes", "draft", draft.rulebook, next);
  // After a refused edit the boxes are drawn again, so that they show what the draft really has.
  const [refusals, setRefusals] = useState(0);
  const edit = (made: Edit, then?: () => void): void =>
    app.perform(async () => {
      await draft.edit(made).catch((error) => {
        setRefusals((count) => count + 1);
        throw error;
      });
      return void then?.();
    });
  const addClause = (): void => {
    const taken = [...items.map((each) => each.id), ...(draft.fields?.changes.map(targetOf) ?? [])];
    const stem = `${draft.fields?.id ?? "new"}-clause-`.toLowerCase().replace(/[^a-z\d]+/g, "-");
    let number = 1;
    while (taken.includes(stem + number)) number += 1;
    const fresh = stem + number;
    const content = { id: fresh, clause: "New", title: "New clause" };
    edit({ id: fresh, path: [], content }, () => open(fresh));
  };
  useLayoutEffect(() => {
    if (item && part.length > 0) focusOn(item, part);
  }, [item?.id, part.join("/")]);
  return (
    <section class="clause-editor" aria-label="Clause or table">
      <div class="toolbar">
        <select
          aria-label="Clause or table to amend"
          value={listed?.id ?? ""}
          onChange={({ currentTarget }) => open(currentTarget.value)}
        >
          {!listed && <option value="">Choose a clause or table to amend…</option>}
          {items.map((each) => (
            <option key={each.id} value={each.id}>
              {each.clause} {each.title} {each.deleted && "(deleted)"}
            </option>
          ))}
        </select>
        <button type="button" onClick={addClause}>
          New clause
        </button>
        <button type="button" disabled={!item} onClick={() => item && edit({ id: item.id, path: [] })}>
          Delete
        </button>
      </div>
      {item && (
        <ItemEditor
          key={`${item.id} ${refusals}`}
          {...rules}
          item={item}
          onEdit={(made) => edit({ ...made, id: item.id })}
        />
      )}
      {listed?.deleted && <p>The draft deletes {listed.clause}. To keep it, choose “Take back” beside its reason.</p>}
      {id && !item && pending && <p role="status">Opening…</p>}
      {id && !listed && !pending && (
        <p role="alert">The latest edition, which the draft amends, has no clause or table “{id}” of its own.</p>
      )}
    </section>
  );
}
