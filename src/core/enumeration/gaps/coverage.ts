/** From one point to another, both included. */
export interface Stretch<Point> {
  readonly low: Point;
  readonly high: Point;
}

/** Some stretches in their order, so that each question about them takes a binary search. */
export class Coverage<Point, Run extends Stretch<Point>> {
  private readonly compare: (a: Point, b: Point) => number;
  private readonly runs: readonly Run[];
  /** Of the runs up to each, the one that goes furthest. */
  private readonly furthest: Run[] = [];

  constructor(runs: readonly Run[], compare: (a: Point, b: Point) => number) {
    this.compare = compare;
    this.runs = runs.toSorted((a, b) => compare(a.low, b.low));
    for (const run of this.runs) {
      const before = this.furthest.at(-1);
      this.furthest.push(before && compare(before.high, run.high) > 0 ? before : run);
    }
  }

  /** A run that begins by one point and goes at least to another. */
  private reaching(begin: Point, end: Point): Run | undefined {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const run = this.runs[middle];
      if (run && this.compare(run.low, begin) <= 0) low = middle + 1;
      else high = middle;
    }
    const run = this.furthest[low - 1];
    return run && this.compare(run.high, end) >= 0 ? run : undefined;
  }

  holding({ low, high }: Stretch<Point>): Run | undefined {
    return this.reaching(low, high);
  }

  touching({ low, high }: Stretch<Point>): Run | undefined {
    return this.reaching(high, low);
  }
}
