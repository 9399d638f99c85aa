import {
  choice,
  groups,
  type Model,
  one,
  optional,
  type Scalar,
  sequence,
  type Value,
} from '../../../core/model/index.js';
import {
  closedCodes,
  date,
  identifier,
  isoDate,
  positiveInteger,
  text,
  year,
} from '../../../core/values/index.js';

const issueDate: Scalar<string> = isoDate(
  {
    name: 'issue-date',
    expected: 'a year, a month or a day, such as 2026, 2026-03 or 2026-03-09',
    examples: ['2026', '2026-03', '2024-02-29'],
  },
  'year',
  'month',
  'day',
);

function inYear(value: unknown): number | undefined {
  return value === 1 || value === 2 || value === 3 || value === 4 ? value : undefined;
}

const quarter: Scalar<number> = {
  kind: 'scalar',
  name: 'quarter',
  expected: '1, 2, 3 or 4',
  xsd: { base: 'positiveInteger', enumeration: ['1', '2', '3', '4'] },
  json: { type: 'integer', minimum: 1, maximum: 4 },
  examples: [1, 4],
  read: (sent) => inYear(positiveInteger.read(sent)),
  write: (value) => inYear(value)?.toString(),
  repair: (sent) => inYear(positiveInteger.repair?.(sent)),
};

const seasons = closedCodes('openurl-season', ['spring', 'summer', 'fall', 'winter']);
const bookGenres = closedCodes('openurl-book-genre', [
  'book',
  'bookitem',
  'conference',
  'proceeding',
  'report',
  'document',
  'unknown',
]);
const journalGenres = closedCodes('openurl-journal-genre', [
  'journal',
  'issue',
  'article',
  'proceeding',
  'conference',
  'preprint',
  'unknown',
]);

const author = sequence({
  aulast: optional('aulast', text),
  aufirst: optional('aufirst', text),
  /** The first and the middle initials. */
  auinit: optional('auinit', text),
  auinit1: optional('auinit1', text),
  auinitm: optional('auinitm', text),
  ausuffix: optional('ausuffix', text),
});
/** An author's name in parts. */
export interface Author extends Value<typeof author> {}
export const Author: Model<Author> = author;

const inParts = { author: one('author', Author) };
const whole = { au: one('au', text) };
// Many senders put the names straight into the citation.
const unwrapped = { oftenUnwrapped: true };

const authors = sequence({
  names: groups(choice(inParts, whole, { aucorp: one('aucorp', text) })),
});
/** The authors in order: each in parts (`author`), whole (`au`) or a body (`aucorp`). */
export interface Authors extends Value<typeof authors> {}
const Authors: Model<Authors> = authors;

const title = { title: optional('title', text) };
const extent = {
  spage: optional('spage', identifier),
  epage: optional('epage', identifier),
  pages: optional('pages', identifier),
};
const country = {
  co: optional('co', text),
  /** The country as a code of two letters. */
  cc: optional('cc', identifier),
};

const book = sequence({
  authors: optional('authors', Authors, unwrapped),
  /** The book's title. `title` is its name in OpenURL 0.1. */
  btitle: optional('btitle', text),
  /** The chapter's title. */
  atitle: optional('atitle', text),
  ...title,
  place: optional('place', text),
  pub: optional('pub', text),
  date: optional('date', year),
  edition: optional('edition', text),
  /** The number of pages. */
  tpages: optional('tpages', identifier),
  ...extent,
  series: optional('series', text),
  isbn: optional('isbn', identifier),
  issn: optional('issn', identifier),
  bici: optional('bici', identifier),
  genre: optional('genre', bookGenres),
});
/** A book, a report or a part of one. */
export interface Book extends Value<typeof book> {}
export const Book: Model<Book> = book;

const journal = sequence({
  authors: optional('authors', Authors, unwrapped),
  /** The article's title. */
  atitle: optional('atitle', text),
  ...title,
  /** The journal's title. `title` is its name in OpenURL 0.1. */
  jtitle: optional('jtitle', text),
  /** The journal's short title. */
  stitle: optional('stitle', text),
  date: optional('date', issueDate),
  /** The date in the issue's own words. */
  chron: optional('chron', text),
  ssn: optional('ssn', seasons),
  quarter: optional('quarter', quarter),
  volume: optional('volume', identifier),
  part: optional('part', identifier),
  issue: optional('issue', identifier),
  ...extent,
  artnum: optional('artnum', identifier),
  issn: optional('issn', identifier),
  eissn: optional('eissn', identifier),
  isbn: optional('isbn', identifier),
  coden: optional('coden', identifier),
  sici: optional('sici', identifier),
  genre: optional('genre', journalGenres),
});
/** A journal, an issue or an article. */
export interface Journal extends Value<typeof journal> {}
export const Journal: Model<Journal> = journal;

const dissertation = sequence({
  authors: optional('authors', sequence({ names: groups(choice(inParts, whole)) }), unwrapped),
  ...title,
  ...country,
  /** The institution that gave the degree. */
  inst: optional('inst', text),
  advisor: optional('advisor', text),
  date: optional('date', year),
  tpages: optional('tpages', identifier),
  isbn: optional('isbn', identifier),
  degree: optional('degree', text),
});
/** A thesis. */
export interface Dissertation extends Value<typeof dissertation> {}
export const Dissertation: Model<Dissertation> = dissertation;

const inventor = sequence({
  invlast: optional('invlast', text),
  invfirst: optional('invfirst', text),
});
/** An inventor's name in parts. */
export interface Inventor extends Value<typeof inventor> {}
export const Inventor: Model<Inventor> = inventor;

const inventors = sequence({
  names: groups(choice({ inventor: one('inventor', Inventor) }, { inv: one('inv', text) })),
});

const patent = sequence({
  inventors: optional('inventors', inventors, unwrapped),
  ...title,
  ...country,
  kind: optional('kind', identifier),
  applcc: optional('applcc', identifier),
  applnumber: optional('applnumber', identifier),
  number: optional('number', identifier),
  date: optional('date', date),
  applyear: optional('applyear', year),
  appldate: optional('appldate', date),
  assignee: optional('assignee', text),
  pubdate: optional('pubdate', date),
  prioritydate: optional('prioritydate', date),
});
/** A patent, or an application for one. */
export interface Patent extends Value<typeof patent> {}
export const Patent: Model<Patent> = patent;
