// How the numbers of a serial go on from one issue to the next.
import { quote } from '../../wording.js';
import { Uncountable } from '../counting.js';
import { formatChronology } from '../format-dates.js';
import { endsOf, isYear, ordinalOf, singlesOf } from '../numbers.js';
import {
  issuesAYear,
  type PatternLevel,
  type PublicationPattern,
  type RecurringDate,
} from '../pattern.js';
import { type Chronology, spread } from '../span.js';
import { firstDayOf, lastDayOf } from './calendar.js';
import {
  countedNumbers,
  isDoubleYear,
  issuesOfVolume,
  type LevelNumbers,
  listedNumbers,
  type Place,
  seekNumber,
} from './level-numbers.js';
import type { Direction, Schedule } from './schedule.js';
import { winterBeginsYear } from './winters.js';

/** The numbers of the levels that count, the highest first. A volume has fewer than an issue. */
export type Numbers = readonly string[];

export interface Position {
  readonly numbers: Numbers;
  readonly date?: Chronology;
  /** Gives the dates that follow `date`. */
  readonly schedule?: Schedule;
}

/** The pattern does not say where a volume ends. */
export class Unsized extends Uncountable {}

const LONGEST_VOLUME = 5000;

/** It is known once the issues at hand have both a volume's first place and a volume's last. */
function shiftShown(samples: readonly Numbers[], count = 0): number {
  let [least, most] = [Infinity, -Infinity];
  for (const numbers of samples) {
    const [volume = 0, number = 0] = numbers.map((one) => ordinalOf(one).value);
    const place = number - (volume - 1) * count;
    [least, most] = [Math.min(least, place), Math.max(most, place)];
  }
  return most - least === count - 1 ? least - 1 : 0;
}

export class Course {
  readonly levels: readonly PatternLevel[];
  private readonly pattern: PublicationPattern;
  private readonly examples: readonly Numbers[];
  private readonly known = new Map<string, LevelNumbers>();
  private readonly continuities: readonly PatternLevel['continuity'][];
  /** How far continuous numbers are from what they would be, had every volume had its count. */
  private readonly shift: number;

  /** `examples` show how numbers are spelt, and `samples` whether they begin again. */
  constructor(
    levels: readonly PatternLevel[],
    pattern: PublicationPattern,
    examples: readonly Numbers[],
    samples: readonly Numbers[],
  ) {
    this.levels = levels;
    this.pattern = pattern;
    this.examples = examples;
    this.continuities = levels.map(
      (level, at) => level.continuity ?? this.continuityShown(level, at, samples),
    );
    this.shift = shiftShown(samples, levels[1]?.count);
  }

  /** A number too high for one volume goes on. A low one in a later volume has begun again. */
  private continuityShown(
    level: PatternLevel,
    at: number,
    samples: readonly Numbers[],
  ): PatternLevel['continuity'] {
    const { issuesPerVolume, calendarChange = [] } = this.pattern;
    if (at === 0) return 'continuous';
    if (level.published || (at === 1 && issuesPerVolume !== undefined)) return 'restarts';
    const perVolume =
      (issuesAYear(this.pattern) ?? Number.NaN) / Math.max(calendarChange.length, 1);
    const most = level.count ?? perVolume;
    const valuesAt = (index: number): number[] =>
      samples.map((one) => ordinalOf(one[index] ?? '0').value);
    if (valuesAt(at).some((value) => value > most + (most > 24 ? 2 : 0))) return 'continuous';
    return most > 0 && valuesAt(at - 1).some((value) => value > 1) ? 'restarts' : undefined;
  }

  isContinuous(at: number): boolean {
    return this.continuities[at] === 'continuous';
  }

  private numbersAt(at: number, [volume = '']: Numbers): LevelNumbers {
    const { issuesPerVolume } = this.pattern;
    const isOfVolume = at === 1 && issuesPerVolume !== undefined;
    const key =
      isOfVolume && typeof issuesPerVolume === 'function' ? `${at} ${volume}` : String(at);
    let numbers = this.known.get(key);
    if (numbers) return numbers;
    const level = this.levels[at] ?? {};
    const examples = this.examples.flatMap((one) => one[at] ?? []);
    if (at > 0 && this.isContinuous(at) && (level.published ?? level.omitted ?? level.combined)) {
      throw new Uncountable(
        'its numbers go on from volume to volume, so it is not known which are omitted or combined',
      );
    }
    if (isOfVolume) numbers = issuesOfVolume(volume, level, examples, this.pattern);
    else
      numbers = level.published ? listedNumbers(level.published) : countedNumbers(level, examples);
    this.known.set(key, numbers);
    return numbers;
  }

