import type { Path, Position } from '../../issues.js';

const FIELDS = 4;
const [DEPTH, INDEX, LINE, COLUMN] = [0, 1, 2, 3];

/** Where each element began, in document order, so that a rule's path can be given a line. */
export class Positions {
  private readonly keys: string[] = [];
  private readonly numbers: number[] = [];
  private count = 0;

  add(depth: number, key: string, index: number, { line, column }: Position): number {
    const at = this.count * FIELDS;
    this.keys[this.count] = key;
    this.numbers[at + DEPTH] = depth;
    this.numbers[at + INDEX] = index;
    this.numbers[at + LINE] = line;
    this.numbers[at + COLUMN] = column;
    return this.count++;
  }

  /** Forgets an entry and all that came after it. */
  forgetFrom(entry: number): void {
    this.count = entry;
  }

  /** The position of what `path` leads to from an entry, or of the nearest element around it. */
  locate(from: number, path: Path): Position {
    let entry = from;
    for (const [step, key] of path.entries()) {
      if (typeof key === 'number') continue;
      const child = this.findChild(entry, key, path[step + 1]);
      if (child === undefined) break;
      entry = child;
    }
    return { line: this.field(entry, LINE), column: this.field(entry, COLUMN) };
  }

  private field(entry: number, field: number): number {
    return this.numbers[entry * FIELDS + field] ?? 0;
  }

  private findChild(parent: number, key: string, index: unknown): number | undefined {
    const depth = this.field(parent, DEPTH) + 1;
    for (let entry = parent + 1; entry < this.count && this.field(entry, DEPTH) >= depth; entry++) {
      if (this.keys[entry] !== key || this.field(entry, DEPTH) !== depth) continue;
      if (typeof index !== 'number' || this.field(entry, INDEX) === index) return entry;
    }
    return undefined;
  }
}
