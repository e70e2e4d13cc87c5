// The default wording of an amendment notice. A publisher replaces any part of it in rules/publications/BOOK.yaml.

/** One line of a cover or a letter. With a `label` it is a row of a table, and with a `style` it is centred. */
export type TemplateLine = string | { text: string; style?: "title" | "heading" | "centred"; label?: string };

/** The words that a template may have in braces. */
export const PLACEHOLDERS = [
  ...["publisher", "publication", "part", "title", "effective", "corrected", "conditions", "amended"],
  ...["number", "adopted", "approved", "issued", "subject", "signed_by", "contact"],
  ...["clause", "former"],
] as const;

/** Parts that have several lines. A line is left out if one of its placeholders has no value. */
export const DEFAULT_PASSAGES = {
  cover: [
    { style: "heading", text: "{publisher}" },
    { style: "title", text: "{publication}" },
    { style: "heading", text: "{part}" },
    { style: "heading", text: "{title}" },
    { style: "centred", text: "{number}" },
    { style: "centred", text: "Issued on {issued}" },
    { style: "centred", text: "Adopted on {adopted}" },
    { style: "centred", text: "Approved on {approved}" },
  ],
  opening: [{ style: "heading", text: "{title}" }, "“{publication}” is amended as follows."],
  contract_note: [],
  closing: [],
  letter: [
    { style: "heading", text: "{publisher}" },
    { style: "heading", text: "Circular letter" },
    { style: "centred", text: "{number}" },
    { style: "centred", text: "dated {issued}" },
    { label: "Subject", text: "{title}, to “{publication}”" },
    { label: "Concerns", text: "{subject}" },
    { label: "Adopted on", text: "{adopted}" },
    { label: "Entry into force", text: "{effective}" },
    { label: "Appendices", text: "1: list of the amendments. 2: text of the amendments." },
    { label: "Signed by", text: "{signed_by}" },
    "“{publication}” is amended as the appendices to this letter set out.",
    { label: "Amended paragraphs and tables", text: "{amended}" },
    { label: "Contact", text: "{contact}" },
  ],
  appendix_opening: [
    { style: "heading", text: "{publication}" },
    { style: "centred", text: "{part}" },
  ],
} satisfies Record<string, TemplateLine[]>;

/** Single words and sentences. */
export const DEFAULT_PHRASES = {
  paragraph: "Paragraph {clause}",
  sub_paragraph: "Sub-paragraph {clause}",
  table_in: "The table in {clause}",
  amended: "{clause} is amended as follows.",
  added: "{clause} is added as follows.",
  deleted: "{clause} is deleted.",
  renumbered: "{former} is renumbered {clause}.",
  renumbered_and_amended: "{former} is renumbered {clause}, and is amended as follows.",
  unchanged: "(The rest is unchanged.)",
  draft: "Draft, not yet in force",
  no_date: "[date to be decided]",
  application_title: "Effective date and application",
  effective: "The amendments take effect on {effective}.",
  by_contract:
    "They apply to ships whose contract for construction is dated on or after the effective date. " +
    "Ships with an earlier contract stay under the present requirements.",
  all_ships: "They apply to all ships from the effective date, whatever the date of the contract for construction.",
  conditions: "They apply only if {conditions}.",
  early_adoption: "On request, they may also be applied to a ship to which they would not yet apply.",
  corrigendum: "They correct {corrected}, and apply to the same ships.",
  corrigendum_to_base: "They correct the first edition, and apply to the same ships.",
  list_title: "Appendix 1: List of the amendments",
  column_number: "No.",
  column_clause: "Paragraph or table",
  column_reason: "Amendment and reason",
  column_letter: "Number and date of the letter",
  column_effective: "Entry into force",
  text_title: "Appendix 2: Text of the amendments",
};

export type Wording = typeof DEFAULT_PHRASES & Record<keyof typeof DEFAULT_PASSAGES, TemplateLine[]>;
