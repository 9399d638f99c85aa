import { read } from './reading.js';

export interface FileText {
  readonly text: string;
  /** Whether the text gives the value that the bytes give. */
  readonly isExact: boolean;
}

/** The encodings that the bytes may be in, the likeliest first. */
function candidates(bytes: Uint8Array): string[] {
  const [first, second] = bytes;
  if (first === 0xfe || first === 0) return ['utf-16be'];
  if (first === 0xff || second === 0) return ['utf-16le'];
  const opening = new TextDecoder().decode(bytes.subarray(0, 16 * 1024));
  const declared = /<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(opening)?.slice(1) ?? [];
  return ['utf-8', ...declared, 'windows-1252'];
}

function decodeAs(encoding: string, bytes: Uint8Array): string[] {
  try {
    return [new TextDecoder(encoding, { fatal: true }).decode(bytes)];
  } catch {
    return [];
  }
}

/** A file's text for the editor. Labels are often wrong, so bibwire's reading picks the encoding. */
export function textOf(bytes: Uint8Array): FileText {
  const encodings = candidates(bytes);
  const texts = [...new Set(encodings.flatMap((encoding) => decodeAs(encoding, bytes)))];
  const [likeliest = new TextDecoder(encodings[0]).decode(bytes)] = texts;
  const json = (text: string, source?: Uint8Array): string | undefined =>
    JSON.stringify(read(text, source, { mode: 'lenient' }).value);
  const wanted = json(likeliest, bytes);
  const exact = texts.find((text) => json(text) === wanted);
  return { text: exact ?? likeliest, isExact: exact !== undefined };
}
