import { SaxesParser } from 'saxes';
import type { Position } from '../issues.js';
import type { Limits } from '../limits.js';
import { detach, settle } from '../string-memory.js';
import { printable } from '../wording.js';
import { limitFault, XmlFault, type XmlHandler } from './events.js';
import { EMPTY_SCOPE, type Scope } from './namespaces.js';
import { type RawAttribute, resolveTag } from './tags.js';

/** Markup and references make a token longer than the text it gives. */
const TOKEN_ALLOWANCE = 64 * 1024;

/** Our words for the parser's faults that people meet most. */
const EXPLANATIONS: Readonly<Record<string, string>> = {
  'text data outside of root node.': 'There is text outside the root element.',
  'documents may contain only one root.': 'A second root element begins; a document has one.',
  'disallowed character in tag name': 'A < begins no tag; in text, write it as &lt;.',
  'malformed character entity.': 'A character reference names no character that XML allows.',
};

class Parser extends SaxesParser {
  override fail(message: string): never {
    // The parser quotes an attribute's or a tag's name at most, never a value.
    throw new XmlFault('malformed', message);
  }

  /** The token so far, to which the parser adds a piece for each reference and line end. */
  get gathered(): string {
    const text: unknown = Reflect.get(this, 'text');
    return typeof text === 'string' ? text : '';
  }
}

/** Turns well-formed text into events. The only file that knows saxes. */
export class Tokenizer {
  // Namespaces are resolved in tags.ts: the parser's own way searches every ancestor for each tag.
  private readonly parser = new Parser({ defaultXMLVersion: '1.0', forceXMLVersion: true });
  private readonly handler: XmlHandler;
  private readonly limits: Limits;
  private readonly keep: (text: string) => string;
  private readonly names: string[] = [];
  private readonly scopes: Scope[] = [];
  private attributes: RawAttribute[] | undefined;
  private lastClosed = '';
  private sawRoot = false;
  private tagLine = 1;
  private tagColumn = 1;
  /** Whether the chunk being parsed has completed a token. */
  private progressed = false;
  private unfinishedLength = 0;

  /** With `copyText`, no text that is handed on keeps its chunk alive. */
  constructor(handler: XmlHandler, limits: Limits, copyText: boolean) {
    this.handler = handler;
    this.limits = limits;
    this.keep = copyText ? detach : (text: string): string => text;
    // A seventh handler would put the parser in V8's dictionary mode, four times slower.
    this.parser.on('opentagstart', ({ name }) => this.startTag(name));
    this.parser.on('attribute', (attribute) => this.attribute(attribute));
    this.parser.on('opentag', ({ name }) => this.open(name));
    this.parser.on('closetag', () => this.close());
    this.parser.on('text', (text) => this.text(text));
    this.parser.on('cdata', (text) => this.text(text));
  }

  /** Where the next character stands. */
  get position(): Position {
    return { line: this.parser.line, column: this.parser.column + 1 };
  }

  /** Moves the position past white space that the parser must not see. */
  skip(space: string): void {
    const lines = space.split(/\r\n?|\n/);
    this.parser.line += lines.length - 1;
    this.parser.column = (lines.length > 1 ? 0 : this.parser.column) + (lines.at(-1)?.length ?? 0);
  }

  write(text: string, sentLength: number = text.length): void {
    const gatheredBefore = this.parser.gathered.length;
    this.progressed = false;
    try {
      this.parser.write(text);
    } catch (error) {
      throw error instanceof XmlFault && !error.position ? this.explain(error) : error;
    }
    settle(this.parser.gathered, gatheredBefore);
    this.parser.column += sentLength - text.length;
    // The parser gathers a whole token before it reports it, so the limit is watched from here.
    this.unfinishedLength = this.progressed ? 0 : this.unfinishedLength + text.length;
    if (this.unfinishedLength > this.limits.text + TOKEN_ALLOWANCE) throw this.tooLong();
  }

  end(): void {
    const position = this.position;
    try {
      this.parser.close();
    } catch (error) {
      if (!(error instanceof XmlFault) || error.code !== 'malformed') throw error;
      const open = this.names.at(-1);
      const where = open
        ? `inside <${open}>`
        : this.sawRoot
          ? 'in a tag'
          : 'before its root element';
      throw new XmlFault('truncated', `The document is cut short: it ends ${where}.`, position);
    }
  }

  private explain(fault: XmlFault): XmlFault {
    const position = { line: this.parser.line, column: Math.max(this.parser.column, 1) };
    let message = EXPLANATIONS[fault.message] ?? fault.message;
    if (message === 'unexpected close tag.') {
      message = `This end tag does not close <${this.lastClosed}>, which is still open.`;
    } else if (/^[a-z]/.test(message) && fault.code === 'malformed') {
      message = `The XML is not well-formed: ${printable(message)}`;
    }
    return new XmlFault(fault.code, message, position);
  }

  private tooLong(): XmlFault {
    return limitFault('The length of a text or a tag', 'text', this.limits.text);
  }

  private startTag(name: string): void {
    const { line, column } = this.parser;
    // The parser has read the name and one character more, which may have ended the line.
    this.tagLine = column === 0 ? line - 1 : line;
    this.tagColumn = column === 0 ? 1 : column - name.length - 1;
  }

  private attribute({ name, value }: RawAttribute): void {
    this.attributes ??= [];
    if (this.attributes.length >= this.limits.attributes) {
      throw limitFault('The number of attributes', 'attributes', this.limits.attributes);
    }
    if (value.length > this.limits.text) throw this.tooLong();
    this.attributes.push({ name, value: this.keep(value) });
  }

  private open(name: string): void {
    const { names, scopes } = this;
    if (names.length >= this.limits.depth) {
      throw limitFault('The depth of the elements', 'depth', this.limits.depth);
    }
    const outer = scopes.length ? (scopes[scopes.length - 1] ?? EMPTY_SCOPE) : EMPTY_SCOPE;
    const tag = resolveTag(name, this.attributes, outer, this.tagLine, this.tagColumn);
    this.attributes = undefined;
    this.progressed = true;
    this.sawRoot = true;
    names.push(name);
    scopes.push(tag.scope);
    this.handler.open(tag);
  }

  private close(): void {
    this.progressed = true;
    this.lastClosed = this.names.pop() ?? '';
    this.scopes.pop();
    this.handler.close();
  }

  private text(text: string): void {
    this.progressed = true;
    if (text.length > this.limits.text) throw this.tooLong();
    if (this.names.length) this.handler.text(this.keep(text));
  }
}
