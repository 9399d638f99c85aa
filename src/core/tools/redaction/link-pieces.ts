import { BibwireError } from '../../error.js';
import type { Piece, Treatment } from './pieces.js';

/** What the keys of a link's query mean. The value of any other key is masked. */
export interface LinkHints {
  readonly open: RegExp;
  readonly personal: RegExp;
  /** The key whose value is a whole XML document. */
  readonly document: string;
}

const ADDRESS = /^\s*(?:[a-z]+:\/\/|\/)[^?&=]*\??/i;
const JOINT = /(&(?:amp;)*)/;
const KEY = /^[\s?;]*([A-Za-z][\w.]{0,39})=/;

function maskedDocument(escaped: string, redact: (xml: string) => string): Piece {
  try {
    const xml = decodeURIComponent(escaped.trimEnd().replaceAll('+', ' '));
    const text = encodeURIComponent(redact(xml)) + escaped.slice(escaped.trimEnd().length);
    return { text, treatment: 'markup' };
  } catch (error) {
    if (!(error instanceof URIError || error instanceof BibwireError)) throw error;
    return { text: escaped, treatment: 'masked' };
  }
}

/** Cuts a URL, or its query alone, into pieces that joined give it again. */
export function linkPieces(
  link: string,
  hints: LinkHints,
  redact: (xml: string) => string,
): Piece[] {
  const [address = ''] = ADDRESS.exec(link) ?? [];
  const pairs = link
    .slice(address.length)
    .split(JOINT)
    .flatMap((pair, index): Piece[] => {
      if (index % 2) return [{ text: pair, treatment: 'markup' }];
      const [start = '', key = ''] = KEY.exec(pair) ?? [];
      const text = pair.slice(start.length);
      // Whatever follows a line's end, a # or another = is not known to belong to the key.
      const isOpen = hints.open.test(key) && !/[\r\n#=]\s*\S/.test(text);
      const treatment: Treatment = isOpen
        ? 'open'
        : hints.personal.test(key)
          ? 'personal'
          : 'masked';
      const value = key === hints.document ? maskedDocument(text, redact) : { text, treatment };
      return [{ text: start, treatment: 'markup' }, value];
    });
  return [{ text: address, treatment: 'open' }, ...pairs];
}
