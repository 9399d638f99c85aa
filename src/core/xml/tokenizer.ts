import { type AllLimits, limitAfter } from '../limits.js';
import { printable } from '../wording.js';
import {
  decidedEnd,
  dropControl,
  isControl,
  readCharacters,
  usualCharacters,
} from './character-data.js';
import { isBlank, isSpace } from './characters.js';
import {
  type Expected,
  type Guide,
  limitFault,
  type Tag,
  XmlFault,
  type XmlHandler,
} from './events.js';
import type { Place } from './passage.js';
import { readDoctype, readOpening } from './prolog.js';
import { Scanner, UNFINISHED } from './scanner.js';
import { isSecretName } from './secret-names.js';
import { endsName, qualifiedName, STRAY_LESS, TagReader } from './tags.js';

const [SPACE, EXCLAMATION, QUOTE, SLASH, COLON] = [0x20, 0x21, 0x22, 0x2f, 0x3a];
const [LESS, GREATER, QUESTION] = [0x3c, 0x3e, 0x3f];

/** Markup and references make a token longer than the text it gives. */
const TOKEN_ALLOWANCE = 64 * 1024;

/** A DOCTYPE holds no data, and is read again by each who looks at the start of a document. */
const PROLOG_SHARE = 16;
/** An attribute or a namespace declaration counts as so much of an element. */
const ATTRIBUTE_WEIGHT = 0.5;

/** What ends a comment, a CDATA section and an instruction. They are read chunk by chunk. */
type SectionEnd = '--' | ']]>' | '?>';

/**
 * Turns text into events, and repairs it as it goes. Each step takes the offset of its token and
 * returns the offset after it, or `UNFINISHED`. The result does not depend on where chunks are cut.
 */
export class Tokenizer {
  guide: Guide | undefined = undefined;
  readonly scanner: Scanner;
  private readonly tags: TagReader;
  private readonly handler: XmlHandler;
  private readonly open: Tag[] = [];
  /** For each open element, whether the guide was given it in place of the handler. */
  private readonly guided: boolean[] = [];
  private innermost: Tag | undefined = undefined;
  private stage: 'opening' | 'prolog' | 'after-doctype' | 'root' = 'opening';
  private sectionEnd: SectionEnd | undefined = undefined;
  /** The start of the token that is being read. */
  private at = 0;
  /** Chunks that wait until a long unfinished token is worth another try. */
  private waiting = '';
  /** The length of the text or the section so far. */
  private length = 0;
  private elements = 0;
  private mostElements = 0;

  constructor(handler: XmlHandler, limits: AllLimits, copiesText: boolean) {
    this.handler = handler;
    this.scanner = new Scanner(handler, limits, copiesText);
    this.tags = new TagReader(this.scanner);
  }

  get place(): Place {
    return this.scanner.placeAt(this.at);
  }

  /** The place after all that has been written. */
  get endPlace(): Place {
    if (this.waiting) this.run(false);
    return this.scanner.placeAt(this.scanner.end);
  }

  write(chunk: string): void {
    const { scanner } = this;
    const unfinished = scanner.end - this.at;
    this.waiting += chunk;
    const most = this.longestToken();
    // Reading a token again at each chunk would be quadratic.
    const mayWait = unfinished > TOKEN_ALLOWANCE && unfinished + this.waiting.length <= most;
    if (mayWait && this.waiting.length < unfinished) return;
    this.run(false);
    if (scanner.end - this.at <= this.longestToken()) return;
    if (this.stage === 'root') throw scanner.tooLong(this.at);
    const message = `What stands before the root element is past 1/${PROLOG_SHARE} of limits.text; raise that.`;
    throw new XmlFault('limit', message, this.place);
  }

  private longestToken(): number {
    return this.scanner.limits.text / (this.stage === 'root' ? 1 : PROLOG_SHARE) + TOKEN_ALLOWANCE;
  }

