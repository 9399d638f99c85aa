// Which format a link's keys are read in.
import type { Model } from '../../core/model/index.js';
import { planOf } from '../../core/model/plan.js';
import {
  Author,
  Book,
  Dissertation,
  Inventor,
  Journal,
  Patent,
} from '../models/formats/citations.js';
import { DcElement } from '../models/formats/dublin-core.js';
import type { Statement } from './link-keys.js';
import type { LinkReading } from './link-reading.js';

export type CitationKind = 'book' | 'journal' | 'dissertation' | 'patent';
export type Kind = CitationKind | 'dc';

interface Citation {
  readonly model: Model;
  /** The keys of the list of names, and of one name in parts. */
  readonly list: string;
  readonly person: string;
  readonly parts: Model;
  /** The keys of a name that is not in parts. */
  readonly whole: readonly string[];
}

const AUTHORS = { list: 'authors', person: 'author', parts: Author, whole: ['au', 'aucorp'] };

/** The key-and-value formats use the same names as their twins in XML. */
export const CITATIONS: Readonly<Record<CitationKind, Citation>> = {
  book: { model: Book, ...AUTHORS },
  journal: { model: Journal, ...AUTHORS },
  dissertation: { model: Dissertation, ...AUTHORS, whole: ['au'] },
  patent: { model: Patent, list: 'inventors', person: 'inventor', parts: Inventor, whole: ['inv'] },
};

const KINDS: readonly Kind[] = ['book', 'journal', 'dissertation', 'patent', 'dc'];

/** For a link that names no format: the first of these to fit gives it one. */
const GENRES: readonly (readonly [Kind, RegExp])[] = [
  ['book', /^(?:book|bookitem|report|document)$/i],
  ['journal', /^(?:journal|issue|article|preprint)$/i],
  ['dissertation', /^(?:dissertation|thesis)/i],
  ['patent', /^patent$/i],
];
const TELLING_KEYS: readonly (readonly [Kind, readonly string[]])[] = [
  ['journal', ['jtitle']],
  ['book', ['btitle']],
  ['dissertation', ['degree', 'advisor']],
  ['patent', ['inv', 'invlast', 'applnumber', 'assignee']],
  ['book', ['isbn']],
  ['journal', ['issn', 'eissn', 'volume', 'issue', 'stitle', 'sici', 'coden']],
  ['book', ['pub', 'place', 'edition']],
  ['journal', ['atitle', 'spage', 'pages']],
];

export function hasKey(kind: Kind, name: string): boolean {
  if (kind === 'dc') return planOf(DcElement).slots.has(name);
  const { model, parts, whole } = CITATIONS[kind];
  return (
    whole.includes(name) || [model, parts].some((each) => planOf(each).slots.get(name)?.scalar)
  );
}

/** The format that has room for each title. */
const TITLES: ReadonlyMap<string, Kind> = new Map([
  ['btitle', 'book'],
  ['jtitle', 'journal'],
  ['atitle', 'journal'],
  ['stitle', 'journal'],
]);

function namedKind(statements: readonly Statement[], reading: LinkReading): Kind | undefined {
  for (const { pair, value } of statements.filter(({ name }) => name === '_val_fmt')) {
    const named = /:(?:mtx|xsd):(?:oai_)?(\w+)$/i.exec(value)?.[1]?.toLowerCase();
    const kind = KINDS.find((each) => each === named);
    if (kind) {
      reading.place(pair);
      return kind;
    }
    reading.warn('unknown-code', pair, ', which is no known format; one was chosen by the keys.');
  }
  return undefined;
}

/** The format of the description, and after it the one that the link names, if that is another. */
function kindsOf(statements: readonly Statement[], reading: LinkReading): [Kind, ...Kind[]] {
  const names = new Set(statements.map(({ name, scheme }) => scheme ?? name));
  const [genre] = statements
    .filter(({ name }) => name === 'genre')
    .toSorted((a, b) => Number(a.isBare) - Number(b.isBare))
    .flatMap(({ pair, value }) => {
      const [kind] = GENRES.find(([, genres]) => genres.test(value)) ?? [];
      return kind ? { pair, kind } : [];
    });
  const named = namedKind(statements, reading);
  if (!named) {
    const [told] = TELLING_KEYS.find(([, keys]) => keys.some((key) => names.has(key))) ?? [];
    return [genre?.kind ?? told ?? 'book'];
  }
  // Some sites call every link a journal's. A genre and a title that agree count for more.
  const [titled, other] = ['btitle', 'jtitle'].filter((key) => names.has(key));
  if (!genre || !titled || other || hasKey(named, titled)) return [named];
  if (TITLES.get(titled) !== genre.kind || !hasKey(named, 'genre')) return [named];
  reading.warn('repaired-value', genre.pair, `, so the link was read as a ${genre.kind}'s.`);
  return [genre.kind, named];
}

/**
 * An entity's statements by format, the main one first. A title under another format's key is the
 * `title` of a description that has none. Beside a different one it gets a description of its own.
 */
export function sortByFormat(
  statements: readonly Statement[],
  reading: LinkReading,
): Map<Kind, Statement[]> {
  const kinds = kindsOf(statements, reading);
  const [main] = kinds;
  const isTitle = ({ name }: Statement): boolean => name === 'title' || TITLES.has(name);
  const own = statements.filter((each) => isTitle(each) && hasKey(main, each.name));
  const known = new Set(own.map(({ value }) => value));
  const hasTitle = own.some(({ name }) => name !== 'atitle' && name !== 'stitle');
  const foreign = statements.filter((each) => isTitle(each) && !hasKey(main, each.name));
  // A thesis or a patent is itself what an article's title names.
  const [standIn] = ['atitle', 'btitle', 'jtitle', 'stitle'].flatMap(
    (key) => foreign.find(({ name, value }) => name === key && !known.has(value)) ?? [],
  );
  const title = hasTitle ? undefined : standIn;
  if (title) known.add(title.value);
  const said = statements.flatMap((statement) => {
    const { pair, name, value } = statement;
    const home = TITLES.get(name);
    if (!home || hasKey(main, name)) return statement;
    const lacks = `, but the format ${main} has no such key; it was read`;
    if (statement === title) {
      reading.warn('repaired-value', pair, `${lacks} as title.`);
      return { ...statement, name: 'title' };
    }
    if (known.has(value)) {
      reading.place(pair);
      return [];
    }
    reading.warn('repaired-value', pair, `${lacks} into a second description, of a ${home}.`);
    if (!kinds.includes(home)) kinds.push(home);
    return statement;
  });
  const sorted = new Map<Kind, Statement[]>(kinds.map((kind) => [kind, []]));
  for (const statement of said) {
    const kind = kinds.find((each) => hasKey(each, statement.name));
    if (kind) sorted.get(kind)?.push(statement);
  }
  return sorted;
}
