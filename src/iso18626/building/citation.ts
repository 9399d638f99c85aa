import { refusal } from '../../core/error.js';
import type { BibliographicInfo, PublicationInfo } from '../types.js';
import type { IllAuthor, IllCitation, IllWanted } from './details.js';
import { all, list, object, type Shape, text, unchecked, unplaced } from './shape.js';

const FORMATS = ['book', 'journal', 'dissertation', 'patent'] as const;

/** OpenURL's keys. Those without an element help staff to find the item, and go into the note. */
const TEXTS: Record<string, Shape> = {
  ...all(text, 'atitle btitle jtitle title stitle series edition volume issue spage epage pages'),
  ...all(text, 'isbn issn eissn pub place date genre artnum bici chron coden part sici ssn tpages'),
  ...all(text, 'advisor cc co degree inst kind applcc appldate applnumber applyear assignee'),
  ...all(text, 'number prioritydate pubdate'),
  quarter: unchecked,
};
const NAME_PARTS: Shape = object(all(text, 'aulast aufirst auinit auinit1 auinitm ausuffix'));
const AUTHOR: Shape = object({ author: NAME_PARTS, au: text, aucorp: text });
const AUTHORS: Shape = object({ names: list(AUTHOR) }, 'names');
const DC_NAMES = `title creator subject description publisher contributor date type format identifier
  source language relation coverage rights`;
const DC_ELEMENT: Shape = object(all(object({ value: text, lang: unchecked }), DC_NAMES));

export const WANTED: Shape = object({
  identifiers: list(text),
  ...all(object({ ...TEXTS, authors: AUTHORS, inventors: unplaced }), FORMATS.join(' ')),
  dc: object({ elements: list(DC_ELEMENT) }, 'elements'),
  verificationSource: text,
  ...all(unplaced, 'record descriptions references inPrint copyright rareness'),
  ...all(unplaced, 'additionalIdentifiers additionalDescriptions'),
});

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

const ITEM_URI = /^urn:(isbn|issn|ismn):(.+)/i;
const RECORD_URI = /^info:(oclc(?=num)|pmid|lccn)(?:num)?\/(.+)/i;

type Identifiers = Pick<BibliographicInfo, 'bibliographicItemId' | 'bibliographicRecordId'>;

function nameOf({ author, au, aucorp }: IllAuthor): string {
  const { aulast, aufirst, auinit, auinit1, auinitm, ausuffix } = author ?? {};
  const spelled = [aufirst || auinit1, auinitm].filter(Boolean).join(' ');
  const forenames = aufirst ? spelled : auinit || spelled;
  const inParts = [aulast, forenames, ausuffix].filter(Boolean).join(', ');
  return [...new Set([inParts, au, aucorp])].filter(Boolean).join('; ');
}

/** Every key and value of the citations, the main one first. That is the one with a genre. */
function factsOf(wanted: IllWanted): [key: string, value: string][] {
  const citations = FORMATS.flatMap((format) => wanted[format] ?? []);
  citations.sort((a, b) => Number(!a.genre) - Number(!b.genre));
  const facts = citations.flatMap((citation) => [
    ...Object.entries(citation).filter(([key]) => Object.hasOwn(TEXTS, key)),
    ...(citation.authors?.names ?? []).map((name) => ['creator', nameOf(name)]),
  ]);
  for (const [name, element] of wanted.dc?.elements.flatMap((each) => Object.entries(each)) ?? []) {
    facts.push([name === 'publisher' ? 'pub' : name, element?.value]);
  }
  return facts.flatMap(([key, value = '']) => (`${value}`.trim() ? [[key, `${value}`]] : []));
}

function identify(uris: readonly string[], notes: string[]): Identifiers {
  const ids: Identifiers = { bibliographicItemId: [], bibliographicRecordId: [] };
  const seen = new Set(['']);
  for (const uri of uris) {
    const essence = uri.toUpperCase().replace(/[- ]/g, '');
    if (seen.has(essence)) continue;
    seen.add(essence);
    const item = ITEM_URI.exec(uri);
    const [, kind = '', id] = item ?? RECORD_URI.exec(uri) ?? [];
    const code = { value: kind.toUpperCase() };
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

/** What is wanted in ISO 18626's terms, and the lines for the note that have no element. */
export function describe(
  wanted: IllWanted,
  { recordId, edition }: { recordId?: string; edition?: string },
): { bibliographicInfo: BibliographicInfo; publicationInfo: PublicationInfo; notes: string[] } {
  let rest = factsOf(wanted);
  const valuesOf = (key: string): string[] => [
    ...new Set(rest.flatMap(([name, value]) => (name === key ? value : []))),
  ];
  const takeAll = (key: string): string[] => {
    const values = valuesOf(key);
    rest = rest.filter(([name]) => name !== key);
    return values;
  };
  /** The first value of the keys. Any other that differs stays for the note. */
  const take = (...keys: (keyof IllCitation)[]): string | undefined => {
    const [first] = keys.flatMap(valuesOf);
    rest = rest.filter(([name, value]) => value !== first || !keys.some((key) => key === name));
    return first;
  };
  if (edition) rest.unshift(['edition', edition]);
  const title = take('btitle', 'jtitle', 'title', 'stitle');
  const titleOfComponent = take('atitle');
  const uris = [
    ...takeAll('isbn').map((isbn) => `urn:isbn:${isbn}`),
    ...['issn', 'eissn'].flatMap(takeAll).map((issn) => `urn:issn:${issn}`),
    ...(wanted.identifiers ?? []),
    ...takeAll('identifier'),
  ];
  if (![recordId, title, titleOfComponent, ...uris].some((each) => each?.trim())) {
    throw refusal('missing', 'The item needs a title, an identifier or a recordId.', ['wanted']);
  }
  const range = valuesOf('spage')[0] && [take('spage'), take('epage')].filter(Boolean).join('-');
  if (range) rest.push(['pages', range]);
  const [genre] = valuesOf('genre');
  if (PUBLICATION_TYPES.has(genre) || genre === 'unknown') take('genre');
  const type =
    PUBLICATION_TYPES.get(genre) ??
    (wanted.dissertation && 'Thesis') ??
    (wanted.patent && 'Patent');
  const notes: string[] = [];
  const bibliographicInfo: BibliographicInfo = {
    supplierUniqueRecordId: recordId,
    title,
    seriesTitle: take('series'),
    edition: take('edition'),
    titleOfComponent,
    [titleOfComponent ? 'authorOfComponent' : 'author']: takeAll('creator').join('; ') || undefined,
    volume: take('volume'),
    issue: take('issue'),
    pagesRequested: take('pages'),
    informationSource: wanted.verificationSource,
    ...identify(uris, notes),
  };
  const publicationInfo: PublicationInfo = {
    publisher: take('pub'),
    publicationType: type ? { value: type } : undefined,
    publicationDate: take('date'),
    placeOfPublication: take('place'),
  };
  notes.push(...new Set(rest.map(([key, value]) => `${key}: ${value}`)));
  return { bibliographicInfo, publicationInfo, notes };
}
