// The issues of a serial in their order, reckoned from those whose numbers and dates are known.
import { quote } from '../../wording.js';
import { kindOf } from '../captions.js';
import { MOST_ISSUES, Uncountable } from '../counting.js';
import { formatStatement } from '../format.js';
import { formatChronology } from '../format-dates.js';
import { yearOf } from '../numbers.js';
import { type CoverDateUnit, issuesAYear, type PublicationPattern } from '../pattern.js';
import { type Chronology, type Designation, designation, type Levels, spread } from '../span.js';
import { coarsen, firstDayOf, isFiner, unitOf } from './calendar.js';
import { Course, edgeKey, type Numbers, type Position, Unsized } from './course.js';
import { isFixed, type Layout, levelsOf, numbersIn } from './layout.js';
import { type Direction, Schedule } from './schedule.js';
import { WinterInDoubt, winterBeginsYear, withWinters } from './winters.js';

/** An issue as it is predicted. */
export interface Stop extends Position {
  readonly alternative?: Levels;
  /** Why its date is not known, though it lies between two issues whose dates are. */
  readonly doubt?: string;
  /** Why it has no date, though its number is sure. */
  readonly undated?: string;
}

/** Where a walk begins or ends: at an issue, at the edge of a volume, or on a day. */
export type Bound = Numbers | number;

const MOST_STEPS = 400_000;

/** What a cover date would have at least, to tell an issue from the next. */
export function unitNeeded(pattern: PublicationPattern): CoverDateUnit {
  const {
    datedBy = 'year',
    published = [],
    omitted = [],
    combined = [],
    calendarChange = [],
  } = pattern;
  const perYear = issuesAYear(pattern) ?? 0;
  if (perYear > 12) return 'day';
  if (datedBy !== 'year' || (perYear <= 1 && published.length < 2)) return datedBy;
  return [...published, ...omitted, ...combined, ...calendarChange].some(({ season }) => season)
    ? 'season'
    : 'month';
}

export class Timeline {
  readonly course: Course;
  readonly layout: Layout;
  readonly pattern: PublicationPattern;
  /** The issues at hand that others can be reckoned from, in their order. */
  private readonly anchors: readonly Stop[];
  private readonly starts = new Map<string, Stop>();
  private readonly ends = new Map<string, Stop>();
  /** Where the last walk ended, so that a list of runs is walked once. */
  private latest?: Stop;
  private steps = 0;
  /** The issues at hand that the pattern has no place for, by their volume. */
  private readonly misfits = new Map<string, Stop>();

  constructor(
    layout: Layout,
    pattern: PublicationPattern,
    examples: readonly Numbers[],
    samples: readonly Designation[],
  ) {
    const counted = layout.filter((level) => !isFixed(level));
    const fitting = samples.flatMap(({ levels, chronology, alternatives }): Stop[] => {
      const numbers = numbersIn(levels, layout);
      const date =
        chronology && pattern.datedBy ? coarsen(chronology, pattern.datedBy) : chronology;
      return numbers?.length ? [{ numbers, date, alternative: alternatives?.[0] }] : [];
    });
    const whole = fitting.filter(({ numbers }) => numbers.length === counted.length);
    const course = new Course(
      counted,
      pattern,
      examples,
      whole.map(({ numbers }) => numbers),
    );
    const issues = whole
      .filter(({ numbers }) => isPlaced(course, numbers))
      .sort((a, b) => course.compare(a.numbers, b.numbers));
    const placed = new Set(issues);
    for (const one of whole) if (!placed.has(one)) this.misfits.set(volumeKey(one), one);
    this.layout = layout;
    this.pattern = withWinters(pattern, issues, !course.isContinuous(1));
    this.course = new Course(
      counted,
      this.pattern,
      examples,
      whole.map(({ numbers }) => numbers),
    );
    const dated = this.withSchedules(issues);
    const starts =
      dated.length > 0 ? [] : fitting.flatMap((one) => this.startOfVolume(one) ?? []).slice(-1);
    const needsNumbers = counted.some((_, at) => at > 0 && course.isContinuous(at));
    const undated = needsNumbers ? issues.map(({ date: _date, ...rest }) => rest) : [];
    this.anchors = [dated, starts, undated].find((list) => list.length > 0) ?? [];
    for (const anchor of dated) {
      this.starts.set(edgeKey(anchor.numbers, 0), anchor);
      this.ends.set(edgeKey(anchor.numbers, 1), anchor);
    }
  }

