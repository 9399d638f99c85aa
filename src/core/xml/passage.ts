import type { Position } from '../issues.js';

/** A place in a document. It becomes a line and a column only when an issue needs them. */
export interface Place {
  readonly passage: Passage;
  readonly offset: number;
}

export function positionOf({ passage, offset }: Place): Position {
  return passage.positionAt(offset);
}

const START: Position = { line: 1, column: 1 };
/** A position is counted on from a known one at most so far before it. */
const STRIDE = 512;
const [LINE_FEED, RETURN, BYTE_ORDER_MARK] = [0x0a, 0x0d, 0xfeff];

/** The position at `end` of a text, given the one at `start`. */
function counted(text: string, start: number, end: number, known: Position): Position {
  let { line, column } = known;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > RETURN && code < 0xdc00) column++;
    else if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) {
      line++;
      column = 1;
    } else {
      const isSecondHalf = code >= 0xdc00 && code <= 0xdfff;
      const isMark = code === BYTE_ORDER_MARK && at === 0 && line === 1 && column === 1;
      if (!isSecondHalf && !isMark) column++;
    }
  }
  return { line, column };
}

/** The stretch of a document that the tokenizer has before it. */
export class Passage {
  readonly text: string;
  /** Where the passage before it ends, until that has been turned into a position. */
  private before: Place | undefined;
  /** The positions at every `STRIDE` from its start, as far as they have been needed. */
  private readonly known: Position[] = [START];

  constructor(text: string, before?: Place) {
    this.text = text;
    this.before = before;
  }

  /** Works out where it starts, and so stops holding on to the passages before it. */
  letGo(): void {
    const chain: Passage[] = [];
    for (let at: Passage = this; at.before; at = at.before.passage) chain.push(at);
    for (const passage of chain.reverse()) {
      if (passage.before) passage.known[0] = positionOf(passage.before);
      passage.before = undefined;
    }
  }

  positionAt(offset: number): Position {
    if (this.before) this.letGo();
    const { text, known } = this;
    const index = Math.floor(offset / STRIDE);
    for (let next = known.length; next <= index; next++) {
      known.push(counted(text, (next - 1) * STRIDE, next * STRIDE, known[next - 1] ?? START));
    }
    return counted(text, index * STRIDE, offset, known[index] ?? START);
  }
}
