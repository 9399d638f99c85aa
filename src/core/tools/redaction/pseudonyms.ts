import { isEan13 } from '../../values/check-digits.js';
import { sipHash } from './sip-hash.js';

const [DIGITS, LETTERS] = ['0123456789', 'abcdefghijklmnopqrstuvwxyz'];
/** Only the shortest words can use up all their stand-ins. */
const MOST_TRIES = 200;
const encoder = new TextEncoder();

let ownKey: Uint8Array | undefined;

function keyOf(phrase: string | undefined): Uint8Array {
  if (phrase === undefined) {
    ownKey ??= crypto.getRandomValues(new Uint8Array(16));
    return ownKey;
  }
  const halves = [0, 1].map((half) => sipHash(new Uint8Array(16), encoder.encode(half + phrase)));
  return Uint8Array.from(halves.flatMap((half) => [...half]));
}

/** Gives each word another of the same form. Without the key, trying words tells nothing. */
export class Pseudonyms {
  private readonly key: Uint8Array;
  private readonly given = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** Without a phrase, the key is drawn once for the life of the program, and is never shown. */
  constructor(phrase: string | undefined) {
    this.key = keyOf(phrase);
  }

  /** A digit for each digit, and a small letter for each other character. */
  of(word: string): string {
    let found = this.given.get(word);
    if (found !== undefined) return found;
    for (let attempt = 0; attempt < MOST_TRIES; attempt++) {
      found = this.draw(`${attempt} ${word}`, word);
      // Rules must still see which values differ, and whether a check digit is right.
      if (found !== word && !this.taken.has(found) && isEan13(found) === isEan13(word)) break;
    }
    this.given.set(word, found ?? '');
    this.taken.add(found ?? '');
    return found ?? '';
  }

  /** Eight letters, which show nothing of a secret's length or form. */
  opaque(secret: string): string {
    return this.draw(`secret ${secret}`, 'xxxxxxxx');
  }

  private draw(seed: string, form: string): string {
    let bytes = sipHash(this.key, encoder.encode(seed));
    return Array.from(form, (character, index) => {
      if (index > 0 && index % 8 === 0) bytes = sipHash(this.key, bytes);
      // A number that must be positive stays so.
      const digits = index === 0 && character !== '0' ? DIGITS.slice(1) : DIGITS;
      const alphabet = DIGITS.includes(character) ? digits : LETTERS;
      return alphabet.charAt((bytes[index % 8] ?? 0) % alphabet.length);
    }).join('');
  }
}
