import { Inflate } from 'fflate';

const [LOCAL, CENTRAL, END, END_64] = [0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50];
const [STORED, DEFLATED] = [0, 8];
/** Stands in a field whose value is in the records of Zip64. */
const ELSEWHERE = 0xffffffff;
const LONGEST_END = 22 + 0xffff;
/** Deflate expands a thousandfold at most, so a limit is passed by no more than 4 MB. */
const PIECE = 4096;

/** A reason why an archive, or a file in it, cannot be read. */
export class ZipFault extends Error {}

/** One file in an archive. */
export interface ZipEntry {
  readonly name: string;
  /** Unpacks it. `spend` is told of all bytes as they come, and throws when they are too many. */
  read(spend: (bytes: number) => void): Uint8Array;
}

/** Little-endian numbers in an archive that may be cut short anywhere. */
function numberAt(bytes: Uint8Array, at: number, length: number): number {
  if (at + length > bytes.length) throw new ZipFault('it is damaged or cut short');
  return bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

export function beginsAsZip(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && numberAt(bytes, 0, 4) === LOCAL;
}

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    return crc;
  });
  let crc = -1;
  for (const byte of bytes) crc = (crcTable[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

function inflate(packed: Uint8Array, spend: (bytes: number) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    const [piece, before] = [packed.subarray(at, at + PIECE), size];
    try {
      inflater.push(piece, at + PIECE >= packed.length);
    } catch {
      throw new ZipFault('it is damaged');
    } finally {
      // Many entries can point to the same bytes, so what is read counts too.
      spend(Math.max(size - before, piece.length));
    }
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => {
    whole.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return whole;
}

/** Where the list of an archive's files begins, and where it ends. */
function directoryOf(zip: Uint8Array): [start: number, end: number] {
  for (let at = zip.length - 22; at >= Math.max(zip.length - LONGEST_END, 0); at--) {
    if (numberAt(zip, at, 4) !== END) continue;
    const start = numberAt(zip, at + 16, 4);
    if (start !== ELSEWHERE) return [start, start + numberAt(zip, at + 12, 4)];
    const end64 = numberAt(zip, Math.max(at - 12, 0), 8);
    if (numberAt(zip, end64, 4) !== END_64) break;
    const start64 = numberAt(zip, end64 + 48, 8);
    return [start64, start64 + numberAt(zip, end64 + 40, 8)];
  }
  throw new ZipFault('it is no zip archive, or is cut short');
}

/** The packed size and the place of the entry at `at`, whose extra fields begin at `extra`. */
function placeOf(zip: Uint8Array, at: number, extra: number): number[] {
  const fields = [24, 20, 42].map((offset) => numberAt(zip, at + offset, 4));
  if (!fields.includes(ELSEWHERE)) return fields.slice(1);
  const end = extra + numberAt(zip, at + 30, 2);
  let next = extra;
  while (next < end && numberAt(zip, next, 2) !== 1) next += 4 + numberAt(zip, next + 2, 2);
  let taken = 0;
  return fields
    .map((value) => (value === ELSEWHERE ? numberAt(zip, next + 4 + 8 * taken++, 8) : value))
    .slice(1);
}

function readEntry(
  zip: Uint8Array,
  at: number,
  extra: number,
  spend: (bytes: number) => void,
): Uint8Array {
  const method = numberAt(zip, at + 10, 2);
  if (numberAt(zip, at + 8, 2) & 1) throw new ZipFault('it is encrypted');
  if (method !== STORED && method !== DEFLATED) {
    throw new ZipFault(`it is packed by method ${method}, and only Deflate is known`);
  }
  const [size = 0, local = 0] = placeOf(zip, at, extra);
  const start = local + 30 + numberAt(zip, local + 26, 2) + numberAt(zip, local + 28, 2);
  const packed = zip.subarray(start, start + size);
  if (method === STORED) spend(packed.length);
  const content = method === STORED ? packed : inflate(packed, spend);
  if (crc32(content) !== numberAt(zip, at + 16, 4)) throw new ZipFault('it is damaged');
  return content;
}

/**
 * The files of an archive. fflate's own readers would trust the size that an entry claims, and
 * check no checksum, so only its inflater is used. Throws a `ZipFault`.
 */
export function* entriesOf(zip: Uint8Array): Generator<ZipEntry> {
  const [start, end] = directoryOf(zip);
  for (let next = start; next < end; ) {
    const at = next;
    if (numberAt(zip, at, 4) !== CENTRAL) throw new ZipFault('it is damaged');
    const extra = at + 46 + numberAt(zip, at + 28, 2);
    next = extra + numberAt(zip, at + 30, 2) + numberAt(zip, at + 32, 2);
    const name = new TextDecoder().decode(zip.subarray(at + 46, extra));
    if (!name.endsWith('/')) yield { name, read: (spend) => readEntry(zip, at, extra, spend) };
  }
}
