/** A shorter piece is cheaper to copy than to keep as a string of its own. */
const SHORT = 48;
const BATCH = 4096;

/** Joins millions of small pieces, which `+` would keep apart. */
export class TextBuilder {
  private readonly pieces: string[] = [];
  private readonly units: number[] = [];
  private count = 0;

  add(source: string, start = 0, end: number = source.length): void {
    const { units } = this;
    if (end - start >= SHORT) this.append(source.slice(start, end));
    else {
      for (let at = start; at < end; at++) units[this.count++] = source.charCodeAt(at);
      if (this.count >= BATCH) this.append('');
    }
  }

  finish(): string {
    this.append('');
    return this.pieces.join('');
  }

  private append(piece: string): void {
    const { pieces, units, count } = this;
    if (count) pieces.push(String.fromCharCode.apply(undefined, units.slice(0, count)));
    this.count = 0;
    pieces.push(piece);
  }
}
