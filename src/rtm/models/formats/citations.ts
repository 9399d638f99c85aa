import { choice, groups, one, optional, type Scalar, sequence } from '../../../core/model/index.js';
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

/** An author's name in parts. */
export const Author = sequence({
  /** The family name. */
  aulast: optional('aulast', text),
  /** The given names, or their initials. */
  aufirst: optional('aufirst', text),
  /** The first and the middle initials. */
  auinit: optional('auinit', text),
  /** The first initial. */
  auinit1: optional('auinit1', text),
  /** The middle initial. */
  auinitm: optional('auinitm', text),
  /** What follows the name, as `Jr.` */
  ausuffix: optional('ausuffix', text),
});

const inParts = { author: one('author', Author) };
const whole = {
  /** A person's whole name. */
  au: one('au', text),
};
// Many senders put the names straight into the citation.
const unwrapped = { oftenUnwrapped: true };

/** The authors in order: each in parts (`author`), whole (`au`) or a body (`aucorp`). */
export const Authors = sequence({
  names: groups(
    choice(inParts, whole, {
      /** A body that is the author. */
      aucorp: one('aucorp', text),
    }),
  ),
});

const title = {
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. */
  title: optional('title', text),
};
const extent = {
  /** The first page, which need not be a number. */
  spage: optional('spage', identifier),
  /** The last page. */
  epage: optional('epage', identifier),
  /** The pages as a range, or in words. */
  pages: optional('pages', identifier),
};
const country = {
  /** The country of publication, by name. */
  co: optional('co', text),
  /** The country as a code of two letters. */
  cc: optional('cc', identifier),
};

/** A book, a report or a part of one. */
export const Book = sequence({
  authors: optional('authors', Authors, unwrapped),
  /** The book's title. `title` is its name in OpenURL 0.1. */
  btitle: optional('btitle', text),
  /** The chapter's title. */
  atitle: optional('atitle', text),
  ...title,
  /** The place of publication. */
  place: optional('place', text),
  /** The publisher. */
  pub: optional('pub', text),
  /** The year of publication. */
  date: optional('date', year),
  /** The edition as the book states it. */
  edition: optional('edition', text),
  /** The highest page number. */
  tpages: optional('tpages', identifier),
  ...extent,
  /** The title of the series that it came out in. */
  series: optional('series', text),
  isbn: optional('isbn', identifier),
  /** That of its series. */
  issn: optional('issn', identifier),
  /** The Book Item and Component Identifier. */
  bici: optional('bici', identifier),
  /** What kind of publication it is, or what part of one. */
  genre: optional('genre', bookGenres),
});

/** A journal, an issue or an article. */
export const Journal = sequence({
  authors: optional('authors', Authors, unwrapped),
  /** The article's title. */
  atitle: optional('atitle', text),
  ...title,
  /** The journal's title. `title` is its name in OpenURL 0.1. */
  jtitle: optional('jtitle', text),
  /** The journal's short title. */
  stitle: optional('stitle', text),
  /** The year, the month or the day of publication. */
  date: optional('date', issueDate),
  /** The date in the issue's own words. */
  chron: optional('chron', text),
  /** The season of the issue. */
  ssn: optional('ssn', seasons),
  /** The quarter of the year, 1 to 4. */
  quarter: optional('quarter', quarter),
  /** It need not be a number. */
  volume: optional('volume', identifier),
  /** A division of the volume or of the journal, such as a supplement. */
  part: optional('part', identifier),
  issue: optional('issue', identifier),
  ...extent,
  /** The publisher's number for an article that has no page numbers. */
  artnum: optional('artnum', identifier),
  issn: optional('issn', identifier),
  /** The ISSN of the online edition. */
  eissn: optional('eissn', identifier),
  isbn: optional('isbn', identifier),
  coden: optional('coden', identifier),
  /** The Serial Item and Contribution Identifier. */
  sici: optional('sici', identifier),
  /** What kind of publication it is, or what part of one. */
  genre: optional('genre', journalGenres),
});

/** A thesis. */
export const Dissertation = sequence({
  authors: optional('authors', sequence({ names: groups(choice(inParts, whole)) }), unwrapped),
  ...title,
  ...country,
  /** The institution that gave the degree. */
  inst: optional('inst', text),
  /** Who supervised it. */
  advisor: optional('advisor', text),
  /** The year of publication. */
  date: optional('date', year),
  /** The highest page number. */
  tpages: optional('tpages', identifier),
  isbn: optional('isbn', identifier),
  /** The degree that it earned. */
  degree: optional('degree', text),
});

/** An inventor's name in parts. */
export const Inventor = sequence({
  /** The family name. */
  invlast: optional('invlast', text),
  /** The given names, or their initials. */
  invfirst: optional('invfirst', text),
});

const inventors = sequence({
  names: groups(
    choice(
      { inventor: one('inventor', Inventor) },
      {
        /** An inventor's whole name. */
        inv: one('inv', text),
      },
    ),
  ),
});

/** A patent, or an application for one. */
export const Patent = sequence({
  inventors: optional('inventors', inventors, unwrapped),
  ...title,
  ...country,
  /** The stage that the patent has reached, in its country's codes. */
  kind: optional('kind', identifier),
  /** The country where it was applied for, as a code of two letters. */
  applcc: optional('applcc', identifier),
  /** The number of the application. */
  applnumber: optional('applnumber', identifier),
  /** The patent's number within its country. */
  number: optional('number', identifier),
  /** The day on which the patent was granted. */
  date: optional('date', date),
  /** The year of the application. */
  applyear: optional('applyear', year),
  /** The day of the application. */
  appldate: optional('appldate', date),
  /** Who the patent was made over to. */
  assignee: optional('assignee', text),
  /** The day on which it was published. */
  pubdate: optional('pubdate', date),
  /** The day from which it claims priority. */
  prioritydate: optional('prioritydate', date),
});