  get isDated(): boolean {
    return this.anchors[0]?.date !== undefined;
  }

  private scheduleAt({ numbers, date }: Stop): Schedule | undefined {
    // The two years of `v.4/5` are one each.
    const spansYears =
      this.pattern.spansYears ?? (numbers.at(-1)?.includes('/') ? false : undefined);
    return date && Schedule.of({ ...this.pattern, spansYears }, date);
  }

  /** The issues whose dates say which they are, all in the unit of the last. Notes the misfits. */
  private withSchedules(issues: readonly Stop[]): Stop[] {
    const schedules = new Map<CoverDateUnit, Schedule | undefined>();
    const dated = issues.filter((issue) => {
      const { date, numbers } = issue;
      if (!date || (!date.through && this.course.datesTaken(numbers) > 1)) return false;
      if (this.course.asPublished(numbers) !== numbers) return false;
      if (!schedules.has(unitOf(date))) schedules.set(unitOf(date), this.scheduleAt(issue));
      const schedule = schedules.get(unitOf(date));
      if (!schedule || schedule.isPhased || schedule.has(date)) return schedule !== undefined;
      // A holiday may move a day. Another month or season is an issue that was not foreseen.
      if (!date.day && !schedule.isInCombined(date)) this.misfits.set(volumeKey(issue), issue);
      return false;
    });
    const unit = unitOf(dated.at(-1)?.date ?? { year: 0 });
    return dated.filter(({ date }) => date && unitOf(date) === unit);
  }

  /** The first issue of a volume whose year is known, where the pattern says when it begins. */
  private startOfVolume({ numbers, date }: Stop): Stop | undefined {
    const { course, pattern } = this;
    const { calendarChange = [], issuesPerVolume = course.levels[1]?.count } = pattern;
    const isYearly = course.levels[0]?.isYear;
    const year = isYearly ? { year: Number(numbers[0]?.slice(0, 4)) } : date;
    const fillsYear =
      isYearly || (numbers.length === 1 && issuesPerVolume === issuesAYear(pattern));
    const [change = fillsYear ? { month: 1 } : undefined, second] = calendarChange;
    const isLong = (course.levels[1]?.count ?? 0) >= 2 * (issuesAYear(pattern) ?? Infinity);
    if (!year || !change || second || isLong || course.levels.length < 2) return undefined;
    const isWinterFirst = winterBeginsYear(pattern);
    const opensYear = change.month === 1 || change.season === (isWinterFirst ? 'winter' : 'spring');
    if (unitOf(year) !== 'year' && !(opensYear && calendarChange.length > 0)) return undefined;
    // In a volume from July to June, one year alone may be either.
    const isDouble = (year.through ?? year).year > year.year;
    if (opensYear ? isDouble : !(isDouble && numbers.length === 1) && !isYearly) return undefined;
    const unit = unitNeeded(pattern);
    const { month = 1, day = 1, season = isWinterFirst ? 'winter' : 'spring' } = change;
    const parts = {
      year: {},
      quarter: { quarter: Math.ceil(month / 3) },
      season: { season },
      month: { month },
      day: { month, day },
    };
    if ((unit === 'season') !== Boolean(change.season) && change.month !== 1) return undefined;
    const start = { year: year.year, ...parts[unit] };
    const schedule = unit === 'year' ? undefined : Schedule.of(pattern, start);
    if (!schedule || (schedule.isPhased && (unit === 'day' || calendarChange.length === 0)))
      return undefined;
    try {
      const first = course.edgeOf(numbers.slice(0, 1), 1);
      let date: Chronology | undefined = schedule.seek(schedule.calendar.tickOf(start), 1);
      for (let taken = course.datesTaken(first); date && taken > 1; taken--)
        date = spread(date, schedule.step(date, 1));
      return { numbers: first, date, schedule };
    } catch (error) {
      if (error instanceof Uncountable) return undefined;
      throw error;
    }
  }

