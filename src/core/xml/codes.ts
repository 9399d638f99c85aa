// The tokenizer looks at a text through one byte for each of its characters. It can take those four
// at a time, which is several times faster than `charCodeAt`.

/** From the first on, bytes stand for what is beyond ASCII; the second for what XML may forbid. */
const [BEYOND_ASCII, SUSPECT] = [0x80, 0xff];

const HIGH_BITS = 0x80808080 | 0;
/** Of two UTF-16 units. */
const HIGH_BYTES = 0xff00ff00 | 0;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const FOUR_SPACES = 0x20202020;
/** So many bytes may be read past the end. */
const SLACK = 32;
/** Room for the usual chunk, as codes and as UTF-16. A larger buffer is not kept. */
const USUAL_SIZE = 256 * 1024;

/** More than one is needed when a rule reads raw XML in the middle of a document. */
const spare: Codes[] = [];

/** A name as the four-byte words that it is compared by. The last overlaps the one before it. */
export interface Spelling {
  readonly length: number;
  /** Selects the bytes of a word that a name of fewer than four has. */
  readonly mask: number;
  readonly first: number;
  readonly rest: readonly number[];
}

/** Four ASCII characters as one number, with NULs past the end. */
export function wordOf(text: string, start: number): number {
  const at = (index: number): number => text.charCodeAt(start + index) << (8 * index);
  return at(0) | at(1) | at(2) | at(3);
}

export function spellingOf(name: string): Spelling {
  const { length } = name;
  const rest: number[] = [];
  for (let start = 4; start < length; start += 4)
    rest.push(wordOf(name, Math.min(start, length - 4)));
  const mask = length < 4 ? (1 << (8 * length)) - 1 : -1;
  // The codes do not tell characters beyond ASCII apart, so such a name must never match.
  return /^[!-~]+$/.test(name)
    ? { length, mask, first: wordOf(name, 0), rest }
    : { length, mask: 0, first: 1, rest };
}

export class Codes {
  private readonly view: DataView;
  /** The same memory, where the platform has `Buffer`, which copies a text ten times as fast as a loop. */
  private readonly buffer: Buffer | undefined;

  constructor(size: number) {
    this.buffer = globalThis.Buffer?.alloc(size);
    this.view = new DataView(this.buffer?.buffer ?? new ArrayBuffer(size));
  }

  /** The codes of a text, until they are released. A NUL follows them, which stops every loop. */
  static of(text: string): Codes {
    const size = 3 * text.length + SLACK;
    const codes = size > USUAL_SIZE ? new Codes(size) : (spare.pop() ?? new Codes(USUAL_SIZE));
    codes.fill(text);
    codes.view.setUint8(text.length, 0);
    return codes;
  }

  release(): void {
    if (this.view.byteLength === USUAL_SIZE) spare.push(this);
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
        // A byte that goes below zero gets its high bit. These are `<`, `]`, and all before `(`: the
        // control characters, the quotation marks and `&`.
        const marks = ((word ^ 0x3c3c3c3c) - 0x01010101) | ((word ^ 0x5d5d5d5d) - 0x01010101);
        const bits = (word | marks | (word - 0x28282828)) & HIGH_BITS;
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

  private fill(text: string): void {
    const { buffer, view } = this;
    const { length } = text;
    if (!buffer) {
      this.copy(text, 0, length);
      return;
    }
    // This gives each character's low byte. Where that is not all, UTF-16 shows it faster than a search.
    buffer.write(text, 'latin1');
    const start = text.search(BEYOND_LATIN_1);
    if (start < 0) return;
    buffer.write(text.slice(start), length, 'utf16le');
    for (let at = start, unit = length; at < length; at += 8, unit += 16) {
      const first = view.getInt32(unit, true) | view.getInt32(unit + 4, true);
      const second = view.getInt32(unit + 8, true) | view.getInt32(unit + 12, true);
      if ((first | second) & HIGH_BYTES) this.copy(text, at, Math.min(at + 8, length));
    }
  }

  private copy(text: string, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      this.view.setUint8(at, code >= 0xd800 ? SUSPECT : Math.min(code, BEYOND_ASCII));
    }
  }
}
