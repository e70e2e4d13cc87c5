/** JSON or JavaScript with all else escaped. Plain ASCII is much quicker to read back than UTF-8, in half the memory. */
export const inAscii = (code: string): string =>
  code.replace(/\\[ -~]|\\?([\x7f-\uffff])/g, (found, unit?: string) =>
    unit ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : found,
  );
