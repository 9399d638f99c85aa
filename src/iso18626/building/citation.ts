import type { KeysOf } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { BibliographicInfo, PublicationInfo } from '../models/request.js';
import type { IllAuthor, IllCitation, IllWanted } from './details.js';
import type { Draft } from './draft.js';

const FORMATS = ['book', 'journal', 'dissertation', 'patent'] as const;

const KEYS: KeysOf<IllCitation> = {
  authors: true,
  atitle: true,
  btitle: true,
  jtitle: true,
  title: true,
  stitle: true,
  series: true,
  edition: true,
  volume: true,
  issue: true,
  spage: true,
  epage: true,
  pages: true,
  isbn: true,
  issn: true,
  eissn: true,
  pub: true,
  place: true,
  date: true,
  genre: true,
};

/** OpenURL's other keys. They help staff to find the item, so they go into the note. */
const NOTED = `artnum bici chron coden part quarter sici ssn tpages advisor cc co degree inst kind
  applcc appldate applnumber applyear assignee number prioritydate pubdate`.split(/\s+/);

const PUBLICATION_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  ['article', 'Article'],
  ['book', 'Book'],
  ['bookitem', 'Chapter'],
  ['conference', 'ConferenceProc'],
  ['proceeding', 'ConferenceProc'],
  ['journal', 'Journal'],
  ['issue', 'Journal'],
  ['report', 'Report'],
]);

const FROM_DUBLIN_CORE: ReadonlyMap<string, string> = new Map([
  ['creator', 'authors'],
  ['publisher', 'pub'],
]);

const ITEM_URI = /^urn:(isbn|issn|ismn):(.+)/i;
const RECORD_URI = /^info:(oclc(?=num)|pmid|lccn)(?:num)?\/(.+)/i;

/** What is wanted in ISO 18626's terms, and the lines for the note that have no element. */
export interface Described {
  readonly bibliographicInfo: BibliographicInfo;
  readonly publicationInfo: PublicationInfo;
  readonly notes: string[];
}

function nameOf(name: IllAuthor, draft: Draft): string | undefined {
  draft.check(name, { author: true, au: true, aucorp: true });
  const { author, au, aucorp } = name;
  if (!author) return au ?? aucorp;
  const parts = { aulast: 1, aufirst: 1, auinit: 1, auinit1: 1, auinitm: 1, ausuffix: 1 };
  draft.at('author').check(author, parts);
  const given = [author.aufirst ?? author.auinit1, author.auinitm].filter(Boolean).join(' ');
  const forenames = author.aufirst ? given : (author.auinit ?? given);
  return [author.aulast, forenames, author.ausuffix].filter(Boolean).join(', ');
}

/** All the citations as one, with the authors as text. Where two differ, the later is noted. */
function merge(wanted: IllWanted, draft: Draft, notes: string[]): Map<string, string> {
  const merged = new Map<string, string>();
  const add = (key: string, value: string): void => {
    if (!merged.has(key)) merged.set(key, value);
    else if (merged.get(key) !== value) notes.push(`${key}: ${value}`);
  };
  // Of a link's two citations, the one with a genre is the main one.
  const rank = (format: (typeof FORMATS)[number]): number => (wanted[format]?.genre ? 0 : 1);
  for (const format of [...FORMATS].sort((a, b) => rank(a) - rank(b))) {
    const citation = wanted[format];
    if (citation === undefined) continue;
    const at = draft.at(format);
    const known = { ...KEYS, ...Object.fromEntries(NOTED.map((key) => [key, true])) };
    at.check(citation, known, ['inventors', '$unknown']);
    if (citation.authors) at.at('authors').check(citation.authors, { names: true }, ['$unknown']);
    const authors = citation.authors?.names
      .flatMap((name, index) => nameOf(name, at.at('authors', 'names', index)) || [])
      .join('; ');
    for (const [key, value] of Object.entries({ ...citation, authors })) {
      if (value && Object.hasOwn(known, key)) add(key, String(value));
    }
  }
  for (const [name, text] of wanted.dc?.elements.flatMap((each) => Object.entries(each)) ?? []) {
    if (text?.value) add(FROM_DUBLIN_CORE.get(name) ?? name, text.value);
  }
  return merged;
}

