// How much of a ship a result covers. docs/results.md describes each field.

export interface CoveredPart {
  /** What must be listed there, such as a plate. */
  part: string;
  /** `absent`: the ship declares that it has no such area. */
  status: "covered" | "gap" | "absent" | "not-required";
  /** How many members were checked there. */
  members: number;
}

export interface CoveredArea {
  /** Only a result under several rulebooks has it, here and on a gap. */
  rulebook?: string;
  area: string;
  title: string;
  strengthened: boolean;
  /** Those that the topics of a narrowed check concern. */
  parts: CoveredPart[];
}

export interface Gap {
  rulebook?: string;
  area?: string;
  part?: string;
  text: string;
}

export interface Coverage {
  complete: boolean;
  gaps: Gap[];
  areas: CoveredArea[];
}

/** Takes the gaps and the areas of a ship, and returns its coverage, which is complete if there is no gap. */
export const coverageOf = (gaps: Gap[], areas: CoveredArea[] = []): Coverage => ({
  complete: gaps.length === 0,
  gaps,
  areas,
});
