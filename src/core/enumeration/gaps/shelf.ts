// Runs of numbered pieces, kept so that only what is numbered alike is compared.
import { isBare, isExtra, kindOf } from '../captions.js';
import { type Place, placesOf } from '../compare.js';
import { compareOrdinals, isPlainLetter } from '../numbers.js';
import { isYearLevel } from '../prediction/layout.js';
import type { Level, Levels, Span } from '../span.js';
import { Coverage, type Stretch } from './coverage.js';

/** The front or the back of a piece or a volume. Without places, it is that of everything. */
interface Edge {
  readonly places: readonly Place[];
  readonly side: 'first' | 'last';
}

export interface Run extends Stretch<Edge> {
  readonly span: Span;
  /** What each of its levels below the series counts. */
  readonly shape: readonly string[];
}

const ANY = 'any';

function compareEdges(a: Edge, b: Edge): number {
  const sign = ({ side }: Edge): number => (side === 'first' ? -1 : 1);
  for (let at = 0; ; at++) {
    const [ours, theirs] = [a.places[at], b.places[at]];
    if (!ours || !theirs) return ours ? -sign(b) : theirs ? sign(a) : sign(a) - sign(b);
    const order = ours.rank - theirs.rank || compareOrdinals(ours[a.side], theirs[b.side]);
    if (order !== 0) return order;
  }
}

function shapeOf(all: Levels): string[] {
  const levels = all.filter((level) => kindOf(level) !== 'series');
  return levels.map((level, at) => {
    if (at > 0) return kindOf(level) ?? ANY;
    if (isYearLevel(level)) return 'year';
    if (kindOf(level) === 'volume' && isYearLevel({ number: level.number ?? '' }))
      return 'volume year';
    return kindOf(level) ?? (levels.length > 1 && isBare(level) ? 'volume' : ANY);
  });
}

function isOfExtra(shape: readonly string[]): boolean {
  return shape.includes('supplement') || shape.includes('index');
}

/** A lone number may be a volume or an issue, so it is like no numbering of several levels. */
function isAlike(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length && (isOfExtra(a) || [a, b].some((shape) => shape.join() === ANY)))
    return false;
  return a.slice(0, b.length).every((ours, at) => {
    const theirs = b[at] ?? '';
    if (ours === ANY || theirs === ANY) return !isOfExtra([ours, theirs]);
    return ours.includes(theirs) || theirs.includes(ours);
  });
}

/** The levels down to a combined one that has issues of its own, as the `v.4/5` of `v.4/5:no.1`. */
export function combinedVolumeOf(levels: Levels): Levels | undefined {
  const at = levels.slice(0, -1).findIndex(({ number }) => number?.includes('/'));
  return at < 0 ? undefined : levels.slice(0, at + 1);
}

/** Such a volume is one place between its two numbers. Otherwise one issue would reach across both. */
function narrowed(place: Place, at: number, places: readonly Place[]): Place {
  const { first, last } = place;
  if (at === places.length - 1 || compareOrdinals(first, last) === 0) return place;
  const own = { ...first, suffix: `${first.suffix}/${last.value}` };
  return { ...place, first: own, last: own };
}

/** Makes runs of spans. Where a level has letters, its `I` is a letter too. */
export function runMaker(spans: readonly Span[]): (span: Span) => Run {
  const levels = spans.flatMap(({ from, to = from }) => [...from.levels, ...to.levels]);
  const lettered = new Set(levels.filter(({ number }) => isPlainLetter(number)).map(kindOf));
  const hasVolumes = spans.some(
    ({ from }) => from.levels.length > 1 && isBare(from.levels[0]) && isBare(from.levels[1]),
  );
  const asLetter = (level: Level): Level =>
    level.number !== undefined && /^[IVXL]$/i.test(level.number) && lettered.has(kindOf(level))
      ? { unit: level.unit, number: `${level.number}0` }
      : level;
  return (span) => {
    const { from, to = from } = span;
    const places = placesOf(from.levels.map(asLetter)).map(narrowed);
    const longer = from.levels.length < to.levels.length ? to : from;
    const shape = shapeOf(longer.levels);
    return {
      span,
      shape: hasVolumes && shape.join() === ANY ? ['volume'] : shape,
      low: { places, side: 'first' },
      high: {
        places: span.open ? [] : span.to ? placesOf(to.levels.map(asLetter)).map(narrowed) : places,
        side: 'last',
      },
    };
  };
}

/** A run without the volumes at its two ends. */
export function inside(run: Run): Run {
  const high: Edge = run.span.open ? run.high : { ...run.high, side: 'first' };
  return { ...run, low: { ...run.low, side: 'last' }, high };
}

interface Section {
  readonly alike: Coverage<Edge, Run>;
  /** A run of the main numbering that is numbered in another way. */
  readonly unlike?: Run;
}

export class Shelf {
  private readonly byShape = new Map<string, Run[]>();
  private readonly sections = new Map<string, Section>();

  constructor(runs: readonly Run[]) {
    for (const run of runs) {
      const key = run.shape.join();
      const group = this.byShape.get(key) ?? [];
      group.push(run);
      this.byShape.set(key, group);
    }
  }

  sectionFor({ shape }: Run): Section {
    let section = this.sections.get(shape.join());
    if (section) return section;
    const groups = [...this.byShape.values()];
    const alike = groups.filter(
      ([run]) => run && isOfExtra(run.shape) === isOfExtra(shape) && isAlike(shape, run.shape),
    );
    const others = groups.filter((group) => !alike.includes(group)).flatMap(([run]) => run ?? []);
    const unlike = others.find(({ span }) => !span.from.levels.some(isExtra));
    section = {
      alike: new Coverage(alike.flat(), compareEdges),
      unlike: isOfExtra(shape) ? undefined : unlike,
    };
    this.sections.set(shape.join(), section);
    return section;
  }

  holding(run: Run): Run | undefined {
    return this.sectionFor(run).alike.holding(run);
  }

  touching(run: Run): Run | undefined {
    return this.sectionFor(run).alike.touching(run);
  }
}
