// A document that is built with `+` is a tree of a million small strings, which cost more to collect
// and to flatten than to make. So its characters are gathered as Latin-1 bytes, a page at a time.
import { type Spelling, wordOf } from './codes.js';

const PAGE_SIZE = 32 * 1024;
/** A longer text is not worth copying. */
const LONGEST = 512;
/** For the marks around a name or a text, and for what a word writes past its end. */
const SLACK = 8;

/** Up to four characters, which are written as one word. */
interface Mark {
  readonly word: number;
  readonly length: number;
}

function markOf(text: string): Mark {
  return { word: wordOf(text, 0), length: text.length };
}

const [NOTHING, LESS, GREATER, QUOTE] = [markOf(''), markOf('<'), markOf('>'), markOf('"')];
const [FIRST_CHILD, END_TAG, EMPTY_END] = [markOf('><'), markOf('</'), markOf('/>')];
const [SPACE, EQUALS, AMP] = [markOf(' '), markOf('="'), markOf('amp;')];

class Page {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  private readonly buffer: Buffer | undefined;

  constructor(size: number) {
    this.buffer = globalThis.Buffer?.alloc(size);
    const memory = this.buffer?.buffer ?? new ArrayBuffer(size);
    this.bytes = new Uint8Array(memory);
    this.view = new DataView(memory);
  }

  text(length: number): string {
    if (this.buffer) return this.buffer.toString('latin1', 0, length);
    return Reflect.apply(String.fromCharCode, undefined, this.bytes.subarray(0, length));
  }
}

const NO_PAGE = new Page(0);
/** The page of the latest document, for the next one. */
let spare: Page | undefined;

/** The name of an element or an attribute. Its `spelling` makes it faster to write. */
export interface Name {
  readonly name: string;
  readonly spelling?: Spelling;
}

/** Gathers a document. It leaves a start tag open until it is known whether the element is empty. */
export class Output {
  private isInStartTag = false;
  private written = '';
  private page: Page = NO_PAGE;
  private at = 0;
  /** How far the page may be filled. */
  private end = -1;

  get length(): number {
    return this.written.length + this.at;
  }

  /** Gives up all that has been written. */
  take(): string {
    this.flush();
    if (this.page !== NO_PAGE) spare = this.page;
    this.page = NO_PAGE;
    this.end = -1;
    const { written } = this;
    this.written = '';
    return written;
  }

  /** Adds XML as it is. */
  add(xml: string): void {
    const { length } = xml;
    if (length === 0) return;
    if (length <= LONGEST) {
      const { bytes } = this.roomFor(length);
      const { at } = this;
      let bits = 0;
      for (let index = 0; index < length; index++) {
        const code = xml.charCodeAt(index);
        bytes[at + index] = code;
        bits |= code;
      }
      if (bits <= 0xff) {
        this.at = at + length;
        return;
      }
    }
    this.flush();
    this.written += xml;
  }

  /** Adds XML to what the open element holds. */
  content(xml: string): void {
    if (xml === '') return;
    if (this.isInStartTag) this.mark(GREATER);
    this.isInStartTag = false;
    this.add(xml);
  }

  /**
   * As `content`, for a text that is not escaped yet and is as plain as most are. With false it has
   * added nothing.
   */
  usualText(text: string): boolean {
    if (text === '' || !this.usual(this.isInStartTag ? GREATER : NOTHING, text)) return false;
    this.isInStartTag = false;
    return true;
  }

  /** The same for the value of an attribute. */
  usualValue(text: string): boolean {
    return this.usual(NOTHING, text);
  }

  /** Begins a child of the open element. `prefix` has its colon. */
  open(margin: string, prefix: string, name: Name): void {
    if (margin !== '') this.content(margin);
    this.name(this.isInStartTag ? FIRST_CHILD : LESS, prefix, name, NOTHING);
    this.isInStartTag = true;
  }

  beginAttribute(prefix: string, name: Name): void {
    this.name(SPACE, prefix, name, EQUALS);
  }

  endAttribute(): void {
    this.mark(QUOTE);
  }

  close(margin: string, prefix: string, name: Name): void {
    if (this.isInStartTag) this.mark(EMPTY_END);
    else {
      if (margin !== '') this.add(margin);
      this.name(END_TAG, prefix, name, GREATER);
    }
    this.isInStartTag = false;
  }

  private usual(before: Mark, text: string): boolean {
    const { length } = text;
    if (length > LONGEST) return false;
    const { bytes, view } = this.roomFor(length * '&amp;'.length);
    view.setInt32(this.at, before.word, true);
    let at = this.at + before.length;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      bytes[at++] = code;
      // What must be escaped is a control character, `"`, `&`, `<` or `>`, and none is past 0x3e.
      if (code > 0x3e && code <= 0xff) continue;
      if (code === 0x26) {
        view.setInt32(at, AMP.word, true);
        at += AMP.length;
      } else if (code < 0x20 || code >= 0x3e || code === 0x3c || code === 0x22) return false;
    }
    this.at = at;
    return true;
  }

  private mark({ word, length }: Mark): void {
    this.roomFor(0).view.setInt32(this.at, word, true);
    this.at += length;
  }

  private name(before: Mark, prefix: string, { name, spelling }: Name, after: Mark): void {
    if (prefix !== '' || !spelling?.mask) {
      this.mark(before);
      this.add(prefix);
      this.add(name);
      this.mark(after);
      return;
    }
    const { length, first, rest } = spelling;
    const { view } = this.roomFor(length);
    const start = this.at + before.length;
    view.setInt32(this.at, before.word, true);
    view.setInt32(start, first, true);
    for (let index = 0; index < rest.length; index++) {
      view.setInt32(start + Math.min(4 * index + 4, length - 4), rest[index] ?? 0, true);
    }
    view.setInt32(start + length, after.word, true);
    this.at = start + length + after.length;
  }

  private roomFor(length: number): Page {
    if (this.at + length > this.end) this.turnPage();
    return this.page;
  }

  private turnPage(): void {
    this.flush();
    if (this.page !== NO_PAGE) return;
    this.page = spare ?? new Page(PAGE_SIZE + SLACK);
    spare = undefined;
    this.end = PAGE_SIZE;
  }

  private flush(): void {
    if (this.at) this.written += this.page.text(this.at);
    this.at = 0;
  }
}