  end(): void {
    const { scanner } = this;
    if (this.waiting || this.stage === 'opening') this.run(true);
    const isInToken = this.sectionEnd || !isBlank(scanner.text.slice(this.at));
    const inside = this.secretAround() ?? this.innermost;
    if (this.stage === 'root' && !inside && !isInToken) return;
    const outside = this.stage === 'root' ? 'in a tag' : 'before its root element';
    const where = inside ? `inside <${qualifiedName(inside)}>` : outside;
    throw new XmlFault('truncated', `The document is cut short: it ends ${where}.`, this.endPlace);
  }

  private run(isLast: boolean): void {
    const { scanner } = this;
    scanner.refill(this.at, this.waiting);
    this.waiting = '';
    this.at = 0;
    this.mostElements = limitAfter(scanner.received, scanner.limits, 'elements');
    try {
      if (this.stage === 'opening') {
        const start = readOpening(scanner, isLast);
        if (start === UNFINISHED) return;
        this.at = start;
        this.stage = 'prolog';
      }
      this.readTokens();
    } catch (error) {
      throw this.discreet(error);
    } finally {
      scanner.pause();
    }
  }

  private readTokens(): void {
    const { scanner } = this;
    const { codes, end } = scanner;
    let at = this.at;
    while (at < end) {
      let next: number;
      if (this.sectionEnd) next = this.section(at, this.sectionEnd);
      else {
        const expected = this.guide?.expected();
        if (expected) {
          at = codes.skipSpace(at);
          // A line's end must not be cut in two.
          this.at = at < end ? at : decidedEnd(scanner, this.at);
          if (at === end) return;
        }
        if (codes.at(at) !== LESS) next = this.innermost ? this.text(at) : this.outside(at);
        else {
          const code = codes.at(at + 1);
          this.length = 0;
          if (code === SLASH) next = this.endTag(at);
          else if (code === EXCLAMATION) next = this.declaration(at);
          else if (code === QUESTION) next = this.instruction(at);
          else next = this.startTag(at, expected);
        }
      }
      if (next === UNFINISHED) return;
      at = next;
      this.at = at;
    }
  }

  /** Hands on a piece of a text or of a section, and watches the length of the whole. */
  private pass(characters: string, isText: boolean): void {
    const { scanner } = this;
    this.length += characters.length;
    if (this.length > scanner.limits.text) throw scanner.tooLong(this.at);
    if (isText && characters !== '') this.handler.text(scanner.keep(characters));
  }

  private text(start: number): number {
    const { scanner } = this;
    const usual = usualCharacters(scanner, start, LESS);
    let end = usual === undefined ? scanner.text.indexOf('<', start) : scanner.stop;
    if (end < 0) end = decidedEnd(scanner, start);
    if (end === start) return UNFINISHED;
    this.pass(usual ?? readCharacters(scanner, start, end, 'text'), true);
    return end;
  }

  /** Before and after the root there may only be white space. */
  private outside(start: number): number {
    const { scanner } = this;
    const { text, end } = scanner;
    const code = text.charCodeAt(start);
    if (isSpace(code)) {
      const next = scanner.codes.skipSpace(start);
      const decided = next < end ? next : decidedEnd(scanner, start);
      return decided > start ? decided : UNFINISHED;
    }
    if (!isControl(code)) throw scanner.malformed(start, 'There is text outside the root element.');
    dropControl(scanner, start, code, text.charAt(start));
    return start + 1;
  }

  private startTag(start: number, expected: readonly Expected[] | undefined): number {
    const { scanner, tags, innermost: parent } = this;
    const { codes } = scanner;
    const local = expected && parent ? this.afterPrefix(start + 1, parent) : -1;
    if (expected && parent && local >= 0) {
      const word = codes.wordAt(local);
      for (let index = 0; index < expected.length; index++) {
        const element = expected[index];
        if (!element || !codes.spells(local, word, element.spelling)) continue;
        const nameEnd = local + element.spelling.length;
        if (!endsName(codes.at(nameEnd))) continue;
        const end = element.isLeaf ? this.leaf(start, nameEnd, element, parent) : -1;
        return end >= 0 ? end : this.enter(start, nameEnd, parent.prefix, element.name, element);
      }
    }
    const nameEnd = tags.readName(start + 1, STRAY_LESS);
    if (nameEnd === UNFINISHED) return nameEnd;
    return this.enter(start, nameEnd, tags.prefix, tags.name, undefined);
  }