  private placeAt(at: number, numbers: Numbers): Place {
    const [number = '', level] = [numbers[at], this.numbersAt(at, numbers)];
    const place = level.placeOf(number);
    // `2024/25` and `2025/26` share a year, and are two volumes.
    if (place) return at === 0 && isDoubleYear(number) ? [place[0], place[0]] : place;
    throw new Uncountable(
      at === 0
        ? `the numbers around ${quote(number)} are not known`
        : `by the pattern, its volume has no issue ${quote(number)}`,
    );
  }

  /** A year of weeks or days may have an issue or two more than the usual, or fewer. */
  private slackOf(size: number): number {
    const isByCalendar = this.pattern.calendarChange?.length || this.levels[0]?.isYear;
    return isByCalendar && (issuesAYear(this.pattern) ?? 0) > 24 ? 2 + Math.floor(size / 50) : 0;
  }

  /** Refuses numbers that the pattern has no place for. */
  check(numbers: Numbers): void {
    for (const [at, number] of numbers.entries()) {
      const [[, high], { size = Infinity }] = [
        this.placeAt(at, numbers),
        this.numbersAt(at, numbers),
      ];
      if (this.isContinuous(at) || high <= size + this.slackOf(size)) continue;
      throw new Uncountable(`by the pattern, its volume has no issue ${quote(number)}`);
    }
  }

  /** Where the pattern has `7/8`, the issue 7 is that one. */
  asPublished(numbers: Numbers): Numbers {
    const at = numbers.length - 1;
    if (numbers[at]?.includes('/')) return numbers;
    const whole = this.numbersAt(at, numbers).at(this.placeAt(at, numbers)[0]);
    return whole?.includes('/') ? numbers.with(at, whole) : numbers;
  }

  /** The order of two positions, as far as both have levels. Numbers that overlap are equal. */
  compare(a: Numbers, b: Numbers): number {
    for (let at = 0; at < Math.min(a.length, b.length); at++) {
      if (a[at] === b[at]) continue;
      const [ours, theirs] = [this.placeAt(at, a), this.placeAt(at, b)];
      if (ours[1] < theirs[0]) return -1;
      if (ours[0] > theirs[1]) return 1;
    }
    return 0;
  }

  private unsized(): Unsized {
    return new Unsized(
      'it is not known where a volume ends; give issuesPerVolume, or a calendarChange and an issue with its date',
    );
  }

  private isAtEnd(at: number, numbers: Numbers, by: Direction): boolean {
    const [[low, high], level] = [this.placeAt(at, numbers), this.numbersAt(at, numbers)];
    const { size } = level;
    if (!this.isContinuous(at) && by < 0) return seekNumber(level, low - 1, -1) === undefined;
    if (size === undefined) throw this.unsized();
    if (!this.isContinuous(at)) return seekNumber(level, high + 1, 1, size) === undefined;
    // Only a count that has held since a known point says where in its volume a number stands.
    const shift = at === 1 ? this.shift : 0;
    if (Math.ceil((high - shift) / size) !== this.placeAt(at - 1, numbers)[1]) throw this.unsized();
    return (by > 0 ? high - shift : low - shift - 1) % size === 0;
  }

  private changesOf({ numbers, date }: Position): readonly RecurringDate[] {
    const { calendarChange = [] } = this.pattern;
    const isYearly = isYear(numbers[0]) && Number(numbers[0]) === date?.year;
    return calendarChange.length === 0 && isYearly ? [{ month: 1 }] : calendarChange;
  }

