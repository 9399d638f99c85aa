import { isExtra } from '../captions.js';
import { Uncountable } from '../counting.js';
import { keyOf } from '../numbers.js';
import type { PublicationPattern } from '../pattern.js';
import { type Designation, type Levels, type Span, spread } from '../span.js';
import type { Numbers } from './course.js';
import { isFixed, type Layout, layoutShown, numbersIn } from './layout.js';
import { Timeline } from './timeline.js';

/** The ends of a span. One piece with a range of dates has them as one date. */
export function endsOfSpan({ from, to }: Span): Designation[] {
  if (!to) return [from];
  const isOnePiece =
    from.levels.length > 0 && JSON.stringify(from.levels) === JSON.stringify(to.levels);
  return isOnePiece
    ? [{ ...from, chronology: spread(from.chronology, to.chronology) }]
    : [from, to];
}

/** What tells the spellings of a number apart: `7`, `07`, `S7`, `VII` and `G`. */
function spellingOf(number: string): string {
  return number
    .replace(/[1-9][0-9]*/g, '1')
    .replace(/[IVXL]+/g, 'I')
    .replace(/[ivxl]+/g, 'i');
}

function prefixOf(levels: readonly { readonly number?: string }[], length: number): string {
  return levels
    .slice(0, length)
    .map(({ number }) => keyOf(number ?? ''))
    .join();
}

/** The timelines of one pattern and some issues at hand: one for each way of numbering. */
export class Timelines {
  readonly samples: readonly Designation[];
  private readonly pattern: PublicationPattern;
  private readonly sampleLevels: readonly Levels[];
  private readonly own?: Layout;
  private readonly made = new Map<string, Timeline>();
  private readonly byPrefix = new Map<number, Map<string, Designation[]>>();

  constructor(pattern: PublicationPattern, spans: readonly Span[]) {
    const { levels } = pattern;
    this.pattern = pattern;
    this.samples = spans.filter(({ unpublished }) => !unpublished).flatMap(endsOfSpan);
    const shapes = new Map(
      this.samples.map(({ levels: one }) => [JSON.stringify(one.map(({ unit }) => unit)), one]),
    );
    this.sampleLevels = [...shapes.values()];
    const fits = (isLoose: boolean): boolean =>
      this.samples.some((one) => levels && numbersIn(one.levels, levels, isLoose)?.length);
    // Where nothing names the pattern's series, the results do not either.
    const isNamed = fits(false) || !fits(true);
    this.own = isNamed
      ? levels
      : levels?.filter((level) => !isFixed(level) || (level.name && isExtra({ name: level.name })));
  }

  /** The pattern, with where its winters stand if the issues of a timeline have shown that. */
  get patternShown(): PublicationPattern {
    const shown = [...this.made.values()].find(({ pattern }) => pattern.winterBeginsYear);
    return shown ? { ...this.pattern, winterBeginsYear: true } : this.pattern;
  }

  /** The samples that begin as a layout does, so that each timeline looks at its own only. */
  private samplesFor(layout: Layout): readonly Designation[] {
    const length = layout.findIndex((level) => !isFixed(level));
    let groups = this.byPrefix.get(length);
    if (!groups) {
      groups = new Map();
      for (const sample of this.samples) {
        const key = prefixOf(sample.levels, length);
        const group = groups.get(key) ?? [];
        group.push(sample);
        groups.set(key, group);
      }
      this.byPrefix.set(length, groups);
    }
    return groups.get(prefixOf(layout, length)) ?? [];
  }

  /** The timeline of a run, and the numbers of its ends. Undefined if it is not the pattern's. */
  of(first: Levels, last: Levels): { timeline: Timeline; from: Numbers; to: Numbers } | undefined {
    const longer = first.length < last.length ? last : first;
    const layout = this.own ?? layoutShown(longer, this.pattern, this.sampleLevels);
    const [from, to] = [first, last].map((end) => numbersIn(end, layout, this.own !== undefined));
    if (!from || !to || layout.every(isFixed)) {
      if (!this.own || longer.some(isExtra)) return undefined;
      throw new Uncountable('it does not have the levels of the pattern');
    }
    const key = JSON.stringify([layout, [from, to].map((numbers) => numbers.map(spellingOf))]);
    const timeline =
      this.made.get(key) ?? new Timeline(layout, this.pattern, [from, to], this.samplesFor(layout));
    this.made.set(key, timeline);
    return { timeline, from, to };
  }
}
