// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the reader reports them, so they must stay
import { decodeHTMLStrict } from 'entities/decode';
import type { Pseudonyms } from './pseudonyms.js';

/** One character as it is written, which may be as a reference or as a URL's escape. */
const WRITTEN =
  /&#[0-9]{1,31};|&#x[0-9a-fA-F]{1,30};|&[A-Za-z][A-Za-z0-9]{0,31};|%[0-9A-Fa-f]{2}|./gsu;
/** A long text, such as a scan in Base64, is taken apart a little at a time to spare memory. */
const STRETCH = /(?:&#?\w{1,32};|%[0-9A-Fa-f]{2}|\S){1,1024}/gu;
const IN_WORD = /^(?:[A-Za-z0-9]|[^\0-\x7f\s\ufffe\uffff])/u;
const BEYOND_ASCII = /[^\0-\x7f]/;
/** What the reader reports or counts lines by, and so must stay even in a secret. */
const TELLING = /^[&\0-\x1f\ufffe\uffff]$/;

interface Character {
  readonly written: string;
  readonly meant: string;
}

/** A word, or what stands between two. */
export interface Run {
  readonly isWord: boolean;
  readonly characters: Character[];
  written: string;
  /** In lower case, and without references. */
  meant: string;
}

function meaningOf(written: string): string {
  if (written.length < 3) return written;
  if (written.startsWith('%')) {
    const code = Number(`0x${written.slice(1)}`);
    // Any letter will do for a byte of one, if different bytes get different letters.
    return String.fromCharCode(code < 0x80 ? code : 0x4e00 + code);
  }
  return [...decodeHTMLStrict(written)][0] ?? '';
}

function charactersOf(text: string): Character[] {
  return (text.match(WRITTEN) ?? []).flatMap((written) => {
    const isReference = written.length > 1 && written.startsWith('&');
    if (isReference && decodeHTMLStrict(written) === written) {
      return [...written].map((character) => ({ written: character, meant: character }));
    }
    const code = isReference ? Number(`0${written.slice(2, -1)}`) : Number.NaN;
    const isForbidden =
      written.startsWith('&#') && (code < 0x20 || code === 0xfffe || code === 0xffff);
    return [{ written, meant: isForbidden ? '\0' : meaningOf(written) }];
  });
}

/** The text as the reader gives it to a value type. */
export function asRead(text: string): string {
  return decodeHTMLStrict(text).replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, '');
}

export function runsOf(text: string): Run[] {
  const runs: Run[] = [];
  for (const character of charactersOf(text)) {
    const isWord = IN_WORD.test(character.meant);
    let run = runs.at(-1);
    if (run?.isWord !== isWord) {
      run = { isWord, characters: [], written: '', meant: '' };
      runs.push(run);
    }
    run.characters.push(character);
    run.written += character.written;
    run.meant += [...character.meant.toLowerCase()][0];
  }
  return runs;
}

/** What stands for a character that can be a fault: an HTML entity, or a byte in a wrong encoding. */
function standIn({ written, meant }: Character): string | undefined {
  if (!BEYOND_ASCII.test(meant) || written.startsWith('%')) return undefined;
  if (!written.startsWith('&')) return 'é';
  return written.startsWith('&#') ? '&#233;' : '&eacute;';
}

/** A word's pseudonym, in the case of the original. */
export function maskWord({ characters, meant }: Run, pseudonyms: Pseudonyms): string {
  const other = pseudonyms.of(meant);
  let hasAccent = false;
  return characters
    .map((character, index) => {
      const accent = standIn(character);
      // One is enough for an encoding to be wrong, but each entity is an issue of its own.
      if (accent && !(accent === 'é' && hasAccent)) {
        hasAccent ||= accent === 'é';
        return accent;
      }
      const isCapital = character.meant !== character.meant.toLowerCase();
      return isCapital ? other.charAt(index).toUpperCase() : other.charAt(index);
    })
    .join('');
}

/** The text with other words. Its length, its punctuation and its faults stay. */
export function maskWords(text: string, pseudonyms: Pseudonyms): string {
  return text.replace(STRETCH, (stretch) =>
    runsOf(stretch)
      .map((run) => (run.isWord ? maskWord(run, pseudonyms) : run.written))
      .join(''),
  );
}

/** A password, of which only the faults and the line ends are left. */
export function maskSecret(text: string, pseudonyms: Pseudonyms): string {
  const secret = text.trim();
  const characters = charactersOf(secret);
  const left = characters.map((character) => {
    const { written, meant } = character;
    if (TELLING.test(written) || meant === '\0') return written;
    const isHtml = /^&(?!#|(?:amp|lt|gt|quot|apos);)./.test(written);
    return isHtml ? '&eacute;' : '';
  });
  const accent = characters.some((character) => standIn(character) === 'é') ? 'é' : '';
  const cover = pseudonyms.opaque(characters.map(({ meant }) => meant).join(''));
  return text.replace(secret, () => cover + accent + left.join(''));
}
