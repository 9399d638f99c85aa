import { planOf } from '../../core/model/plan.js';
import type { Data } from '../../core/model/types.js';
import { isIsbn, isIssn } from '../../core/values/check-digits.js';
import { text } from '../../core/values/index.js';
import { FORMATS } from '../codes/registry.js';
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

const AUTHORS = { list: 'authors', person: 'author', parts: Author, whole: ['au', 'aucorp'] };

/** The key-and-value formats use the same names as their twins in XML. */
const CITATIONS = {
  book: { model: Book, ...AUTHORS },
  journal: { model: Journal, ...AUTHORS },
  dissertation: { model: Dissertation, ...AUTHORS, whole: ['au'] },
  patent: { model: Patent, list: 'inventors', person: 'inventor', parts: Inventor, whole: ['inv'] },
};

type CitationKind = keyof typeof CITATIONS;
type Kind = CitationKind | 'dc';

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

function hasKey(kind: Kind, name: string): boolean {
  if (kind === 'dc') return planOf(DcElement).slots.has(name);
  const { model, parts, whole } = CITATIONS[kind];
  return (
    whole.includes(name) || [model, parts].some((each) => planOf(each).slots.get(name)?.scalar)
  );
}

function kindOf(statements: readonly Statement[], reading: LinkReading): Kind {
  const valuesOf = (wanted: string): Statement[] =>
    statements.filter(({ name }) => name === wanted);
  for (const { pair, value } of valuesOf('_val_fmt')) {
    const named = /:(?:mtx|xsd):(?:oai_)?(\w+)$/i.exec(value)?.[1]?.toLowerCase();
    const kind = KINDS.find((each) => each === named);
    if (kind) {
      reading.place(pair);
      return kind;
    }
    reading.warn('unknown-code', pair, ', which is no known format; one was chosen by the keys.');
  }
  const genres = valuesOf('genre').toSorted((a, b) => Number(a.isBare) - Number(b.isBare));
  const names = new Set(statements.map(({ name }) => name));
  const [kind] = genres.flatMap(
    ({ value }) => GENRES.find(([, genre]) => genre.test(value))?.[0] ?? [],
  );
  return kind ?? TELLING_KEYS.find(([, keys]) => keys.some((key) => names.has(key)))?.[0] ?? 'book';
}

function readDublinCore(statements: readonly Statement[], reading: LinkReading): Data {
  const elements = statements.map(({ pair, name, value }) => ({
    [name]: { value: reading.read(pair, value, text) },
  }));
  return elements.length > 0 ? { elements } : {};
}

/** A further standard number as an identifier, since a citation has room for only one. */
function urnOf({ name, value }: Statement): string | undefined {
  const compact = value.replace(/\s/g, '');
  if (name === 'isbn' && isIsbn(value)) return `urn:ISBN:${compact}`;
  return name === 'issn' && isIssn(value) ? `urn:ISSN:${compact}` : undefined;
}

function readCitation(
  kind: CitationKind,
  statements: readonly Statement[],
  reading: LinkReading,
  identifiers: Set<string>,
): Data {
  const { model, list, person, parts, whole } = CITATIONS[kind];
  const citation: Data = {};
  const names: Data[] = [];
  const firsts = new Map<string, Statement>();
  let current: Data | undefined;
  for (const statement of statements) {
    const { pair, name, value } = statement;
    const scalar = planOf(model).slots.get(name)?.scalar;
    const first = firsts.get(name);
    if (whole.includes(name)) {
      names.push({ [name]: reading.read(pair, value, text) });
    } else if (planOf(parts).slots.has(name)) {
      // A part that the person has already begins the next person.
      if (!current || name in current) {
        current = {};
        names.push({ [person]: current });
      }
      current[name] = reading.read(pair, value, text);
    } else if (scalar && !first) {
      const read = reading.read(pair, value, scalar);
      if (read === undefined) continue;
      citation[name] = read;
      firsts.set(name, statement);
    } else if (first) {
      const urn = first.value === value ? undefined : urnOf(statement);
      if (urn) identifiers.add(urn);
      if (urn || first.value === value) reading.place(pair);
      else reading.surplus(pair, first.pair);
    }
  }
  return names.length > 0 ? { [list]: { names }, ...citation } : citation;
}

/** Where a link says something in both versions, 1.0 counts. */
function withoutTwins(statements: readonly Statement[], reading: LinkReading): Statement[] {
  const modern = statements.filter(({ isBare }) => !isBare);
  const firsts = new Map(modern.toReversed().map(({ name, pair }) => [name, pair]));
  const said = new Set(modern.map(({ name, value }) => `${name}=${value}`));
  const differs = ({ name, value }: Statement): boolean => !said.has(`${name}=${value}`);
  // Two surnames are two people, whose other name parts must not be joined.
  const isOtherAuthor = statements.some((each) => each.name === 'aulast' && differs(each));
  const rival = isOtherAuthor ? firsts.get('aulast') : undefined;
  return statements.filter((statement) => {
    const { pair, name, isBare } = statement;
    const twin = isBare && (firsts.get(name) ?? (planOf(Author).slots.has(name) && rival));
    if (!twin) return true;
    if (differs(statement)) reading.surplus(pair, twin);
    else reading.place(pair);
    return false;
  });
}

/** One entity's metadata keys as its `metadataByVal`: one description, or none. */
export function readDescription(
  statements: readonly Statement[],
  reading: LinkReading,
  identifiers: Set<string>,
): Data[] {
  const kind = kindOf(statements, reading);
  const said = withoutTwins(
    statements.filter(({ name }) => hasKey(kind, name)),
    reading,
  );
  const content =
    kind === 'dc' ? readDublinCore(said, reading) : readCitation(kind, said, reading, identifiers);
  if (Object.keys(content).length === 0) return [];
  return [{ format: FORMATS[kind], metadata: { [kind]: content } }];
}