function identify(
  uris: readonly string[],
  notes: string[],
): Pick<BibliographicInfo, 'bibliographicItemId' | 'bibliographicRecordId'> {
  const ids: ReturnType<typeof identify> = { bibliographicItemId: [], bibliographicRecordId: [] };
  const seen = new Set<string>();
  for (const uri of uris) {
    const essence = uri.toUpperCase().replace(/[- ]/g, '');
    if (seen.has(essence)) continue;
    seen.add(essence);
    const item = ITEM_URI.exec(uri);
    const [, kind, id] = item ?? RECORD_URI.exec(uri) ?? [];
    const code = { value: kind?.toUpperCase() ?? '' };
    // The 2017 lists have no code for a DOI, and some systems drop a code that they do not know.
    if (!id) notes.push(uri);
    else if (item) {
      ids.bibliographicItemId.push({
        bibliographicItemIdentifier: id,
        bibliographicItemIdentifierCode: code,
      });
    } else {
      ids.bibliographicRecordId.push({
        bibliographicRecordIdentifierCode: code,
        bibliographicRecordIdentifier: id,
      });
    }
  }
  return ids;
}

export function describe(wanted: IllWanted, recordId: string | undefined, draft: Draft): Described {
  draft.check(
    wanted,
    {
      identifiers: 1,
      book: 1,
      journal: 1,
      dissertation: 1,
      patent: 1,
      dc: 1,
      verificationSource: 1,
    },
    `record descriptions references inPrint copyright rareness additionalIdentifiers
    additionalDescriptions`.split(/\s+/),
  );
  const notes: string[] = [];
  const rest = merge(wanted, draft, notes);
  /** The first of the keys that has a value. Any other that differs stays for the note. */
  const take = (...keys: (keyof IllCitation)[]): string | undefined => {
    const value = keys.map((key) => rest.get(key)).find(Boolean);
    for (const key of keys) if (rest.get(key) === value) rest.delete(key);
    return value;
  };
  const titleOfComponent = take('atitle');
  const numbers = (['isbn', 'issn', 'eissn'] as const).flatMap((key) => {
    const number = take(key);
    return number ? `urn:${key.slice(-4)}:${number}` : [];
  });
  const genre = rest.get('genre');
  const type =
    PUBLICATION_TYPES.get(genre) ??
    (wanted.dissertation && 'Thesis') ??
    (wanted.patent && 'Patent');
  if (PUBLICATION_TYPES.has(genre) || genre === 'unknown') take('genre');
  const bibliographicInfo: BibliographicInfo = {
    supplierUniqueRecordId: recordId,
    title: take('btitle', 'jtitle', 'title', 'stitle'),
    seriesTitle: take('series'),
    edition: take('edition'),
    titleOfComponent,
    [titleOfComponent ? 'authorOfComponent' : 'author']: take('authors'),
    volume: take('volume'),
    issue: take('issue'),
    pagesRequested:
      take('pages') ??
      (rest.has('spage') ? [take('spage'), take('epage')].filter(Boolean).join('-') : undefined),
    informationSource: wanted.verificationSource,
    ...identify([...numbers, ...(wanted.identifiers ?? [])], notes),
  };
  if (
    !(
      recordId ||
      bibliographicInfo.title ||
      titleOfComponent ||
      numbers[0] ||
      wanted.identifiers?.[0]
    )
  ) {
    const message = 'The wanted item needs a title, an identifier or a recordId.';
    throw refusal('missing', message, ['wanted']);
  }
  const publicationInfo: PublicationInfo = {
    publisher: take('pub'),
    publicationType: type ? { value: type } : undefined,
    publicationDate: take('date'),
    placeOfPublication: take('place'),
  };
  notes.push(...[...rest].map(([key, value]) => `${key}: ${value}`));
  return { bibliographicInfo, publicationInfo, notes };
}