  /** Another numbering goes on one by one. How it counts a combined issue is not known. */
  private alternativeAfter(from: Stop, to: Position, by: Direction): Levels | undefined {
    const { alternative } = from;
    const [only, other] = alternative ?? [];
    const shown = !other && kindOf(only) === 'number' ? [{ unit: only?.unit }] : undefined;
    const layout = this.pattern.alternativeLevels ?? shown;
    const numbers = alternative && layout && numbersIn(alternative, layout);
    if (!numbers || to.numbers.at(-1)?.includes('/')) return undefined;
    // A lone volume of another series does not change with each issue.
    if (numbers.length === 1 && kindOf(alternative.at(-1)) === 'volume' && from.numbers.length > 1)
      return undefined;
    try {
      const course = new Course(
        layout.filter((level) => !isFixed(level)),
        {},
        [numbers],
        [numbers],
      );
      return levelsOf(course.step({ numbers }, by).numbers, layout);
    } catch (error) {
      if (error instanceof Uncountable) return undefined;
      throw error;
    }
  }

  step(from: Stop, by: Direction, isInside = false): Stop {
    if (++this.steps > MOST_STEPS)
      throw new Uncountable('it is too far from the issues that are known');
    const position = this.course.step(from, by, isInside);
    return {
      ...position,
      alternative: from.alternative && this.alternativeAfter(from, position, by),
    };
  }

  private standing(stop: Stop, bound: Bound): number {
    if (typeof bound !== 'number') return this.course.compare(stop.numbers, bound);
    if (stop.date) return Math.sign(firstDayOf(stop.date, winterBeginsYear(this.pattern)) - bound);
    throw new Uncountable(
      'the dates of its issues are not known; give the frequency, and an issue with its date',
    );
  }

  /** The first known issue between two bounds, or else the nearest before them, or else after. */
  private anchorFor(from: Bound, to: Bound): Stop | undefined {
    const { anchors, latest } = this;
    let [low, high] = [0, anchors.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const anchor = anchors[middle];
      if (anchor && this.standing(anchor, from) < 0) low = middle + 1;
      else high = middle;
    }
    const [before, after] = [anchors[low - 1], anchors[low]];
    const chosen = after && this.standing(after, to) <= 0 ? after : (before ?? after);
    if (!chosen) return undefined;
    const isNearer =
      latest &&
      this.standing(chosen, to) * this.standing(chosen, from) > 0 &&
      this.standing(latest, from) < 0 &&
      (!before || this.course.compare(latest.numbers, before.numbers) > 0);
    return isNearer ? latest : { ...chosen, schedule: chosen.schedule ?? this.scheduleAt(chosen) };
  }

  private isLast(stop: Stop, bound: Bound, by: Direction, isInside: boolean): boolean {
    const standing = this.standing(stop, bound) * by;
    if (standing !== 0 || typeof bound === 'number') return standing >= 0;
    return (
      bound.length === stop.numbers.length || this.course.turn(stop, by, isInside) < bound.length
    );
  }

  /** Goes on from a known issue that the walk has reached. If they disagree, those between are in doubt. */
  private meet(stop: Stop, since: Stop[]): Stop {
    const [first, last] = [
      this.starts.get(edgeKey(stop.numbers, 0)),
      this.ends.get(edgeKey(stop.numbers, 1)),
    ];
    const { date, schedule } = stop;
    const known = first ?? last;
    if (!known?.date || !date || !schedule) return stop;
    const isAsKnown =
      (!first?.date || schedule.isSame(first.date, date, 'tickOf')) &&
      (!last?.date ||
        schedule.isSame(last.date, date, 'lastTickOf') ||
        (last === first && !last.date.through));
    const isAlternativeWrong =
      last?.alternative && last.alternative.at(-1)?.number !== stop.alternative?.at(-1)?.number;
    const isEarly = first?.date && !schedule.isSame(first.date, date, 'tickOf');
    const doubt = `${quote(known.numbers.join(':'))} is dated ${quote(formatChronology(known.date))}, where the pattern has ${quote(formatChronology(date))}`;
    for (const [at, earlier] of since.entries()) {
      if (isEarly) since[at] = { ...earlier, date: undefined, alternative: undefined, doubt };
      else if (isAlternativeWrong) since[at] = { ...earlier, alternative: undefined };
    }
    if (isAsKnown) return { ...stop, alternative: last?.alternative ?? stop.alternative };
    return { ...known, schedule: this.scheduleAt(known) ?? schedule };
  }

