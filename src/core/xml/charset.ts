import { quote } from '../wording.js';
import { encodingNamed } from './encoding-names.js';
import { XmlFault } from './events.js';
import { isConvincing, isMeantAsUtf8 } from './plausibility.js';
import { LONGEST_HEADERS } from './prolog.js';
import { TextBuilder } from './text-builder.js';
import { completeLength, sequenceLength, wellFormedLength } from './utf8.js';

/** The declaration is looked for in this many bytes, which leaves room for pasted HTTP headers. */
const PROLOG_BYTES = LONGEST_HEADERS + 1024;
/** Up to so many bytes from the first non-ASCII one decide between a legacy encoding and UTF-8. */
const EVIDENCE_BYTES = 64 * 1024;
const DECLARATION = /<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;
const LINE_FEED = 0x0a;
const FALLBACK = 'windows-1252';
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

/** Reads what is UTF-8 as that, and the rest with `fallback`. A decoder is slow to call, so each gets all its bytes at once. */
function decodeMixed(bytes: Uint8Array, fallback: TextDecoder): string {
  const [good, bad] = [new Uint8Array(bytes.length), new Uint8Array(2 * bytes.length)];
  /** For each run of other bytes, how many UTF-16 units of the UTF-8 precede it. */
  const places = new Uint32Array((bytes.length + 1) >> 1);
  let [goodEnd, badEnd, units, runs, isInRun] = [0, 0, 0, 0, false];
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      if (isInRun) badEnd--;
      else places[runs++] = units;
      bad[badEnd++] = bytes[at++] ?? 0;
      bad[badEnd++] = LINE_FEED;
    } else units += length === 4 ? 2 : 1;
    for (const end = at + length; at < end; at++) good[goodEnd++] = bytes[at] ?? 0;
    isInRun = length === 0;
  }
  // As a rule the document is simply in Windows-1252.
  if (units === goodEnd && fallback.encoding === FALLBACK) return decodeAll(fallback, bytes);
  const utf8 = decodeUtf8(good.subarray(0, goodEnd)) ?? '';
  const others = decodeAll(fallback, bad.subarray(0, badEnd));
  const text = new TextBuilder();
  let [place, start] = [0, 0];
  for (let run = 0; run < runs; run++) {
    const next = places[run] ?? 0;
    let end = start;
    while (others.charCodeAt(end) > LINE_FEED) end++;
    text.add(utf8, place, next);
    text.add(others, start, end);
    place = next;
    start = end + 1;
  }
  text.add(utf8, place);
  return text.finish();
}

/** The text of bytes that may end inside a character. What is not valid becomes U+FFFD. */
function reading(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding).decode(bytes, STREAM);
}

