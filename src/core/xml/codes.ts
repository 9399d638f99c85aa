// The tokenizer looks at a text through one byte for each of its characters. It can take those four
// at a time, which is several times faster than `charCodeAt`.

/** The bytes for what is beyond ASCII: an everyday character, and one that XML may forbid. */
export const [BEYOND_ASCII, SUSPECT] = [0x80, 0xff];

const HIGH_BITS = 0x80808080 | 0;
const ONES = 0x01010101;
const FOUR_SPACES = 0x20202020;
/** So many bytes may be read past the NUL at the end. */
const SLACK = 8;
/** Room for the usual chunk in the widest UTF-8. A larger buffer is not kept. */
const USUAL_SIZE = 256 * 1024;

/** More than one is needed when a rule reads raw XML in the middle of a document. */
const spare: Codes[] = [];
let encoder: TextEncoder | undefined;

/** A name as the four-byte words that it is compared by. The last overlaps the one before it. */
export interface Spelling {
  readonly length: number;
  /** Selects the bytes of a word that a name of fewer than four has. */
  readonly mask: number;
  readonly first: number;
  readonly rest: readonly number[];
}

export function spellingOf(name: string): Spelling {
  const { length } = name;
  const wordAt = (start: number): number =>
    [0, 1, 2, 3].reduce((word, index) => word | (name.charCodeAt(start + index) << (8 * index)), 0);
  const rest: number[] = [];
  for (let start = 4; start < length; start += 4) rest.push(wordAt(Math.min(start, length - 4)));
  const mask = length < 4 ? (1 << (8 * length)) - 1 : -1;
  // The codes do not tell characters beyond ASCII apart, so such a name must never match.
  return /^[!-~]+$/.test(name)
    ? { length, mask, first: wordAt(0), rest }
    : { length, mask: 0, first: 1, rest };
}

/** Has a high bit set if a byte of `word` is less than `bound`. */
function below(word: number, bound: number): number {
  return (word - Math.imul(ONES, bound)) & ~word;
}

export class Codes {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
    this.view = new DataView(this.bytes.buffer);
  }

  /** The codes of a text, until they are released. A NUL follows them, which stops every loop. */
  static of(text: string): Codes {
    const size = 3 * text.length + SLACK;
    const codes = size > USUAL_SIZE ? new Codes(size) : (spare.pop() ?? new Codes(USUAL_SIZE));
    // Jest's jsdom has no encoder.
    if (typeof TextEncoder === 'undefined') codes.copy(text);
    else {
      encoder ??= new TextEncoder();
      const { written } = encoder.encodeInto(text, codes.bytes);
      if (written > text.length) codes.narrow(written);
    }
    codes.bytes[text.length] = 0;
    return codes;
  }

  release(): void {
    if (this.bytes.length === USUAL_SIZE) spare.push(this);
  }

  at(offset: number): number {
    return this.view.getUint8(offset);
  }

  /** The offset of the first character that is not white space. */
  skipSpace(start: number): number {
    const { view } = this;
    for (let at = start; ; at++) {
      let code = view.getUint8(at);
      if (code > 0x20) return at;
      while (view.getInt32(at, true) === FOUR_SPACES) at += 4;
      code = view.getUint8(at);
      if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) return at;
    }
  }

  /** The offset of the first `mark`, or of the first character that may not stand for itself. */
  skipPlain(start: number, mark: number): number {
    const { view } = this;
    for (let at = start; ; at++) {
      for (;;) {
        const word = view.getInt32(at, true);
        // Below `(` lie the control characters, the quotation marks and `&`.
        const special =
          word | below(word, 0x28) | below(word ^ 0x3c3c3c3c, 1) | below(word ^ 0x5d5d5d5d, 1);
        const bits = special & HIGH_BITS;
        if (bits) {
          at += (31 - Math.clz32(bits & -bits)) >> 3;
          break;
        }
        at += 4;
      }
      const code = view.getUint8(at);
      const isSpecial =
        code < 0x20 || code === 0x26 || code === 0x3c || code === 0x5d || code === SUSPECT;
      if (isSpecial || code === mark) return at;
    }
  }

  wordAt(offset: number): number {
    return this.view.getInt32(offset, true);
  }

  /** Whether a name stands at `start`, where `word` is. */
  spells(start: number, word: number, { length, mask, first, rest }: Spelling): boolean {
    if ((word & mask) !== first) return false;
    const { view } = this;
    const last = start + length - 4;
    for (let index = 0, at = start + 4; index < rest.length; index++, at += 4) {
      if (view.getInt32(Math.min(at, last), true) !== rest[index]) return false;
    }
    return true;
  }

  /** Whether the ASCII name at `earlier` stands at `start` too. False may also mean "not known". */
  repeats(start: number, earlier: number, length: number): boolean {
    const { view } = this;
    if (length < 4) {
      const [mask, word] = [(1 << (8 * length)) - 1, view.getInt32(earlier, true)];
      return (((view.getInt32(start, true) ^ word) | (word & HIGH_BITS)) & mask) === 0;
    }
    for (let offset = 0; ; offset += 4) {
      const at = Math.min(offset, length - 4);
      const word = view.getInt32(earlier + at, true);
      if (view.getInt32(start + at, true) !== word || word & HIGH_BITS) return false;
      if (at === length - 4) return true;
    }
  }

  private copy(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      this.bytes[at] = code >= 0xd800 ? SUSPECT : Math.min(code, BEYOND_ASCII);
    }
  }

  /** Turns UTF-8 into one byte for each UTF-16 unit. */
  private narrow(length: number): void {
    const { view } = this;
    for (let from = 0, to = 0; from < length; ) {
      const start = from;
      while (from < length && (view.getInt32(from, true) & HIGH_BITS) === 0) from += 4;
      while (from < length && view.getUint8(from) < 0x80) from++;
      if (from - start > 32) this.bytes.copyWithin(to, start, from);
      else for (let at = start; at < from; at++) view.setUint8(to + at - start, view.getUint8(at));
      to += from - start;
      if (from >= length) return;
      const word = view.getInt32(from, true);
      const lead = word & 0xff;
      // U+FFFE, U+FFFF and the U+FFFD that stands for half a pair all begin with EF BF.
      const isSuspect = lead >= 0xf0 || (word & 0xffff) === 0xbfef;
      view.setUint8(to++, isSuspect ? SUSPECT : BEYOND_ASCII);
      if (lead >= 0xf0) view.setUint8(to++, SUSPECT);
      from += lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    }
  }
}
