/** Bounds on what is read, well above real use. docs/speed-and-limits.md states them for users. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  /** YAML that cannot be parsed a piece at a time. */
  unbrokenYaml: 2 * 1024 * 1024,
  /** In such a stretch: entries without a name, and fields. */
  bareEntries: 50_000,
  unbrokenFields: 250_000,
  members: 100_000,
  yamlAliases: 100_000,
  yamlNodes: 2_000_000,
  nesting: 40,
  formulaLength: 4_000,
  formulaDepth: 60,
  /** The longest chain of values in which each uses the next. */
  chainLength: 150,
  /** The levels of formulas and cases along such a chain, added up. */
  chainLevels: 800,
  /** How many times `with` and `worst` may evaluate a value again for one result. */
  reworkings: 10_000,
} as const;