function isLegacy(encoding: string | undefined): encoding is string {
  return encoding !== undefined && !encoding.startsWith('utf-');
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
  /** What a transport header says the encoding is, and what the document itself says. */
  private readonly header: string | undefined;
  private declared: string | undefined = undefined;
  /** What bytes that are not UTF-8 are read in, among others that are. */
  private fallback: TextDecoder | undefined = undefined;
  private waiting: Uint8Array = NO_BYTES;
  private step: Step = this.sniff;
  private reported = false;

  constructor(sink: TextSink, label: string | undefined) {
    this.sink = sink;
    this.header = label;
  }

  private get label(): string | undefined {
    return this.header ?? this.declared;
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
    this.declared = declaredLabel(bytes);
    const labels = [this.header, this.declared].flatMap((label) => label ?? []);
    const named = labels.map(encodingNamed);
    const [said] = named;
    const proven = provenEncoding(bytes);
    if (proven === 'utf-32') {
      throw new XmlFault('encoding', 'The document is in UTF-32; save it as UTF-8 or UTF-16.');
    }
    if (proven?.startsWith('utf-16')) {
      if (this.label && !said?.startsWith('utf-16')) this.mismatch('it is UTF-16');
      return this.switchTo(this.through(new TextDecoder(proven, { fatal: true })), bytes, last);
    }
    if (!proven && named.some(isLegacy)) return this.switchTo(this.legacy(named), bytes, last);
    if (this.label !== undefined && said !== 'utf-8') {
      this.mismatch(
        said || proven ? 'it is UTF-8' : 'that encoding is not known; it was read as UTF-8',
      );
    }
    return this.switchTo(this.utf8, bytes, last);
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

  /** Waits for the bytes beyond ASCII, which alone can show whether the labels are right. */
  private legacy(named: readonly (string | undefined)[]): Step {
    const ascii = this.through(new TextDecoder(named.find(isLegacy), { fatal: true }));
    /** The letters before the first other byte are of its word. */
    let lead: Uint8Array = NO_BYTES;
    let checked = 0;
    return (bytes, last) => {
      const first = bytes.findIndex((byte) => byte >= 0x80);
      const plain = first < 0 ? bytes : bytes.subarray(0, first);
      lead = concat(lead, plain.subarray(-2)).slice(-2);
      ascii(plain, last && first < 0);
      if (first < 0) return NO_BYTES;
      const rest = bytes.subarray(first);
      const window = rest.subarray(0, EVIDENCE_BYTES);
      checked += wellFormedLength(window, checked);
      const isUtf8 = checked >= Math.max(completeLength(window), 1);
      // The first fault ends the wait, but for the few lines that follow it.
      const wanted = isUtf8 ? EVIDENCE_BYTES : Math.min(checked + 4096, EVIDENCE_BYTES);
      if (!last && rest.length < wanted) return rest;
      const evidence = concat(lead, rest.subarray(0, wanted));
      return this.switchTo(this.choose(named, evidence, isUtf8), rest, last);
    };
  }

  /** Senders keep a legacy label after their data has moved to UTF-8, and servers add their own. */
  private choose(
    named: readonly (string | undefined)[],
    evidence: Uint8Array,
    isUtf8: boolean,
  ): Step {
    const [said] = named;
    const candidates = named.filter(isLegacy).filter((name) => name !== 'ascii');
    const fitting = candidates.find((name) => !/[\x80-\x9f\ufffd]/.test(reading(name, evidence)));
    const legacy = fitting ?? candidates[0] ?? FALLBACK;
    const [asUtf8, asLegacy] = [reading('utf-8', evidence), reading(legacy, evidence)];
    const isExpected = legacy === FALLBACK || named.includes('utf-8');
    const isMeant = isUtf8
      ? candidates.length === 0 || isMeantAsUtf8(asUtf8, asLegacy, isExpected)
      : said === 'utf-8' && isConvincing(asUtf8);
    if (isMeant) {
      if (said !== 'utf-8') this.mismatch('it is UTF-8', isLegacy(said) && said !== 'ascii');
      this.fallback = new TextDecoder(legacy);
      return this.utf8;
    }
    const other = candidates.find((name) => reading(name, evidence) !== asLegacy);
    if (legacy !== said) this.mismatch(`it has other bytes; they were read as ${legacy}`);
    else if (other) this.mismatch(`it declares ${other}; the header was followed`, true);
    return this.through(new TextDecoder(legacy, { fatal: true }));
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

  /** A file that was put together from two sources can hold both encodings. */
  private mixed(bytes: Uint8Array): void {
    if (!this.fallback && this.label !== undefined && !encodingNamed(this.label)) {
      throw new XmlFault(
        'encoding',
        `The document is in ${quote(this.label)}, which cannot be read here; save it as UTF-8.`,
      );
    }
    this.fallback ??= new TextDecoder(FALLBACK);
    const good = wellFormedLength(bytes, 0);
    this.sink.text(decodeUtf8(bytes.subarray(0, good)) ?? '');
    this.mismatch(`it has bytes that are not UTF-8; they were read as ${this.fallback.encoding}`);
    this.sink.text(decodeMixed(bytes.subarray(good), this.fallback));
  }
}
