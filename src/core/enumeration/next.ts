import { refusal } from '../error.js';
import { quote } from '../wording.js';
import { isPage } from './captions.js';
import { Uncountable } from './counting.js';
import { formatStatement } from './format.js';
import { spansIn } from './parse.js';
import { checkPattern, type PublicationPattern } from './pattern.js';
import { coarsen } from './prediction/calendar.js';
import { ownSchedule } from './prediction/dated-issues.js';
import { endsOfSpan, Timelines } from './prediction/timelines.js';
import { type Designation, designation, type Span, type Statement } from './span.js';

function following(
  issue: Designation,
  spans: readonly Span[],
  pattern: PublicationPattern,
): Designation {
  const { levels, chronology } = issue;
  if (levels.some(isPage)) throw new Uncountable('pages name no issue');
  if (chronology && levels.every(({ number }) => number === undefined)) {
    const schedule = ownSchedule(chronology, pattern);
    if (!schedule) throw new Uncountable('the pattern does not give the dates of its issues');
    return designation(levels, schedule.step(coarsen(chronology, schedule.calendar.unit), 1));
  }
  const { timeline, from } = new Timelines(pattern, spans).of(levels, levels) ?? {};
  if (!timeline || !from?.length)
    throw new Uncountable('it does not have the levels of the pattern');
  const stop = timeline.walk(from, from).at(-1);
  if (!stop) throw new Uncountable('the pattern does not have it');
  const isIssue = from.length === stop.numbers.length;
  const last = isIssue ? { ...stop, numbers: from, alternative: issue.alternatives?.[0] } : stop;
  return timeline.designationOf(timeline.step(last, 1));
}

/**
 * The issue that follows one, or follows the last of a statement. It has a date where the pattern
 * gives one. Throws a `BibwireError` where the answer would be a guess.
 */
export function nextIssue(issue: Statement, pattern: PublicationPattern): Span {
  checkPattern(pattern);
  const spans = spansIn(issue);
  const span = spans.at(-1);
  const last = span && endsOfSpan(span).at(-1);
  if (!span || !last) throw refusal('empty-input', 'The statement is empty.');
  try {
    if (span.open) throw new Uncountable('it has no end');
    if (span.ambiguous) throw new Uncountable('it reads two ways');
    return { from: following(last, spans, pattern) };
  } catch (error) {
    if (!(error instanceof Uncountable)) throw error;
    throw refusal(
      'invalid-value',
      `The issue after ${quote(formatStatement(span))} is not known: ${error.message}.`,
    );
  }
}
