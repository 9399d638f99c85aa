/** V8 copies shorter substrings; from this length on it points into the original. */
const SHORTEST_SLICE = 13;

/** A copy of `text` that does not keep alive the whole chunk it was cut from. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

const SMALLEST_STEP_BITS = 16;
const ANY_TEXT = /^/;

/**
 * V8 keeps a concatenated string as a tree of its pieces, at 32 bytes a piece, until it is read.
 * Called as a text grows, this joins it at ever wider steps: memory stays small and time linear.
 */
export function settle(text: string, lengthBefore: number): string {
  const bits = Math.max(SMALLEST_STEP_BITS, 28 - Math.clz32(text.length));
  if (text.length >>> bits !== lengthBefore >>> bits) ANY_TEXT.test(text);
  return text;
}
