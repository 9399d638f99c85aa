import { refusal } from '../error.js';
import { quote } from '../wording.js';
import { isIndex } from './captions.js';
import { countRun, MOST_ISSUES, type PublicationPattern, Uncountable } from './counting.js';
import { formatStatement } from './format.js';
import { yearOf } from './numbers.js';
import { spansIn } from './parse.js';
import {
  type Chronology,
  type Designation,
  designation,
  isSameDate,
  type Level,
  type Span,
  type Statement,
} from './span.js';

type Levels = readonly Level[];

/** How many years or months a date is from the start of the era. */
function stepsTo(date: Chronology | undefined, isMonthly: boolean): number {
  const plain = date && { year: date.year, ...(isMonthly && { month: date.month ?? 1 }) };
  if (!plain || !isSameDate(date, plain)) {
    throw new Uncountable(`its ends are not single ${isMonthly ? 'months' : 'years'}`);
  }
  return isMonthly ? plain.year * 12 + (plain.month ?? 1) - 1 : plain.year;
}

/** A year of a monthly runs from January to December. */
function atMonth(date: Chronology | undefined, month: number): Chronology | undefined {
  return date && isSameDate(date, { year: date.year }) ? { ...date, month } : date;
}

function countDates(from: Designation, to: Designation, pattern: PublicationPattern): Span[] {
  const isMonthly = pattern.frequency === 'monthly';
  const first = isMonthly ? atMonth(from.chronology, 1) : from.chronology;
  const last = isMonthly ? atMonth(to.chronology, 12) : to.chronology;
  if (isSameDate(first, last)) return [{ from }];
  if (!isMonthly && pattern.frequency !== 'annual') {
    throw new Uncountable('it has only dates; give the frequency, "annual" or "monthly"');
  }
  const [low, high] = [stepsTo(first, isMonthly), stepsTo(last, isMonthly)];
  if (high < low) throw new Uncountable('it runs backwards');
  if (high - low >= MOST_ISSUES) throw new Uncountable(`it has more than ${MOST_ISSUES} issues`);
  return Array.from({ length: high - low + 1 }, (_, index) => {
    const step = low + index;
    const date = isMonthly
      ? { year: Math.floor(step / 12), month: (step % 12) + 1 }
      : { year: step };
    return { from: designation([], date) };
  });
}

/** The date of an issue inside a run, where the dates of the ends leave no doubt. */
function sharedDate(first?: Chronology, last?: Chronology): Chronology | undefined {
  if (isSameDate(first, last)) return first;
  return first && first.year === (last?.through ?? last)?.year ? { year: first.year } : undefined;
}

/** The issues of each numbering, the main one first. Another that cannot be counted has none. */
function countNumberings(
  from: Designation,
  to: Designation,
  pattern: PublicationPattern,
): Levels[][] {
  const others = (from.alternatives ?? []).map((first, index) => {
    const last = to.alternatives?.[index];
    try {
      return last ? countRun(first, last, {}) : [];
    } catch (error) {
      if (error instanceof Uncountable) return [];
      throw error;
    }
  });
  const main = countRun(from.levels, to.levels, pattern);
  const [only] = main;
  const [other = []] = others;
  // In `v.23=no.89-92` it is the other numbering that has the issues.
  return [only && main.length === 1 && other.length > 1 ? other.map(() => only) : main, ...others];
}

function expandSpan(span: Span, pattern: PublicationPattern): Span[] {
  const { from, to = from } = span;
  if (span.open) throw new Uncountable('it has no end');
  if (isIndex(from.levels)) return [span];
  if (from.levels.length === 0 && to.levels.length === 0) return countDates(from, to, pattern);
  const [issues = [], ...others] = countNumberings(from, to, pattern);
  if (issues.length === 1 && issues[0]?.length === from.levels.length) return [span];
  const inStep = others.filter((other) => other.length === issues.length);
  const shared = sharedDate(from.chronology, to.chronology);
  return issues.map((levels, index) => {
    const end = index === 0 ? from : index === issues.length - 1 ? to : undefined;
    const own = end?.levels.length === levels.length ? end.chronology : undefined;
    const alternatives = inStep.map((other) => other[index] ?? []);
    return { from: designation(levels, own ?? shared ?? yearOf(levels), alternatives) };
  });
}

/**
 * One span for each piece of a statement. An index stays whole, whatever it covers. Throws a
 * `BibwireError` for a range that cannot be counted.
 */
export function expandStatement(statement: Statement, pattern: PublicationPattern = {}): Span[] {
  let count = 0;
  return spansIn(statement).flatMap((span) => {
    try {
      const pieces = expandSpan(span, pattern);
      count += pieces.length;
      if (count > MOST_ISSUES) throw new Uncountable(`it makes more than ${MOST_ISSUES} issues`);
      return span.note ? pieces.map((piece) => ({ ...piece, note: span.note })) : pieces;
    } catch (error) {
      if (!(error instanceof Uncountable)) throw error;
      const message = `${quote(formatStatement(span))} cannot be counted: ${error.message}.`;
      throw refusal('invalid-value', message);
    }
  });
}
