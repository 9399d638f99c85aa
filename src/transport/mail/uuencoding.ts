function bytesOfLine(line: string): number[] {
  // A space stands for zero, and a relay may have taken those at the end away.
  const digit = (at: number): number => ((line.charCodeAt(at) || 32) - 32) & 63;
  return Array.from({ length: digit(0) }, (_, index) => {
    const at = 1 + Math.floor((8 * index) / 6);
    return (((digit(at) << 6) | digit(at + 1)) >> (4 - ((8 * index) % 6))) & 0xff;
  });
}

/** Undoes `x-uuencode`, which old mail programs send. Without its frame the content stays. */
export function uudecode(content: Uint8Array): Uint8Array {
  const lines = new TextDecoder().decode(content).split(/\r?\n/);
  const begin = lines.findIndex((line) => /^begin [0-7]{3,4} /.test(line));
  const end = lines.findIndex((line, index) => index > begin && line.trimEnd() === 'end');
  if (begin < 0 || end < 0) return content;
  return Uint8Array.from(lines.slice(begin + 1, end).flatMap(bytesOfLine));
}
