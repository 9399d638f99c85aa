/** The length of the UTF-8 sequence that a byte begins, or 0 when it can begin none. */
function announcedLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the well-formed sequence at `start`, or 0 when there is none. */
export function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start] ?? 0xff;
  if (lead < 0x80) return 1;
  const length = announcedLength(lead);
  // These bounds on the second byte exclude overlong forms, surrogates and what is past U+10FFFF.
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let offset = 1; offset < length; offset++) {
    const byte = bytes[start + offset] ?? 0;
    if (byte < least || byte > most) return 0;
    least = 0x80;
    most = 0xbf;
  }
  return length;
}

/** How many bytes from `start` on are well-formed UTF-8. */
export function wellFormedLength(bytes: Uint8Array, start: number): number {
  let end = start;
  for (let length = sequenceLength(bytes, end); length; length = sequenceLength(bytes, end)) {
    end += length;
  }
  return end - start;
}

/** The length of `bytes` without a last sequence that the next chunk may complete. */
export function completeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return announcedLength(byte) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
