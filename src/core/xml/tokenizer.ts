import { SaxesParser } from 'saxes';
import type { Position } from '../issues.js';
import type { Limits } from '../limits.js';
import { detach, flatCopy, settle } from '../string-memory.js';
import { printable } from '../wording.js';
import { limitFault, XmlFault, type XmlHandler } from './events.js';
import { EMPTY_SCOPE, type Scope } from './namespaces.js';
import { type PlainSink, readPlainMarkup } from './plain-markup.js';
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

interface OpenElement {
  readonly name: string;
  readonly scope: Scope;
  readonly depth: number;
  readonly parent: OpenElement | undefined;
}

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

/** Turns well-formed text into events, by saxes wherever it is not plain. No other file knows saxes. */
export class Tokenizer {
  // Namespaces are resolved in tags.ts: the parser's own way searches every ancestor for each tag.
  private readonly parser = new Parser({ defaultXMLVersion: '1.0', forceXMLVersion: true });
  private readonly plain: PlainSink;
  private readonly handler: XmlHandler;
  private readonly limits: Limits;
  private readonly keep: (text: string) => string;
  private innermost: OpenElement | undefined = undefined;
  /** How many of the open elements the parser knows of. The others began as plain markup. */
  private parserDepth = 0;
  /** Whether the parser has just read a tag inside the root, and holds nothing back. */
  private isAtRest = false;
  private isCatchingUp = false;
  private attributes: RawAttribute[] | undefined = undefined;
  private lastClosed: OpenElement | undefined = undefined;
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
    this.parser.on('opentag', ({ name }) => {
      if (!this.isCatchingUp) this.open(name);
      this.parsedTag();
    });
    this.parser.on('closetag', () => {
      this.lastClosed = this.innermost;
      this.close();
      this.parsedTag();
    });
    this.parser.on('text', (text) => this.text(text));
    this.parser.on('cdata', (text) => this.text(text));
    this.plain = {
      cursor: this.parser,
      closable: () => this.unknownToParser(this.innermost)?.name,
      text: (text) => this.text(text),
      plainTag: (name, attributes, column) => this.plainTag(name, attributes, column),
      close: () => this.close(),
    };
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
      this.read(flatCopy(text));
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
      const open = this.innermost?.name;
      const where = open
        ? `inside <${open}>`
        : this.lastClosed
          ? 'in a tag'
          : 'before its root element';
      throw new XmlFault('truncated', `The document is cut short: it ends ${where}.`, position);
    }
  }

  private read(text: string): void {
    const last = text.lastIndexOf('>');
    let at = 0;
    while (at < text.length) {
      if (this.isAtRest) at = readPlainMarkup(text, at, last, this.plain);
      if (at === text.length) return;
      this.catchUp();
      // No further than the next `>`, so that a tag can end only where the parser stops.
      const end = at > last ? text.length : text.indexOf('>', at) + 1;
      this.isAtRest = false;
      this.parser.write(text.slice(at, end));
      at = end;
    }
  }

  private unknownToParser(element: OpenElement | undefined): OpenElement | undefined {
    return element && element.depth > this.parserDepth ? element : undefined;
  }

  /** Tells the parser of the open elements that it has not seen, so that it can check their ends. */
  private catchUp(): void {
    let tags = '';
    for (let at = this.unknownToParser(this.innermost); at; at = this.unknownToParser(at.parent)) {
      tags = `<${at.name}>${tags}`;
    }
    if (tags === '') return;
    const { column } = this.parser;
    this.isCatchingUp = true;
    this.parser.write(tags);
    this.isCatchingUp = false;
    this.parser.column = column;
  }

  private parsedTag(): void {
    this.parserDepth = this.innermost?.depth ?? 0;
    this.isAtRest = this.parserDepth > 0;
  }

  private plainTag(
    name: string,
    attributes: readonly RawAttribute[] | undefined,
    column: number,
  ): void {
    this.tagLine = this.parser.line;
    this.tagColumn = column;
    if (attributes) for (const attribute of attributes) this.attribute(attribute);
    this.open(name);
  }

  private explain(fault: XmlFault): XmlFault {
    const position = { line: this.parser.line, column: Math.max(this.parser.column, 1) };
    let message = EXPLANATIONS[fault.message] ?? fault.message;
    if (message === 'unexpected close tag.') {
      message = `This end tag does not close <${this.lastClosed?.name}>, which is still open.`;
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
    const parent = this.innermost;
    const depth = parent ? parent.depth + 1 : 1;
    if (depth > this.limits.depth) {
      throw limitFault('The depth of the elements', 'depth', this.limits.depth);
    }
    const outer = parent ? parent.scope : EMPTY_SCOPE;
    const tag = resolveTag(name, this.attributes, outer, this.tagLine, this.tagColumn);
    this.attributes = undefined;
    this.progressed = true;
    this.innermost = { name, scope: tag.scope, depth, parent };
    this.handler.open(tag);
  }

  private close(): void {
    this.progressed = true;
    this.innermost = this.innermost?.parent;
    this.handler.close();
  }

  private text(text: string): void {
    this.progressed = true;
    if (text.length > this.limits.text) throw this.tooLong();
    if (this.innermost) this.handler.text(this.keep(text));
  }
}