  /** The offset after a tag's prefix and its colon, if they stand at `start`, and else -1. */
  private afterPrefix(start: number, { prefix, passage, offset }: Tag): number {
    if (prefix === '') return start;
    const { scanner } = this;
    const length = prefix.length + 1;
    const isSame =
      (passage === scanner.passage && scanner.codes.repeats(start, offset + 1, length)) ||
      (scanner.text.startsWith(prefix, start) && scanner.codes.at(start + length - 1) === COLON);
    return isSame ? start + length : -1;
  }

  /** As `afterPrefix`, for the tag's whole name. */
  private afterName(start: number, tag: Tag): number {
    const { scanner } = this;
    const length = tag.name.length + (tag.prefix === '' ? 0 : tag.prefix.length + 1);
    const isSame =
      (tag.passage === scanner.passage && scanner.codes.repeats(start, tag.offset + 1, length)) ||
      scanner.text.startsWith(qualifiedName(tag), start);
    return isSame ? start + length : -1;
  }

  /** Reads a whole element if it is as plain as most are. Returns -1 if it is not. */
  private leaf(start: number, nameEnd: number, element: Expected, parent: Tag): number {
    const { scanner } = this;
    const { codes } = scanner;
    let at = nameEnd;
    let value: string | undefined;
    if (element.attribute && codes.at(at) === SPACE) {
      const { spelling, isQualified } = element.attribute;
      if (isQualified && parent.prefix === '') return -1;
      const name = isQualified ? this.afterPrefix(at + 1, parent) : at + 1;
      if (name < 0 || !codes.spells(name, codes.wordAt(name), spelling)) return -1;
      value = usualCharacters(scanner, name + spelling.length, QUOTE);
      if (value === undefined) return -1;
      value = scanner.keep(value);
      at = scanner.stop + 1;
    }
    let text: string | undefined = '';
    let end = at + 2;
    if (codes.at(at) === GREATER) {
      text = usualCharacters(scanner, at + 1, LESS);
      const { stop } = scanner;
      if (text === undefined || codes.at(stop + 1) !== SLASH) return -1;
      end = stop + 2 + nameEnd - start;
      if (!codes.repeats(stop + 2, start + 1, nameEnd - start - 1)) return -1;
    } else if (codes.at(at) !== SLASH) return -1;
    if (codes.at(end - 1) !== GREATER || end - start > scanner.limits.text) return -1;
    const weight = value === undefined ? 1 : 1 + ATTRIBUTE_WEIGHT;
    if (!this.hasRoom(weight)) return -1;
    if (!this.guide?.leaf(element, scanner.keep(text), value, scanner.passage, start)) return -1;
    this.elements += weight;
    return end;
  }

  private hasRoom(weight: number): boolean {
    const { open, scanner, elements, mostElements } = this;
    return open.length < scanner.limits.depth && elements + weight <= mostElements;
  }

  private enter(
    start: number,
    nameEnd: number,
    prefix: string,
    name: string,
    element: Expected | undefined,
  ): number {
    const { tags, scanner } = this;
    const tag = tags.readTag(start, nameEnd, prefix, name, this.innermost);
    if (!tag) return UNFINISHED;
    if (!this.innermost) {
      if (this.stage === 'root') {
        throw scanner.malformed(start, 'A second root element begins; a document has one.');
      }
      this.stage = 'root';
    }
    const weight = 1 + tags.attributeCount * ATTRIBUTE_WEIGHT;
    if (!this.hasRoom(weight)) {
      throw this.open.length >= scanner.limits.depth
        ? limitFault('The depth of the elements', 'depth', scanner.limits.depth)
        : limitFault('The number of elements and attributes', 'elements', this.mostElements);
    }
    this.elements += weight;
    const { end, isEmpty } = tags;
    this.open.push(tag);
    this.guided.push(element !== undefined);
    this.innermost = tag;
    if (element) this.guide?.openExpected(element, tag);
    else this.handler.open(tag);
    if (isEmpty) this.leave();
    return end;
  }