  /** Whether a volume begins between two dates. Undefined where the calendar does not tell. */
  private isChangeBetween(from: Position, other: Chronology | undefined): boolean | undefined {
    const changes = this.changesOf(from);
    if (!from.date || !other || changes.length === 0 || this.levels.length < 2) return undefined;
    // A month does not tell which season is meant, nor a season which month.
    const isAlike = changes.every(({ season, month }) =>
      other.season ? season || month === 1 : !season,
    );
    // A volume of several years does not end at every change.
    const years = (this.levels[1]?.count ?? 0) / (issuesAYear(this.pattern) ?? Infinity);
    if (!isAlike || years >= 2) return undefined;
    const isWinterFirst = winterBeginsYear(this.pattern);
    const [a, b] = [from.date, other]
      .map((date) => ({
        year: date.year,
        first: firstDayOf(date, isWinterFirst),
        last: date.through && !date.season ? lastDayOf(date) : firstDayOf(date, isWinterFirst),
      }))
      .sort((one, two) => one.first - two.first);
    if (!a || !b) return undefined;
    const days = Array.from({ length: b.year - a.year + 2 }, (_, at) => a.year + at).flatMap(
      (year) =>
        changes.map(({ season, month, day }) =>
          firstDayOf({ year, season, month, day: other.day && day }, isWinterFirst),
        ),
    );
    // A combined issue that lies across the change may be in either volume.
    const isAcross = days.some((day) =>
      [a, b].some(({ first, last }) => day > first && day <= last),
    );
    if (isAcross && this.numbersAt(1, from.numbers).size !== undefined) return undefined;
    return days.some((day) => day > a.first && day <= b.first);
  }

  /** Whether the calendar, and so the dates, decide where a volume ends. */
  goesByCalendar(position: Position): boolean {
    return this.levels.length > 1 && this.changesOf(position).length > 0;
  }

  private disagreement({ numbers, date }: Position): Uncountable {
    const issue = quote(`${numbers.join(':')}(${date ? formatChronology(date) : ''})`);
    return new Uncountable(
      `at ${issue}, the pattern's count of issues and its calendar change disagree`,
    );
  }

  /** The highest level that changes in a step. `isInside`: the volume is known to go on. */
  turn(from: Position, by: Direction, isInside = false): number {
    const { numbers } = from;
    const lowest = numbers.length - 1;
    const other =
      this.goesByCalendar(from) && from.date ? from.schedule?.step(from.date, by) : undefined;
    const isChange = this.isChangeBetween(from, other);
    let at = lowest;
    try {
      const top = isChange !== undefined && this.isContinuous(1) ? 1 : 0;
      while (at > top && this.isAtEnd(at, numbers, by)) at--;
      if (top === 1) return isChange ? 0 : at;
    } catch (error) {
      if (!(error instanceof Unsized)) throw error;
      if (isChange || (isChange === false && at === 1)) return isChange ? 0 : 1;
      if (isInside) return lowest;
      throw error;
    }
    if (isChange === undefined || isChange === (at === 0) || (by < 0 && at === 0)) return at;
    const [{ size = 0 }, [, high]] = [this.numbersAt(1, numbers), this.placeAt(1, numbers)];
    const slack = this.slackOf(size);
    const isShortFirstVolume = isChange && this.placeAt(0, numbers)[1] === 1;
    const isNear = slack > 0 && (isChange ? size - high <= slack : high - size < slack);
    if (by > 0 && (isShortFirstVolume || isNear)) return isChange ? 0 : 1;
    throw this.disagreement(from);
  }

  /** The first or the last issue of a volume, where its numbers begin again. */
  edgeOf(above: Numbers, by: Direction): Numbers {
    const numbers = [...above];
    while (numbers.length < this.levels.length)
      numbers.push(this.edgeAt(numbers.length, numbers, by));
    return numbers;
  }

  private edgeAt(at: number, numbers: Numbers, by: Direction): string {
    const level = this.numbersAt(at, numbers);
    if (this.continuities[at] !== 'restarts' && (by < 0 || this.placeAt(0, numbers)[0] !== 1)) {
      const fault = this.isContinuous(at)
        ? 'its numbers go on from volume to volume, and no issue shows where they stand'
        : 'it is not known whether its numbers begin again in each volume';
      throw new Uncountable(fault);
    }
    const number =
      by > 0 ? seekNumber(level, 1, 1) : level.size && seekNumber(level, level.size, -1);
    if (number) return number;
    throw this.unsized();
  }

