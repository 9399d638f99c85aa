import { refusal } from '../../error.js';
import { ByteDecoder } from '../../xml/charset.js';
import { XmlFault } from '../../xml/events.js';

/** In every encoding but UTF-16 these are one byte each, which is never part of another character. */
const MARK = /([<>\n])/;
const BOM = '\xef\xbb\xbf';

/** The text of a document, as the reader takes it. */
export function textIn(bytes: Uint8Array, encoding: string | undefined): string {
  const parts: string[] = [];
  const decoder = new ByteDecoder(
    { text: (text) => parts.push(text), mismatch: (): void => undefined },
    encoding,
  );
  try {
    decoder.write(bytes);
    decoder.end();
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    if (error.code !== 'truncated') throw refusal(error.code, error.message);
  }
  return parts.join('');
}

/** A character for each byte. */
function spelt(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    parts.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  }
  return parts.join('');
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function asUtf8(text: string): string {
  return spelt(new TextEncoder().encode(text));
}

function asUtf16(text: string, [first, second]: Uint8Array): Uint8Array {
  const hasMark = first === 0xff || first === 0xfe;
  const marked = hasMark ? `\ufeff${text}` : text;
  const view = new DataView(new ArrayBuffer(2 * marked.length));
  const isLittleEndian = first === 0xff || second === 0;
  for (let at = 0; at < marked.length; at++)
    view.setUint16(2 * at, marked.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/**
 * The masked text in the encoding of the original, wrong or mixed as that may be. What has not
 * changed keeps its bytes. Elsewhere 0xE9 stands in, which is a letter in nearly every legacy
 * encoding, and twice over in those of East Asia.
 */
export function inSameEncoding(
  bytes: Uint8Array,
  text: string,
  masked: string,
  encoding: string | undefined,
): Uint8Array {
  const [first = 0, second = 0] = bytes;
  if (first === 0 || second === 0 || first >= 0xfe) return asUtf16(masked, bytes);
  const whole = spelt(bytes);
  if (whole === asUtf8(text)) return new TextEncoder().encode(masked);
  const [sent, read, written] = [whole, text, masked].map((version) => version.split(MARK));
  // ISO-2022-JP shifts between alphabets, so that a byte means nothing by itself.
  if (!sent || !read || !written || sent.length !== read.length || whole.includes('\x1b$')) {
    throw refusal('encoding', 'The encoding cannot be kept; save the document as UTF-8.');
  }
  const write = (letter: string): Uint8Array => {
    const parts = written.map((part, index) => {
      if (part === read[index]) return sent[index];
      if (sent[index] === asUtf8(read[index] ?? '')) return asUtf8(part);
      return part.replace(/[^\0-\x7f]/gu, (found) => (found === '\ufeff' ? BOM : letter));
    });
    return bytesOf(parts.join(''));
  };
  const narrow = write('\xe9');
  try {
    if (textIn(narrow, encoding).length >= [...masked].length) return narrow;
  } catch {
    // The byte was taken for half a character.
  }
  return write('\xe9\xe9');
}
