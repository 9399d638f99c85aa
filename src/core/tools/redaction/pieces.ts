import type { Scalar } from '../../model/scalar.js';
import { parseDate } from '../../values/date-parts.js';
import type { Pseudonyms } from './pseudonyms.js';
import { maskSecret, maskWord, maskWords, type Run, runsOf } from './words.js';

/**
 * What becomes of a stretch of a document. `markup` stays. A `typed` value and `open` text stay,
 * but for what recurs in them of the last three. A `name` recurs with any one of its words.
 */
export type Treatment = 'markup' | 'typed' | 'open' | 'masked' | 'personal' | 'name' | 'secret';

export interface Piece {
  readonly text: string;
  readonly treatment: Treatment;
  /** The type that its stand-in must fit as well, or as badly, as it does. */
  readonly scalar?: Scalar;
}

/** With fewer digits, a number that is met again is more likely a year or a page. */
const LONG_NUMBER = /[0-9]{6,}/g;
const SHORTEST_SOUGHT = 3;
/** A longer text is neither sought nor searched, but simply masked. */
const LONGEST_SEARCHED = 100_000;
const MOST_WORDS_SOUGHT = 12;
/** A barcode among credentials gets the pseudonym that it has elsewhere. */
const BARCODE = /^\s*[A-Z]{0,3}[0-9]+[A-Z]?\s*$/;
const URI_SCHEME = /^\s*(?:(?:https?|ftp|ldap|mailto|tel):|urn:(?:isbn|issn|nbn):|info:[a-z]+\/)/i;
/** An e-mail address, a login in a URL, and a URL's parameters other than those that name a list. */
const PRIVATE_ANYWHERE =
  /(?<=\/\/)[^\s/@]{1,200}(?=@)|(?<![\w.+%-])[\w.+%-]{1,64}(?:@|%40|&#64;)[\w-]+\.[\w.-]+|(?<=[?&;](?!target=|scheme=)[\w.-]{1,40}=)[^\s&]+/g;
const ISO_DATE = /^\s*([0-9]{4}-[0-9]{2}-[0-9]{2})(?:T[0-9:.]+)?(?:Z|[+-][0-9:]+)?\s*$/;
const NO_DATE_MARK = /(?<!&#?)\b(?![TZ]\b|[AP]M\b)\p{L}{2,}/gu;

/** A date in the same layout, in January 1970. The two numbers decide how it can be read. */
function otherDate(text: string, dayAndMonth: readonly string[]): string {
  const small = [...dayAndMonth];
  return text.replace(NO_DATE_MARK, 'Jan').replace(/[0-9]+/g, ({ length }) => {
    if (length > 2)
      return (length === 4 || length >= 8 ? '19700101' : '').padEnd(length, '0').slice(0, length);
    return small.shift() ?? '00';
  });
}

function verdictOn(text: string, scalar: Scalar): 'valid' | 'repaired' | 'invalid' {
  if (scalar.read(text) !== undefined) return 'valid';
  return scalar.repair?.(text.trim()) === undefined ? 'invalid' : 'repaired';
}

function wordsIn(runs: readonly Run[]): string[] {
  return runs.filter(({ isWord }) => isWord).map(({ meant }) => meant);
}

class Masker {
  private readonly pseudonyms: Pseudonyms;
  /** Words or rows of words that are masked wherever they recur. */
  private readonly sought = new Set<string>();
  /** Stars in the midst of a known text would give a short PIN away, so it counts only alone. */
  private readonly soughtAlone = new Set<string>();
  private readonly personal = new Set<string>();
  private readonly secrets = new Set<string>();

  constructor(pieces: readonly Piece[], pseudonyms: Pseudonyms) {
    this.pseudonyms = pseudonyms;
    for (const { text, treatment } of pieces) {
      if (treatment !== 'personal' && treatment !== 'name' && treatment !== 'secret') continue;
      if (text.length > LONGEST_SEARCHED) continue;
      (treatment === 'secret' ? this.secrets : this.personal).add(text.trim());
      const words = wordsIn(runsOf(text));
      const parts = treatment === 'name' ? words : (text.match(LONG_NUMBER) ?? []);
      for (const value of [words.join(' '), ...parts]) {
        if (value.length < SHORTEST_SOUGHT) continue;
        const isCommon =
          /^[0-9]{1,5}$/.test(value) || (treatment === 'secret' && /^[a-z]+$/.test(value));
        (isCommon ? this.soughtAlone : this.sought).add(value);
      }
    }
  }

  write({ text, treatment, scalar }: Piece): string {
    if (treatment === 'markup' || text.trim() === '') return text;
    if (text.length > LONGEST_SEARCHED) return maskWords(text, this.pseudonyms);
    if (treatment === 'open') return this.scrubbed(text);
    if (treatment === 'typed' && !this.recursIn(text.trim())) return text;
    const value = text.trim();
    const isOpaque = this.secrets.has(value) && !this.personal.has(value) && !BARCODE.test(value);
    return isOpaque ? maskSecret(text, this.pseudonyms) : this.masked(text, scalar);
  }

  /** Whether a date or a number is someone's. A code that is also a password is chance. */
  private recursIn(value: string): boolean {
    return /[0-9].{6}/.test(value) && (this.personal.has(value) || this.secrets.has(value));
  }

  private masked(text: string, scalar: Scalar | undefined): string {
    if (parseDate(ISO_DATE.exec(text)?.[1] ?? '')) return otherDate(text, ['01', '01']);
    const [scheme = ''] = URI_SCHEME.exec(text) ?? [];
    const masked = scheme + maskWords(text.slice(scheme.length), this.pseudonyms);
    if (!scalar || verdictOn(masked, scalar) === verdictOn(text, scalar)) return masked;
    const dates = ['01 01', '13 01', '01 13', '01 02'].map((pair) =>
      otherDate(text, pair.split(' ')),
    );
    const isDate = /^[\w\s/.,:+-]*$/.test(text);
    const fits = (date: string): boolean => verdictOn(date, scalar) === verdictOn(text, scalar);
    return (isDate ? dates.find(fits) : undefined) ?? masked;
  }

  private scrubbed(text: string): string {
    const runs = runsOf(text);
    const words = runs.filter(({ isWord }) => isWord);
    const hits = new Set(this.soughtAlone.has(wordsIn(words).join(' ')) ? words : []);
    for (const [first, word] of this.sought.size ? words.entries() : []) {
      if (word.meant.match(LONG_NUMBER)?.some((number) => this.sought.has(number))) hits.add(word);
      const row = words.slice(first, first + MOST_WORDS_SOUGHT);
      let meant = '';
      for (const [index, next] of row.entries()) {
        meant += (index ? ' ' : '') + next.meant;
        if (this.sought.has(meant)) for (const hit of row.slice(0, index + 1)) hits.add(hit);
      }
    }
    const spans = [...text.matchAll(PRIVATE_ANYWHERE)].reverse();
    let start = 0;
    return runs
      .map((run) => {
        const end = start + run.written.length;
        for (
          let span = spans.at(-1);
          span && span.index + span[0].length <= start;
          span = spans.at(-1)
        )
          spans.pop();
        const isHit = hits.has(run) || (spans.at(-1)?.index ?? end) < end;
        start = end;
        return run.isWord && isHit ? maskWord(run, this.pseudonyms) : run.written;
      })
      .join('');
  }
}

/** The document that the pieces make, once each is treated. */
export function writePieces(pieces: readonly Piece[], pseudonyms: Pseudonyms): string {
  const masker = new Masker(pieces, pseudonyms);
  return pieces.map((piece) => masker.write(piece)).join('');
}
