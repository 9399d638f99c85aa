/** V8 copies shorter substrings; from this length on it points into the original. */
const SHORTEST_SLICE = 13;

/** A copy of `text` that does not keep alive the whole chunk it was cut from. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}
