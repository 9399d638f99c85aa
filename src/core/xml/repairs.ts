import { decodeHTMLStrict } from 'entities/decode';
import { codePointName, forbiddenCharacter } from './characters.js';
import { XmlFault } from './events.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to repair
const HARMLESS_RUN = /[^\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff&!?]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: as above
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const PREDEFINED = /&(?:amp|lt|gt|quot|apos);/y;
const REFERENCE = /&(?:#([0-9]{1,31})|#x([0-9a-fA-F]{1,30})|[A-Za-z][A-Za-z0-9]{0,31});/y;
/** The end of a chunk that cannot be judged before the next one. */
const UNFINISHED = /<(?:[!?][^>]{0,7})?$|&[#\w]{0,32}$|[\]?-]{1,2}$|[\ud800-\udbff]$/;
const LONGEST_UNFINISHED = 33;
const END_OF_DECLARATION = /[>[]/g;

/** Sections in which `&` is an ordinary character, with what ends each. */
const SECTIONS: readonly (readonly [opening: string, end: RegExp])[] = [
  ['<![CDATA[', /]]>/g],
  ['<!--', /-->/g],
  ['<?', /\?>/g],
  ['<!', END_OF_DECLARATION],
];

export interface RepairSink {
  /** Well-formed text. `sentLength` is the length of what it stands for, if that differs. */
  pass(text: string, sentLength?: number): void;
  repaired(message: string, found: string): void;
}

function asReferences(text: string): string {
  return Array.from(text, (character) => `&#${character.codePointAt(0)};`).join('');
}

/** Mends the faults that hand-made XML writers leave in text, before the parser sees them. */
export class Repairer {
  private readonly sink: RepairSink;
  private held = '';
  /** What ends the section that the text is in. */
  private sectionEnd: RegExp | undefined;

  constructor(sink: RepairSink) {
    this.sink = sink;
  }

  write(chunk: string): void {
    const text = this.held + chunk;
    this.held = UNFINISHED.exec(text.slice(-LONGEST_UNFINISHED))?.[0] ?? '';
    this.scan(this.held ? text.slice(0, -this.held.length) : text);
  }

  end(): void {
    // A reference that is cut short belongs to a truncated document: there is nothing to repair.
    this.sink.pass(this.held);
  }

  private scan(text: string): void {
    if (!text.isWellFormed()) {
      throw new XmlFault(
        'malformed',
        'The text has half of a surrogate pair, which is no character.',
      );
    }
    let passed = 0;
    const replace = (at: number, found: string, by: string, message: string): void => {
      if (at > passed) this.sink.pass(text.slice(passed, at));
      this.sink.repaired(message, found);
      this.sink.pass(by, found.length);
      passed = at + found.length;
    };
    const dropControl = (at: number, found: string, code: number): void =>
      replace(at, found, '', `XML cannot carry ${codePointName(code)}; it was left out.`);

    let at = 0;
    while (at < text.length) {
      if (this.sectionEnd) {
        this.sectionEnd.lastIndex = at;
        const ends = this.sectionEnd.test(text);
        const end = ends ? this.sectionEnd.lastIndex : text.length;
        if (ends) this.sectionEnd = undefined;
        for (const match of text.slice(at, end).matchAll(CONTROL)) {
          dropControl(at + match.index, match[0], match[0].charCodeAt(0));
        }
        at = end;
        continue;
      }
      HARMLESS_RUN.lastIndex = at;
      HARMLESS_RUN.test(text);
      const start = HARMLESS_RUN.lastIndex;
      if (start === text.length) break;
      at = start + 1;
      const character = text.charAt(start);
      if (character === '!' || character === '?') {
        if (text.charAt(start - 1) !== '<') continue;
        if (text.startsWith('!ENTITY', start)) {
          this.sink.pass(text.slice(passed, start - 1));
          throw new XmlFault('doctype', 'The DOCTYPE declares an entity; entities are never read.');
        }
        at = this.enterSection(text, start - 1);
      } else if (character !== '&') {
        dropControl(start, character, character.charCodeAt(0));
      } else {
        PREDEFINED.lastIndex = start;
        if (PREDEFINED.test(text)) continue;
        REFERENCE.lastIndex = start;
        const [reference = '', decimal, hexadecimal] = REFERENCE.exec(text) ?? [];
        if (decimal || hexadecimal) {
          const code = Number(decimal ?? `0x${hexadecimal}`);
          const isControl = code < 0x20 || code === 0xfffe || code === 0xffff;
          if (isControl && forbiddenCharacter(String.fromCharCode(code))) {
            dropControl(start, reference, code);
          }
          continue;
        }
        const meant = reference && decodeHTMLStrict(reference);
        if (meant === reference) {
          replace(start, '&', '&amp;', 'A bare & was read as text; write it as &amp;.');
        } else {
          const advice = 'An HTML entity was read as its character, which XML needs as it is.';
          replace(start, reference, asReferences(meant), advice);
        }
      }
    }
    this.sink.pass(passed ? text.slice(passed) : text);
  }

  /** Returns where the section's content begins. */
  private enterSection(text: string, start: number): number {
    const section = SECTIONS.find(([opening]) => text.startsWith(opening, start));
    this.sectionEnd = section?.[1];
    return start + (section?.[0].length ?? 2);
  }
}
