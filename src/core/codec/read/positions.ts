import type { Path } from '../../issues.js';
import type { Passage, Place } from '../../xml/passage.js';

const FIELDS = 3;
const [DEPTH, INDEX, OFFSET] = [0, 1, 2];

/** Where each element began, in document order, so that a rule's path can be given a line. */
export class Positions {
  private readonly keys: string[] = [];
  private readonly passages: Passage[] = [];
  private readonly numbers: number[] = [];
  private count = 0;
  /** The entries of the children by their keys, for each entry that has been searched. */
  private children: Map<number, Map<string, number[]>> | undefined = undefined;

  add(depth: number, key: string, index: number, passage: Passage, offset: number): number {
    const { count, numbers } = this;
    const at = count * FIELDS;
    this.keys[count] = key;
    this.passages[count] = passage;
    numbers[at + DEPTH] = depth;
    numbers[at + INDEX] = index;
    numbers[at + OFFSET] = offset;
    this.count = count + 1;
    return count;
  }

  /** Forgets an entry and all that came after it. */
  forgetFrom(entry: number): void {
    this.count = entry;
    this.children = undefined;
  }

  /** The place of what `path` leads to from a closed element, or of the nearest one around it. */
  locate(from: number, path: Path): Place | undefined {
    let entry = from;
    for (const [step, key] of path.entries()) {
      if (typeof key === 'number') continue;
      const child = this.findChild(entry, key, path[step + 1]);
      if (child === undefined) break;
      entry = child;
    }
    const passage = this.passages[entry];
    return passage && { passage, offset: this.field(entry, OFFSET) };
  }

  private field(entry: number, field: number): number {
    return this.numbers[entry * FIELDS + field] ?? 0;
  }

  private childrenOf(parent: number): Map<string, number[]> {
    this.children ??= new Map();
    let byKey = this.children.get(parent);
    if (byKey) return byKey;
    byKey = new Map();
    const depth = this.field(parent, DEPTH) + 1;
    for (let entry = parent + 1; entry < this.count && this.field(entry, DEPTH) >= depth; entry++) {
      if (this.field(entry, DEPTH) > depth) continue;
      const key = this.keys[entry] ?? '';
      const entries = byKey.get(key) ?? [];
      byKey.set(key, entries);
      // An item that was refused has left its index to the next.
      entries[Math.max(this.field(entry, INDEX), 0)] ??= entry;
    }
    this.children.set(parent, byKey);
    return byKey;
  }

  private findChild(parent: number, key: string, index: unknown): number | undefined {
    return this.childrenOf(parent).get(key)?.[typeof index === 'number' ? index : 0];
  }
}
