/**
 * A part of a sample, as far as it is given: a value, an object for an element with children, or an
 * array for one that repeats. `true` asks for an element and leaves its content open; `null` leaves
 * one out, where the grammar allows that.
 */
export type Outline = string | number | boolean | null | readonly Outline[] | Outlines;

export interface Outlines {
  readonly [key: string]: Outline | undefined;
}

/** What makes a sample believable and lets it pass its rules, which a grammar does not say. */
export interface SampleHints {
  /** By the last keys of a path, as in `productId.identifier`. The longest that fits counts. */
  readonly contents: Outlines;
  /** Optional elements that even a small sample has, named in the same way. */
  readonly usual?: readonly string[];
  /** What the message has, from the top. It outranks `contents`. */
  readonly outline?: Outlines;
}

export interface SampleOptions {
  /** Every element that can stand beside the others, rather than the usual ones. */
  readonly full?: boolean;
  /** One partner's demands, by name, which the sample then meets. */
  readonly profile?: string;
}

/** Both are tried on the keys of a path, with a dot before each. Text that neither fits is masked. */
export interface PrivacyHints {
  /** Text that is about no person, such as a title. Codes, dates and numbers need no mention. */
  readonly open: RegExp;
  /** What names a person or a copy. It is masked whatever its type, and wherever else it recurs. */
  readonly personal?: RegExp;
}

/** What a standard tells the tools beyond its declarations. */
export interface Hints extends PrivacyHints {
  sample(type: string, options: SampleOptions): SampleHints;
}

/** One story for the samples of every standard. All of it is made up; the check digits are right. */
export const STORY = {
  title: 'Tides and harbours',
  article: 'Reading a tide table',
  journal: 'Journal of Example Studies',
  series: 'Coastal studies',
  author: 'Sample, Alex',
  publisher: 'Example Press',
  place: 'Exampleton',
  isbn: '9781234567897',
  issn: '1234-5679',
  libraryGln: '0200000000004',
  supplierGln: '0200000000011',
  library: 'Exampleton Public Library',
  supplier: 'Example Library Supply',
  contact: 'Acquisitions desk',
  givenName: 'Pat',
  surname: 'Example',
  patron: 'Pat Example',
  patronBarcode: '21234000044170',
  itemBarcode: '31234000118203',
  callNumber: '551.46 SAM',
  email: 'pat@example.org',
  street: '12 Harbour Road',
  postalCode: '12345',
  secret: 'not-a-real-secret',
  note: 'Please ask at the main desk.',
  later: '2026-04-06T23:59:59Z',
} as const;
