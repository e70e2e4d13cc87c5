// What a sweep runs over, as the page's boxes hold it and as the operation takes it.

export interface Range {
  /** The name of an input, or "edition". It is empty until the user chooses. */
  name: string;
  from?: string;
  to?: string;
  step?: string;
  /** Single values, with commas between them. They take the place of the three boxes above. */
  list?: string;
  /** For an input with choices: those that the user has ticked. Without it, all are used. */
  choices?: readonly string[];
}

export const NO_RANGE: Range = { name: "" };

/**
 * Returns a range as the sweep's `over` takes it, such as "spacing=0.3..0.8:0.05". `isTyped` says that the input has
 * no choices. It returns undefined while the range is not filled in.
 */
export function overText({ name, from, to, step, list, choices }: Range, isTyped: boolean): string | undefined {
  if (name === "" || choices?.length === 0) return undefined;
  if (!isTyped) return choices ? `${name}=${choices.join(",")}` : name;
  if (list?.trim()) return `${name}=${list.trim()}`;
  if (!from?.trim() || !to?.trim()) return undefined;
  return `${name}=${from.trim()}..${to.trim()}${step?.trim() ? `:${step.trim()}` : ""}`;
}