  /** `2004/05` is followed by `2005/06` where a volume is known to last one year, and not two. */
  private yearsAfter(number: string, by: Direction): string | undefined {
    const [first = 0, last = 0] = endsOf(number).map(Number);
    const { spansYears, issuesPerVolume = this.levels[1]?.count } = this.pattern;
    const isYearly =
      spansYears ||
      (issuesPerVolume !== undefined && issuesPerVolume === issuesAYear(this.pattern)) ||
      this.examples.some(
        ([one = '']) => isDoubleYear(one) && Number(endsOf(one)[0]) === first + by,
      );
    if (!isYearly || last !== first + 1) return undefined;
    return `${first + by}/${String(last + by).slice(number.length === 7 ? 2 : 0)}`;
  }

  private moved(at: number, from: Numbers, into: Numbers, by: Direction): string {
    const [low, high] = this.placeAt(at, from);
    const number =
      at === 0 && isDoubleYear(from[0] ?? '')
        ? this.yearsAfter(from[0] ?? '', by)
        : seekNumber(this.numbersAt(at, into), by > 0 ? high + 1 : low - 1, by);
    if (number) return number;
    throw new Uncountable(
      `the number ${by > 0 ? 'after' : 'before'} ${quote(from[at] ?? '')} is not known`,
    );
  }

  /** The last number of the volume that ends at a date, by counting its dates. */
  private lastByCalendar(volume: Numbers, end: Position): string | undefined {
    let position: Position = { ...end, numbers: this.edgeOf(volume, 1) };
    for (let count = 0; position.date && count < LONGEST_VOLUME; count++) {
      const date = position.schedule?.step(position.date, -1);
      if (this.isChangeBetween(position, date) !== false) return position.numbers[1];
      const numbers = position.numbers.with(1, this.moved(1, position.numbers, volume, 1));
      position = { ...position, date, numbers };
    }
    return undefined;
  }

  /** How many dates a combined number takes, where the pattern combines numbers and not dates. */
  datesTaken(numbers: Numbers): number {
    const { published = [], omitted = [], combined = [] } = this.pattern;
    const at = numbers.length - 1;
    if (!numbers[at]?.includes('/') || published.length + omitted.length + combined.length > 0)
      return 1;
    const level = this.numbersAt(at, numbers);
    const pieces = new Set(
      Array.from({ length: level.size ?? 0 }, (_, place) => level.at(place + 1) ?? []).flat(),
    );
    const perYear = issuesAYear(this.pattern) ?? Number.NaN;
    const fillsYears =
      pieces.size > 0 && (perYear % pieces.size === 0 || pieces.size % perYear === 0);
    return fillsYears || isDoubleYear(numbers[at]) ? 1 : singlesOf(numbers[at]).length;
  }

  step(from: Position, by: Direction, isInside = false): Position {
    const { schedule } = from;
    const turn = this.turn(from, by, isInside);
    let date = from.date && schedule?.step(from.date, by);
    const numbers = from.numbers.slice(0, Math.max(turn, 0));
    for (let at = numbers.length; at < from.numbers.length; at++) {
      const { size } = at > turn ? this.numbersAt(at, numbers) : {};
      const isCounted =
        by < 0 &&
        at === 1 &&
        turn === 0 &&
        from.numbers.length === 2 &&
        date &&
        this.goesByCalendar(from) &&
        (!size || this.slackOf(size) > 0);
      if (at === turn || this.isContinuous(at))
        numbers.push(this.moved(at, from.numbers, numbers, by));
      else
        numbers.push(
          (isCounted && this.lastByCalendar(numbers, { ...from, date })) ||
            this.edgeAt(at, numbers, by),
        );
    }
    for (let taken = this.datesTaken(numbers); date && schedule && taken > 1; taken--) {
      const more = schedule.step(date, by);
      date = by > 0 ? spread(date, more) : spread(more, date);
    }
    const position = { numbers, date, schedule };
    if (by < 0 && turn === 0 && this.isChangeBetween(from, date) === false)
      throw this.disagreement(from);
    return position;
  }
}

/** The first or the last single number of each level, as one text. */
export function edgeKey(numbers: Numbers, end: 0 | 1): string {
  return numbers.map((number) => JSON.stringify(ordinalOf(endsOf(number)[end]))).join();
}
