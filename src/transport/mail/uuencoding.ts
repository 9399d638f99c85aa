const ENCODED_LINES = /^begin [0-7]{3,4} .*$([\s\S]*?)^end\s*$/m;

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
  const lines = ENCODED_LINES.exec(new TextDecoder().decode(content))?.[1]?.split(/\r?\n/);
  return lines ? Uint8Array.from(lines.flatMap(bytesOfLine)) : content;
}
