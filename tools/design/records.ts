// Parts of a record of inputs.

type Named<T> = Readonly<Record<string, T>>;

/** Gives a copy of a record with only the entries that are named. */
export const pick = <T>(record: Named<T>, names: readonly string[]): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([name]) => names.includes(name)));

/** Gives a copy of a record without the entries that are named. */
export const without = <T>(record: Named<T>, names: readonly string[]): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));
