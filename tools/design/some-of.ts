const MOST_NAMED = 8;

/** Takes the ids of some members, and returns the first few of them as text. */
export function someOf(ids: readonly string[]): string {
  const more = ids.length - MOST_NAMED;
  return more > 1 ? `${ids.slice(0, MOST_NAMED).join(", ")} and ${more} more` : ids.join(", ");
}
