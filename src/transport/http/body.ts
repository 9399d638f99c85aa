import { ByteDecoder, decodeAll } from '../../core/xml/charset.js';
import { XmlFault } from '../../core/xml/events.js';
import { untilAborted } from './deadline.js';

/** Mixed encodings are decoded faster, and in less memory, a piece at a time. */
const PIECE = 64 * 1024;

/** A request or a response. */
type WithBody = Pick<Response, 'body' | 'headers'>;

export function join(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The bytes of a body, or `undefined` as soon as it is known to be past the limit. */
export async function readBody(
  { body, headers }: WithBody,
  limit: number,
  signal?: AbortSignal,
): Promise<Uint8Array | undefined> {
  if (!body) return new Uint8Array(0);
  const reader = body.getReader();
  try {
    if (Number(headers.get('content-length')) > limit) return undefined;
    const chunks: Uint8Array[] = [];
    let length = 0;
    for (;;) {
      const next = await untilAborted(reader.read(), signal);
      if (next.done) return join(chunks);
      length += next.value.length;
      if (length > limit) return undefined;
      chunks.push(next.value);
    }
  } finally {
    // A stream that has failed refuses to be cancelled, and that failure is reported already.
    reader.cancel().catch(() => undefined);
  }
}

export function describeBodyLimit(limit: number): string {
  return `past the limit of ${limit} bytes; raise limits.body`;
}

/** A body as text. One in a charset that the platform lacks is read as UTF-8. */
export function textOfBody(bytes: Uint8Array, charset: string | undefined): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset);
  } catch {
    decoder = new TextDecoder();
  }
  return decodeAll(decoder, bytes);
}

/** Without its zeros, the markup of UTF-16 and UTF-32 can be read, and so masked. */
function roughText(bytes: Uint8Array): string {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at]) kept[length++] = bytes[at] ?? 0;
  return new TextDecoder().decode(kept.subarray(0, length));
}

/** A document as the reader sees it. Bytes that it would refuse give what text they can. */
export function textOfDocument(bytes: Uint8Array, charset: string | undefined): string {
  const pieces: string[] = [];
  const text = (piece: string): void => {
    pieces.push(piece);
  };
  try {
    const decoder = new ByteDecoder({ text, mismatch: (): void => undefined }, charset);
    for (let at = 0; at < bytes.length; at += PIECE) decoder.write(bytes.subarray(at, at + PIECE));
    decoder.end();
    return pieces.join('').replace(/^\ufeff/, '');
  } catch (error) {
    if (error instanceof XmlFault) return roughText(bytes);
    throw error;
  }
}
