import { BibwireError, refusal } from '../error.js';
import { type IssueCode, valueIssue } from '../issues.js';
import { describeValue, quote } from '../wording.js';
import { Cursor, Unreadable } from './read/cursor.js';
import { respell } from './read/respell.js';
import { readSpans } from './read/spans.js';
import type { Designation, Span, Statement, StatementResult } from './span.js';
import { meaningOf, writeSpans } from './write.js';

const LONGEST_STATEMENT = 20_000;

/** Remarks on a copy. Anything else in square brackets is numbering that a cataloguer supplied. */
const NOTE =
  /^(?:incomplete|imperfect|lack(?:s|ing)|missing|want(?:s|ing)|damaged|plates?|text|atlas|maps?|pp?|pg|reprint|microfi(?:lm|che)|(?:un)?bound)(?!\p{L})/iu;

/** Takes the remarks off the end of a statement. */
function splitNotes(text: string): readonly [rest: string, notes: string[]] {
  const notes: string[] = [];
  let rest = text;
  while (rest.endsWith(']')) {
    const start = rest.lastIndexOf('[');
    const note = rest.slice(start + 1, -1).trim();
    if (start < 1 || !NOTE.test(note) || note.includes(']')) break;
    notes.push(note);
    rest = rest.slice(0, start).trimEnd();
  }
  return [rest, notes.reverse()];
}

function withoutBrackets(text: string): string {
  const bare = text.replace(/\[([^[\]]*)\]/g, ' $1 ');
  if (/[[\]]/.test(bare)) throw new Unreadable('its square brackets are not in pairs');
  return bare.trim();
}

function read(text: string): Span[] {
  const [rest, notes] = splitNotes(respell(text));
  // `//` says that a serial has ceased, and so only that the last range is closed.
  const spans = readSpans(new Cursor(withoutBrackets(rest.replace(/\/\/$/, ''))));
  const note = notes.join('; ');
  // Nothing says which item of a list a remark is about.
  return note ? spans.map((span) => ({ ...span, note })) : spans;
}

/** A reading that has no text of its own is one that the grammar has pieced together wrongly. */
function readSurely(text: string): Span[] {
  const spans = read(text);
  const written = writeSpans(spans);
  try {
    if (written === text || meaningOf(read(written)) === meaningOf(spans)) return spans;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
  throw new Unreadable(
    `it is not clear how its parts belong together, which may be as in ${quote(written)}`,
  );
}

function failure(code: IssueCode, message: string, found?: string): StatementResult {
  return { ok: false, issues: [{ ...valueIssue(code, message), ...(found && { found }) }] };
}

/**
 * Reads enumeration and chronology as staff and catalogues write them, such as
 * `v.12:no.3(2004:Mar.)`. It refuses what it cannot read whole, and never throws.
 */
export function parseStatement(text: string): StatementResult {
  if (typeof text !== 'string') {
    return failure('invalid-value', `A statement must be a string, not ${describeValue(text)}.`);
  }
  if (text.length > LONGEST_STATEMENT) {
    return failure('limit', `The statement is longer than ${LONGEST_STATEMENT} characters.`);
  }
  if (text.trim() === '') return failure('empty-input', 'The statement is empty.');
  try {
    return { ok: true, value: readSurely(text) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const message = `The statement ${quote(text)} cannot be read: ${error.message}.`;
    return failure('invalid-value', message, text);
  }
}

export function isDesignation(value: unknown): value is Designation {
  return (
    typeof value === 'object' && value !== null && 'levels' in value && Array.isArray(value.levels)
  );
}

export function isSpan(value: unknown): value is Span {
  return (
    typeof value === 'object' && value !== null && 'from' in value && isDesignation(value.from)
  );
}

/** The spans of a statement in any of its forms. Throws a `BibwireError` for unreadable text. */
export function spansIn(statement: Statement): readonly Span[] {
  if (typeof statement === 'object' && statement !== null) {
    const items: readonly unknown[] = [statement].flat();
    if (items.every(isSpan)) return items;
    const odd = describeValue(items.find((item) => !isSpan(item)));
    throw refusal(
      'invalid-value',
      `A statement is text, a span or an array of spans, and ${odd} is no span.`,
    );
  }
  const result = parseStatement(statement);
  if (!result.ok) throw new BibwireError(result.issues);
  return result.value;
}
