import { BibwireError } from '../error.js';
import type { Issue, Path } from '../issues.js';
import { type Limits, resolveLimits } from '../limits.js';
import { describeValue } from '../wording.js';
import { ByteDecoder } from './charset.js';
import { limitFault, XmlFault, type XmlHandler, type XmlInput } from './events.js';
import { positionOf } from './passage.js';
import { Tokenizer } from './tokenizer.js';

/** Input is parsed in pieces of this size, so that limits are noticed and memory stays low. */
const PIECE = 64 * 1024;

export interface XmlOptions {
  /** The charset from an HTTP or mail header. It outranks the declaration, not a byte-order mark. */
  readonly encoding?: string;
  readonly limits?: Partial<Limits>;
}

function isBytes(input: unknown): input is Uint8Array {
  // Not `instanceof`, which fails for an array from another realm, as under Jest.
  return ArrayBuffer.isView(input) && 'BYTES_PER_ELEMENT' in input && input.BYTES_PER_ELEMENT === 1;
}

/** It ends before a tag if it can, since the next piece would be copied to be joined to half a tag. */
function textPiece(text: string, start: number): string {
  const piece = text.slice(start, start + PIECE);
  const lastTag = start + PIECE < text.length ? piece.lastIndexOf('<') : -1;
  return lastTag > PIECE / 2 ? piece.slice(0, lastTag) : piece;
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
  for (let start = 0; start < input.length; ) {
    const piece =
      typeof input === 'string' ? textPiece(input, start) : input.subarray(start, start + PIECE);
    yield piece;
    start += piece.length;
  }
}

/** From bytes or text to events. Throws `XmlFault`. */
export class XmlReader {
  readonly tokenizer: Tokenizer;
  private readonly handler: XmlHandler;
  private readonly encoding: string | undefined;
  private decoder: ByteDecoder | undefined = undefined;

  constructor(handler: XmlHandler, options: XmlOptions = {}, streamed = false) {
    this.handler = handler;
    this.encoding = options.encoding;
    this.tokenizer = new Tokenizer(handler, resolveLimits(options.limits), streamed);
  }

  /** Reads a whole document. */
  read(input: XmlInput): void {
    const { document } = this.tokenizer.scanner.limits;
    if (input?.length > document)
      throw limitFault('The size of the document', 'document', document);
    if (typeof input === 'string' && input.length <= PIECE) this.write(input);
    else for (const piece of piecesOf(input)) this.write(piece);
    this.end();
  }

  /** Reads one of `piecesOf` the input. */
  write(piece: XmlInput): void {
    const { tokenizer } = this;
    if (typeof piece === 'string') {
      tokenizer.write(piece);
      return;
    }
    this.decoder ??= new ByteDecoder(
      {
        text: (text) => tokenizer.write(text),
        mismatch: (message, wellFormed) =>
          this.handler.repair?.({ code: 'encoding', message, wellFormed, ...tokenizer.endPlace }),
      },
      this.encoding,
    );
    this.decoder.write(piece);
  }

  end(): void {
    this.decoder?.end();
    this.tokenizer.end();
  }

  /** The issue for a fault that has ended the reading. */
  issueOf({ code, message, place }: XmlFault, path: Path = []): Issue {
    const { scanner, place: own } = this.tokenizer;
    // The decoder's faults lie behind all that it has given.
    const isOfBytes = code === 'encoding' || code === 'truncated';
    const position = positionOf(place ?? (isOfBytes ? scanner.placeAt(scanner.end) : own));
    return { code, severity: 'error', message, path, ...position };
  }
}

/** Sends a whole document to a handler. Throws a `BibwireError` when it cannot be read. */
export function readXml(input: XmlInput, handler: XmlHandler, options?: XmlOptions): void {
  const reader = new XmlReader(handler, options);
  try {
    reader.read(input);
  } catch (error) {
    throw error instanceof XmlFault ? new BibwireError([reader.issueOf(error)]) : error;
  }
}
