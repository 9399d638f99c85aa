// The many spellings of one identifier, and the one URI that stands for them.
import { decodeHTMLStrict } from 'entities/decode';
import { isIsbn, isIssn } from '../../core/values/check-digits.js';

interface Scheme {
  /** What its URIs begin with. */
  readonly start: string;
  /** One of the labels and addresses that senders put before the identifier. They pile up. */
  readonly label: RegExp;
  /** The identifier as its URI has it, if the text is one. */
  readonly read: (text: string) => string | undefined;
}

const MOST_LABELS = 4;
const WEB_ADDRESS = /^https?:\/\//i;

function scheme(start: string, names: string, site: string, read: Scheme['read']): Scheme {
  const named = `(?:info:|urn:)?(?:${names})(?:\\s?[:/]|\\s|(?=[0-9]))`;
  const address = site && `|(?:https?://)?(?:www\\.)?${site}`;
  return { start, label: new RegExp(`^(?:${named}${address})\\s*`, 'i'), read };
}

function readDoi(text: string): string | undefined {
  // One whose slash is still escaped was escaped once too often, or came from an address.
  const doi = /^[^/]*%2F/i.test(text) ? unescapeOnce(text) : text;
  return /^10\.[0-9][0-9.]*\/./.test(doi) ? decodeHTMLStrict(doi) : undefined;
}

function unescapeOnce(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Without blanks, and with six digits in place of a hyphen and what follows it. */
function readLccn(text: string): string | undefined {
  const [, year, serial] =
    /^([a-z]{0,3}[0-9]{2,10})(?:-([0-9]{1,6}))?(?:\/.*)?$/i.exec(text.replaceAll(' ', '')) ?? [];
  return year && year + (serial?.padStart(6, '0') ?? '');
}

function standardNumber(isValid: (text: string) => boolean): Scheme['read'] {
  return (text) => (isValid(text) ? text.replace(/\s/g, '') : undefined);
}

const SCHEMES = {
  // A library's proxy puts its own host after the resolver's.
  doi: scheme('info:doi/', 'doi', '(?:dx[.-])?doi[.-]org(?:[.:][\\w.:-]{1,200})?/', readDoi),
  pmid: scheme(
    'info:pmid/',
    'pmid|pubmed',
    '(?:pubmed\\.ncbi\\.nlm\\.nih\\.gov|ncbi\\.nlm\\.nih\\.gov/pubmed|pubmed\\.gov)/',
    (text) => /^([0-9]+)\/?$/.exec(text)?.[1],
  ),
  oclcnum: scheme(
    'info:oclcnum/',
    'oclcnum|oclc|ocolc',
    '(?:worldcat\\.org/oclc/|\\(OCoLC\\))',
    (text) => /^(?:oc[mn]|on)?0*([1-9][0-9]*)\/?$/i.exec(text)?.[1],
  ),
  lccn: scheme('info:lccn/', 'lccn', 'lccn\\.loc\\.gov/', readLccn),
  hdl: scheme('info:hdl/', 'hdl', 'hdl\\.handle\\.net/', (text) => /^[0-9.]+\/.+/s.exec(text)?.[0]),
  bibcode: scheme('info:bibcode/', 'bibcode', '', (text) => text),
  oai: scheme('info:oai/', 'oai', '', (text) => text),
  isbn: scheme('urn:ISBN:', 'isbn', '', standardNumber(isIsbn)),
  issn: scheme('urn:ISSN:', 'issn', '', standardNumber(isIssn)),
} satisfies Record<string, Scheme>;

export type SchemeName = keyof typeof SCHEMES;

function withoutLabels({ label }: Scheme, sent: string): string {
  let text = sent;
  for (let count = 0; count < MOST_LABELS; count++) text = text.replace(label, '');
  return text;
}

function uriIn(scheme: Scheme, sent: string): string | undefined {
  const text = withoutLabels(scheme, sent);
  const identifier = text && scheme.read(text);
  // Forms send `doi:` when they have no DOI.
  return identifier === undefined ? undefined : scheme.start + identifier;
}

/** The URI for the value of a key that names its scheme, as `doi` does. Undefined for no such. */
export function uriOf(name: SchemeName, sent: string): string | undefined {
  const isUri = /^(?:info:\w+\/|https?:\/\/)./i.test(sent);
  return uriIn(SCHEMES[name], sent) ?? (isUri ? sent : undefined);
}

/** The usual URI for an identifier that must say its own scheme. One that says none stays. */
export function usualUri(sent: string): string {
  // Only a DOI is known by its shape. Any other address is a good identifier as it stands.
  const doi = uriIn(SCHEMES.doi, sent);
  if (doi || WEB_ADDRESS.test(sent) || /^urn:/i.test(sent)) return doi ?? sent;
  const named = Object.values(SCHEMES).find(({ label }) => label.test(sent));
  return (named && uriIn(named, sent)) ?? modernUri(sent);
}

/** How OpenURL 1.0 writes what 0.1 writes as `doi:…`. */
export function modernUri(sent: string): string {
  return sent.replace(
    /^(doi|pmid|bibcode|oai):/i,
    (_, name: string) => `info:${name.toLowerCase()}/`,
  );
}

/** The valid ISBNs or ISSNs in a text such as `0306406152 (pbk.); 9780306406157`, and if that is all. */
export function standardNumbersIn(
  name: 'isbn' | 'issn',
  sent: string,
): { readonly numbers: string[]; readonly isAll: boolean } {
  const scheme = SCHEMES[name];
  const whole = scheme.read(withoutLabels(scheme, sent));
  if (whole) return { numbers: [whole], isAll: true };
  const words = sent.split(/[\s,;|/()]+/).filter(Boolean);
  const numbers = words.flatMap((word) => scheme.read(withoutLabels(scheme, word)) ?? []);
  return { numbers, isAll: numbers.length === words.length };
}
