import { quote } from '../wording.js';
import { XmlFault } from './events.js';
import { completeLength, sequenceLength, wellFormedLength } from './utf8.js';

/** The declaration is looked for in this many bytes. */
const PROLOG_BYTES = 1024;
/** So many bytes from the first non-ASCII one decide between a legacy encoding and UTF-8. */
const EVIDENCE_BYTES = 4096;
const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;
const ASCII_LABEL = /^(?:us-)?ascii$/i;
const NO_BYTES: Uint8Array = new Uint8Array(0);
/** Without `stream`, Node 20 reads Windows-1252 as Latin-1. */
const STREAM: TextDecodeOptions = { stream: true };

let sharedUtf8: TextDecoder | undefined;

/** The text of bytes that are complete. */
export function decodeAll(decoder: TextDecoder, bytes: Uint8Array): string {
  return decoder.decode(bytes, STREAM) + decoder.decode();
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  sharedUtf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return sharedUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The standard name for an encoding's label, if the platform can read it. */
function canonical(label: string): string | undefined {
  if (/^utf-?8$/i.test(label)) return 'utf-8';
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that the first bytes prove, by a byte-order mark or by where their zeros are. */
function provenEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  const littleEndian = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if (littleEndian) return c === 0 && d === 0 ? 'utf-32' : 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return a === 0 && b === 0 && d ? 'utf-32' : undefined;
}

function declaredLabel(bytes: Uint8Array): string | undefined {
  let prolog = '';
  for (let index = 0; index < bytes.length && index < PROLOG_BYTES; index++) {
    const byte = bytes[index] ?? 0;
    if (byte === 0x3e) break;
    // Leaving out zeros and the byte-order mark makes UTF-16 readable too.
    if (byte !== 0 && byte < 0x80) prolog += String.fromCharCode(byte);
  }
  return DECLARATION.exec(prolog)?.[1];
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export interface TextSink {
  text(text: string): void;
  /** The bytes are not what they were said to be. */
  mismatch(message: string, wellFormed: boolean): void;
}

/** Takes what it can of the bytes, and returns those that must wait for more. */
type Step = (bytes: Uint8Array, last: boolean) => Uint8Array;

/** Turns bytes into text. The result does not depend on where the chunks are cut. */
export class ByteDecoder {
  private readonly sink: TextSink;
  /** What a transport header or the declaration says the encoding is. */
  private label: string | undefined;
  private waiting: Uint8Array = NO_BYTES;
  private step: Step = this.sniff;
  private reported = false;
  private windows1252: TextDecoder | undefined;

  constructor(sink: TextSink, label: string | undefined) {
    this.sink = sink;
    this.label = label;
  }

  write(bytes: Uint8Array): void {
    const rest = this.step(concat(this.waiting, bytes), false);
    // A copy, since the caller may reuse its buffer.
    this.waiting = rest.length ? new Uint8Array(rest) : NO_BYTES;
  }

  end(): void {
    this.step(this.waiting, true);
  }

  private switchTo(step: Step, bytes: Uint8Array, last: boolean): Uint8Array {
    this.step = step;
    return this.step(bytes, last);
  }

  private mismatch(reading: string, wellFormed = false): void {
    if (this.reported) return;
    this.reported = true;
    const claim = this.label ? `is said to be in ${quote(this.label)}` : 'names no encoding';
    this.sink.mismatch(`The document ${claim}, but ${reading}.`, wellFormed);
  }

  private sniff(bytes: Uint8Array, last: boolean): Uint8Array {
    const enough = bytes.length >= PROLOG_BYTES || (bytes.length >= 4 && bytes.includes(0x3e));
    if (!last && !enough) return bytes;
    this.label ??= declaredLabel(bytes);
    const said = this.label === undefined ? undefined : canonical(this.label);
    const proven = provenEncoding(bytes);
    if (proven === 'utf-32') {
      throw new XmlFault('encoding', 'The document is in UTF-32; save it as UTF-8 or UTF-16.');
    }
    if (proven?.startsWith('utf-16')) {
      if (this.label && !said?.startsWith('utf-16')) this.mismatch('it is UTF-16');
      return this.switchTo(this.through(new TextDecoder(proven, { fatal: true })), bytes, last);
    }
    if (this.label === undefined || said === 'utf-8') return this.switchTo(this.utf8, bytes, last);
    if (proven || said?.startsWith('utf-16')) {
      this.mismatch('it is UTF-8');
      return this.switchTo(this.utf8, bytes, last);
    }
    if (said === undefined) {
      this.mismatch('that encoding is not known; it was read as UTF-8');
      return this.switchTo(this.utf8, bytes, last);
    }
    return this.switchTo(this.legacy(new TextDecoder(said, { fatal: true })), bytes, last);
  }

  private through(decoder: TextDecoder): Step {
    return (bytes, last) => {
      let text: string;
      try {
        text = decoder.decode(bytes, STREAM);
      } catch {
        throw new XmlFault('encoding', `The document has bytes that are not ${decoder.encoding}.`);
      }
      this.sink.text(text);
      if (last) this.flush(decoder);
      return NO_BYTES;
    };
  }

  private flush(decoder: TextDecoder): void {
    try {
      decoder.decode();
    } catch {
      throw new XmlFault('truncated', 'The document ends in the middle of a character.');
    }
  }

  /** Senders often keep a legacy declaration after their data has moved to UTF-8. */
  private legacy(decoder: TextDecoder): Step {
    const declared = this.through(decoder);
    return (bytes, last) => {
      const first = bytes.findIndex((byte) => byte >= 0x80);
      if (first < 0) return declared(bytes, last);
      declared(bytes.subarray(0, first), false);
      const rest = bytes.subarray(first);
      if (!last && rest.length < EVIDENCE_BYTES) return rest;
      const evidence = rest.subarray(0, EVIDENCE_BYTES);
      const isAscii = ASCII_LABEL.test(this.label ?? '');
      if (wellFormedLength(evidence, 0) >= Math.max(completeLength(evidence), 1)) {
        this.mismatch('it is UTF-8', !isAscii);
        return this.switchTo(this.utf8, rest, last);
      }
      if (isAscii) this.mismatch('it has other bytes; they were read as Windows-1252');
      return this.switchTo(declared, rest, last);
    };
  }

  private utf8(bytes: Uint8Array, last: boolean): Uint8Array {
    const complete = bytes.subarray(0, completeLength(bytes));
    const text = decodeUtf8(complete);
    if (text === undefined) this.mixed(complete);
    else this.sink.text(text);
    if (last && complete.length < bytes.length) {
      throw new XmlFault('truncated', 'The document ends in the middle of a character.');
    }
    return bytes.subarray(complete.length);
  }

  /** Byte by byte, since a file put together from two sources can hold both encodings. */
  private mixed(bytes: Uint8Array): void {
    if (this.label !== undefined && canonical(this.label) === undefined) {
      throw new XmlFault(
        'encoding',
        `The document is in ${quote(this.label)}, which cannot be read here; save it as UTF-8.`,
      );
    }
    this.windows1252 ??= new TextDecoder('windows-1252');
    let start = 0;
    while (start < bytes.length) {
      const good = start + wellFormedLength(bytes, start);
      this.sink.text(decodeUtf8(bytes.subarray(start, good)) ?? '');
      start = good;
      while (start < bytes.length && sequenceLength(bytes, start) === 0) start++;
      if (start === good) return;
      this.mismatch('it has bytes that are not UTF-8; they were read as Windows-1252');
      this.sink.text(this.windows1252.decode(bytes.subarray(good, start), STREAM));
    }
  }
}
