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
/** A line's end, or what takes no column: a byte-order mark, and the second half of a character. */
const LANDMARK = /\r\n?|\n|^\ufeff|[\udc00-\udfff]/g;

/** How many of the ascending `offsets` are at most `offset`. */
function countUpTo(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The stretch of a document that the tokenizer has before it. */
export class Passage {
  readonly text: string;
  /** Where the passage before it ends, until that has been turned into `start`. */
  private before: Place | undefined;
  private start: Position = START;
  private readonly lineStarts: number[] = [];
  private readonly columnless: number[] = [];
  /** How far those two have been looked for. */
  private surveyed = 0;

  constructor(text: string, before?: Place) {
    this.text = text;
    this.before = before;
  }

  /** Works out where it starts, and so stops holding on to the passages before it. */
  letGo(): void {
    const chain: Passage[] = [];
    for (let at: Passage = this; at.before; at = at.before.passage) chain.push(at);
    for (const passage of chain.reverse()) {
      if (passage.before) passage.start = positionOf(passage.before);
      passage.before = undefined;
    }
  }

  positionAt(offset: number): Position {
    if (this.before) this.letGo();
    this.survey(offset);
    const lines = countUpTo(this.lineStarts, offset);
    const lineStart = this.lineStarts[lines - 1] ?? 0;
    const skipped = countUpTo(this.columnless, offset) - countUpTo(this.columnless, lineStart);
    const column = (lines ? 1 : this.start.column) + offset - lineStart - skipped;
    return { line: this.start.line + lines, column };
  }

  private survey(offset: number): void {
    const { text } = this;
    const isFirst = this.start.line === 1 && this.start.column === 1;
    LANDMARK.lastIndex = this.surveyed;
    while (this.surveyed < offset) {
      this.surveyed = LANDMARK.test(text) ? LANDMARK.lastIndex : Infinity;
      const last = text.charCodeAt(this.surveyed - 1);
      if (last <= 0x0d) this.lineStarts.push(this.surveyed);
      else if (last === 0xfeff ? isFirst : last) this.columnless.push(this.surveyed);
    }
  }
}