  private walkFrom(start: Stop, from: Bound, to: Bound, isInside: boolean): Stop[] {
    const isWithin = (stop: Stop): boolean =>
      this.standing(stop, from) >= 0 && this.standing(stop, to) <= 0;
    const stops: Stop[] = [];
    for (let stop = start; !this.isLast(stop, from, -1, isInside); stops.push(stop))
      stop = this.step(stop, -1, isInside);
    stops.reverse().push(start);
    let [stop, since]: [Stop, Stop[]] = [start, []];
    while (!this.isLast(stop, to, 1, isInside)) {
      const predicted = this.step(stop, 1, isInside);
      stop = this.starts.size > 1 ? this.meet(predicted, since) : predicted;
      since.push(stop);
      if (stops.length + since.length > MOST_ISSUES)
        throw new Uncountable(`it has more than ${MOST_ISSUES} issues`);
      if (stop === predicted) continue;
      for (const one of since) stops.push(one);
      since = [];
    }
    const within = stops.concat(since).filter(isWithin);
    for (const one of this.misfits.size > 0 ? within : []) {
      const misfit = this.misfits.get(volumeKey(one));
      if (!misfit) continue;
      const name = quote(formatStatement({ from: this.designationOf(misfit) }));
      throw new Uncountable(`${name} is outside the pattern, whose volume has no such issue`);
    }
    this.latest = within.at(-1)?.date ? within.at(-1) : undefined;
    return within;
  }

  /** The issues from one bound to another. */
  walk(from: Bound, to: Bound): Stop[] {
    const anchor = this.anchorFor(from, to);
    const depth = this.course.levels.length;
    const areIssues =
      typeof from !== 'number' &&
      typeof to !== 'number' &&
      from.length === depth &&
      to.length === depth;
    const isOneVolume = areIssues && this.course.compare(from.slice(0, -1), to) === 0;
    for (const bound of [from, to]) if (typeof bound !== 'number') this.course.check(bound);
    if (areIssues && this.course.compare(from, to) > 0) throw new Uncountable('it runs backwards');
    let doubt: string | undefined;
    if (anchor) {
      const isInside = isOneVolume && this.course.compare(from.slice(0, -1), anchor.numbers) === 0;
      try {
        return this.walkFrom(anchor, from, to, isInside);
      } catch (error) {
        // The numbers may be known without the dates.
        if (error instanceof WinterInDoubt && typeof to !== 'number') doubt = error.message;
        if (!(error instanceof Unsized || doubt) || typeof from === 'number') throw error;
      }
    }
    if (typeof from === 'number')
      throw new Uncountable('the numbers of its issues are not known; give one with its date');
    const numbers = this.course.asPublished(this.course.edgeOf(from, 1));
    const stops = this.walkFrom({ numbers }, from, to, isOneVolume);
    return doubt ? stops.map((stop) => ({ ...stop, undated: doubt })) : stops;
  }

  designationOf({ numbers, date, alternative }: Stop): Designation {
    const levels = levelsOf(numbers, this.layout);
    const { datedBy } = this.pattern;
    const shown = date && datedBy && isFiner(unitOf(date), datedBy) ? coarsen(date, datedBy) : date;
    return designation(levels, shown ?? yearOf(levels), alternative && [alternative]);
  }
}

function volumeKey({ numbers }: Stop): string {
  return edgeKey(numbers.slice(0, 1), 0);
}

function isPlaced(course: Course, numbers: Numbers): boolean {
  try {
    course.check(numbers);
    return true;
  } catch (error) {
    if (error instanceof Uncountable) return false;
    throw error;
  }
}