  private leave(): void {
    const { open } = this;
    open.pop();
    this.innermost = open.length ? open[open.length - 1] : undefined;
    if (this.guided.pop()) this.guide?.close();
    else this.handler.close();
  }

  private endTag(start: number): number {
    const { scanner, innermost: tag } = this;
    const { text, codes } = scanner;
    const nameEnd = tag ? this.afterName(start + 2, tag) : -1;
    const end = nameEnd < 0 ? -1 : codes.skipSpace(nameEnd);
    if (end < 0 || codes.at(end) !== GREATER) {
      const close = text.indexOf('>', start);
      if (close < 0) return UNFINISHED;
      const message = tag
        ? `This end tag does not close <${qualifiedName(tag)}>, which is still open.`
        : 'This end tag closes no element.';
      throw scanner.malformed(close, message);
    }
    this.leave();
    return end + 1;
  }

  /** What begins with `<!`. */
  private declaration(start: number): number {
    const { scanner } = this;
    const opening = scanner.text.slice(start, start + 9);
    if (opening.startsWith('<!--')) return this.beginSection(start + 4, '--');
    if (opening === '<![CDATA[' && this.innermost) return this.beginSection(start + 9, ']]>');
    if (opening === '<!DOCTYPE' && this.stage === 'prolog') {
      const end = readDoctype(scanner, start);
      if (end !== UNFINISHED) this.stage = 'after-doctype';
      return end;
    }
    if (opening.length < 9) return UNFINISHED;
    const place = scanner.placeAt(start);
    if (opening.startsWith('<!ENTITY')) {
      throw new XmlFault(
        'doctype',
        'The document declares an entity; entities are never read.',
        place,
      );
    }
    throw scanner.malformed(start, `${printable(opening)} begins nothing that may stand here.`);
  }

  private instruction(start: number): number {
    const { scanner, tags } = this;
    const { text } = scanner;
    const end = tags.readName(start + 2, STRAY_LESS);
    if (end === UNFINISHED || end + 1 === scanner.end) return UNFINISHED;
    if (qualifiedName(tags).toLowerCase() === 'xml') {
      throw scanner.malformed(
        start,
        'An XML declaration may only be the first thing in a document, in lower case.',
      );
    }
    if (!isSpace(text.charCodeAt(end)) && !text.startsWith('?>', end))
      throw scanner.malformed(end, STRAY_LESS);
    return this.beginSection(end, '?>');
  }

  private beginSection(start: number, end: SectionEnd): number {
    this.sectionEnd = end;
    return start;
  }

  private section(start: number, closer: SectionEnd): number {
    const { scanner } = this;
    const { text } = scanner;
    const found = text.indexOf(closer, start);
    // Of a comment's `-->` only `--` is looked for, since it may stand nowhere else.
    const next = found + (closer === '?>' ? 2 : 3);
    const isWhole = found >= 0 && next <= scanner.end;
    let end = found;
    if (found < 0) {
      end = decidedEnd(scanner, start);
      if (end > start && text.charAt(end - 1) === closer.charAt(0) && closer !== ']]>') end--;
    }
    if (!isWhole && end === start) return UNFINISHED;
    this.pass(readCharacters(scanner, start, end, 'literal'), closer === ']]>');
    if (!isWhole) return end;
    if (text.charCodeAt(next - 1) !== GREATER)
      throw scanner.malformed(found, 'A comment may not have -- in it.');
    this.sectionEnd = undefined;
    this.length = 0;
    return next;
  }

  private secretAround(): Tag | undefined {
    return this.open.find(({ name }) => isSecretName(name));
  }

  /** What looks like markup in a password is part of the password, so a fault must not name it. */
  private discreet(error: unknown): unknown {
    const tag = error instanceof XmlFault && error.code === 'malformed' && this.secretAround();
    if (!tag) return error;
    const message = `The XML in <${tag.name}> is not well-formed; in a password, write < as &lt;.`;
    return new XmlFault('malformed', message, error.place);
  }
}
