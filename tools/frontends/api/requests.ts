// What a request may hold. The same schemas check each request and describe it in OpenAPI.
import { LIMITS } from "../../../engine/common/index.ts";
import { fields, flag, list, oneOf, type Schema, text } from "../../../engine/interpreter/index.ts";

export const API_LIMITS = {
  bodyBytes: LIMITS.fileBytes,
  /** Queries in a batch, or ships in a fleet. */
  batch: 1000,
  /** The members of each query's ship, added up over a batch. */
  members: LIMITS.members,
} as const;

export type PlainShip = Readonly<Record<string, unknown>>;

export interface QueryRequest {
  name?: string;
  rules?: string;
  as_of?: string;
  ship?: PlainShip;
  given?: Record<string, unknown>;
  subject?: string;
  explain?: boolean;
}

/** The fields of all operations. Each schema says which of them one operation takes. */
export interface ApiRequest extends QueryRequest {
  queries?: QueryRequest[];
  format?: "json" | "value";
  only?: string[];
  whole_ship?: boolean;
  before?: string;
  after?: string;
  ships?: PlainShip[];
  consequences?: boolean;
  clause?: string;
}

const rules = text("A rulebook, or rulebook@YYYY-MM-DD, followed by +DRAFT for each draft to try.");
const edition = { rules, as_of: text("The day of the assessment, YYYY-MM-DD. Today if left out.") };
const ship: Schema = { description: "The fields of a ship file, with every list written out.", type: "object" };
const batchOf = (description: string, items: Schema): Schema => ({
  ...list(description, items),
  maxItems: API_LIMITS.batch,
});
const query = {
  name: text("A value or a check."),
  ...edition,
  ship,
  given: { description: "Inputs by name, which override the ship's.", type: "object" },
  subject: text("The id of one member, or a kind of member."),
  explain: flag("Derives the result down to the inputs."),
};

export const REQUESTS = {
  query: fields("One value or check, or a batch of them.", {
    ...query,
    format: oneOf("With value, the reply is plain text: the bare value, or else a status.", ["json", "value"]),
    queries: batchOf("A batch. The fields beside it hold for each query that lacks them.", fields("A query.", query)),
  }),
  check: fields(
    "Every value and check of a ship, with the verdict.",
    {
      ...edition,
      ship,
      only: list("Topics to narrow the check to.", text("A topic.")),
      whole_ship: flag("A gap in coverage makes the verdict incomplete."),
    },
    ["rules", "ship"],
  ),
  size: fields("The lightest members that comply.", { ...edition, ship }, ["rules", "ship"]),
  diff: fields(
    "What changed between two editions, and what that does to ships.",
    {
      before: rules,
      after: rules,
      as_of: edition.as_of,
      ship,
      ships: batchOf("A fleet.", ship),
      consequences: flag("Assesses the change over the whole design space."),
    },
    ["before", "after"],
  ),
  show: fields(
    "The consolidated rules of an edition.",
    { ...edition, clause: text("A printed number or the start of one, an id, or the name of a value.") },
    ["rules"],
  ),
  editions: fields("What is held, and which amendments bind a ship.", { ...edition, ship }),
} as const satisfies Record<string, Schema>;

export type Operation = keyof typeof REQUESTS;

export const fieldsOf = (operation: Operation): Record<string, Schema> =>
  REQUESTS[operation].properties as Record<string, Schema>;

/** Whether a field can be written in an address. */
export const isParameter = ({ type, items }: Schema): boolean =>
  (((items ?? { type }) as Schema).type ?? "") !== "object";

export const needsShip = (operation: Operation): boolean => (REQUESTS[operation].required as string[]).includes("ship");
