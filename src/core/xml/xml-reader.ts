import { BibwireError } from '../error.js';
import { type Issue, NOWHERE, type Path, type Position } from '../issues.js';
import { type Limits, resolveLimits } from '../limits.js';
import { describeValue } from '../wording.js';
import { ByteDecoder } from './charset.js';
import { limitFault, XmlFault, type XmlHandler, type XmlInput } from './events.js';
import { Repairer } from './repairs.js';
import { Tokenizer } from './tokenizer.js';

/** Input is parsed in pieces of this size, so that limits are noticed and memory stays low. */
const PIECE = 64 * 1024;
const LEADING_SPACE = /^[ \t\r\n\ufeff]*/;
/** Enough of the start to tell a declaration, and an HTML page, from the rest. */
const OPENING_LENGTH = 14;

const OTHER_KINDS: readonly (readonly [start: RegExp, kind: string])[] = [
  [/^<!doctype html|^<html/i, 'an HTML page'],
  [/^[{[]/, 'JSON'],
  [/^%PDF/, 'a PDF file'],
  [/^PK\p{Cc}/u, 'a ZIP archive'],
  [/^\p{Cc}‹/u, 'compressed with gzip'],
];

export interface XmlOptions {
  /** The charset from an HTTP or mail header. It outranks the declaration, not a byte-order mark. */
  readonly encoding?: string;
  readonly limits?: Partial<Limits>;
}

function isBytes(input: unknown): input is Uint8Array {
  // Not `instanceof`, which fails for an array from another realm, as under Jest.
  return ArrayBuffer.isView(input) && 'BYTES_PER_ELEMENT' in input && input.BYTES_PER_ELEMENT === 1;
}

/** Cuts input into pieces of a size that is safe to parse in one go. */
export function* piecesOf(input: XmlInput): Generator<XmlInput> {
  if (typeof input !== 'string' && !isBytes(input)) {
    const message = `The input must be a string or a Uint8Array, not ${describeValue(input)}.`;
    throw new XmlFault(
      input === undefined || input === null ? 'empty-input' : 'malformed',
      message,
    );
  }
  for (let start = 0; start < input.length; start += PIECE) {
    yield typeof input === 'string'
      ? input.slice(start, start + PIECE)
      : input.subarray(start, start + PIECE);
  }
}

/** From bytes or text to events: decoding, repairs, then the tokenizer. Throws `XmlFault`. */
export class XmlReader {
  readonly limits: Limits;
  private readonly handler: XmlHandler;
  private readonly encoding: string | undefined;
  private readonly tokenizer: Tokenizer;
  private readonly repairer: Repairer;
  private decoder: ByteDecoder | undefined;
  /** The start of the document, until there is enough of it to judge. */
  private opening: string | undefined = '';
  private skippedSpace = false;

  constructor(handler: XmlHandler, options: XmlOptions = {}, streamed = false) {
    this.handler = handler;
    this.encoding = options.encoding;
    this.limits = resolveLimits(options.limits);
    this.tokenizer = new Tokenizer(handler, this.limits, streamed);
    this.repairer = new Repairer({
      pass: (text, sentLength) => this.tokenizer.write(text, sentLength),
      repaired: (message, found) =>
        handler.repair?.({ code: 'repaired-xml', message, found, ...this.position }),
    });
  }

  get position(): Position {
    return this.tokenizer.position;
  }

  /** Reads a whole document. */
  read(input: XmlInput): void {
    if (input?.length > this.limits.document) {
      throw limitFault('The size of the document', 'document', this.limits.document);
    }
    for (const piece of piecesOf(input)) this.write(piece);
    this.end();
  }

  /** Reads one of `piecesOf` the input. */
  write(piece: XmlInput): void {
    if (typeof piece === 'string') {
      this.text(piece);
      return;
    }
    this.decoder ??= new ByteDecoder(
      {
        text: (text) => this.text(text),
        mismatch: (message, wellFormed) =>
          this.handler.repair?.({ code: 'encoding', message, wellFormed, ...this.position }),
      },
      this.encoding,
    );
    this.decoder.write(piece);
  }

  end(): void {
    this.decoder?.end();
    if (this.opening !== undefined) {
      if (this.opening.trim() === '') throw new XmlFault('empty-input', 'The document is empty.');
      this.begin(this.opening);
    }
    this.repairer.end();
    this.tokenizer.end();
  }

  private text(text: string): void {
    if (this.opening === undefined) {
      this.repairer.write(text);
      return;
    }
    const start = this.opening + text;
    // A carriage return at the end waits, since it may be half of a line end.
    const space = (LEADING_SPACE.exec(start.replace(/\r$/, ''))?.[0] ?? '').length;
    const skipped = start.slice(0, space).replaceAll('\ufeff', '');
    if (skipped) this.tokenizer.skip(skipped);
    this.skippedSpace ||= skipped !== '';
    this.opening = start.slice(space);
    if (this.opening.length >= OPENING_LENGTH) this.begin(this.opening);
  }

  private begin(opening: string): void {
    this.opening = undefined;
    const kind = OTHER_KINDS.find(([start]) => start.test(opening))?.[1];
    if (kind) throw new XmlFault('unknown-message', `The document is ${kind}, not an XML message.`);
    if (this.skippedSpace && /^<\?xml\s/.test(opening)) {
      const message =
        'White space before the XML declaration was left out; nothing may precede it.';
      this.handler.repair?.({ code: 'repaired-xml', message, ...this.position });
    }
    this.repairer.write(opening);
  }
}

export function faultIssue(fault: XmlFault, fallback: Position = NOWHERE, path: Path = []): Issue {
  const { line, column } = fault.position ?? fallback;
  return { code: fault.code, severity: 'error', message: fault.message, path, line, column };
}

/** Sends a whole document to a handler. Throws a `BibwireError` when it cannot be read. */
export function readXml(input: XmlInput, handler: XmlHandler, options?: XmlOptions): void {
  const reader = new XmlReader(handler, options);
  try {
    reader.read(input);
  } catch (error) {
    throw error instanceof XmlFault
      ? new BibwireError([faultIssue(error, reader.position)])
      : error;
  }
}
