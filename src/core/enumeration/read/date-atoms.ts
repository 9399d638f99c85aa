import { isYear, laterYear } from '../numbers.js';
import type { Cursor } from './cursor.js';
import { findPeriod, type Period } from './date-words.js';

/** A year, a part of a year or a day, with the mark that stood before it. */
export interface Atom {
  readonly year?: number;
  readonly period?: Period;
  readonly day?: number;
  /** The month was given as a number. */
  readonly isNumeric?: true;
  readonly mark?: string;
}

const DAY_ENDINGS: readonly string[] = ['st', 'nd', 'rd', 'th', 'er', 'o'];
const FILLERS: readonly string[] = ['de', 'of'];

/** How many tokens a number has that could be a day, as `3rd` has two. */
function dayLength(cursor: Cursor, ahead: number): number {
  const [token, next] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
  if (token.kind !== 'digits' || token.text.length > 2) return 0;
  return next.isJoined && DAY_ENDINGS.includes(next.lower) ? 2 : 1;
}

/** Whether a day comes before its month here: `3 May`, `23/30 Dec.`, `1st of June`. */
export function seesDay(cursor: Cursor): boolean {
  let ahead = dayLength(cursor, 0);
  if (ahead === 0) return false;
  if (['/', '-'].includes(cursor.peek(ahead).text) && dayLength(cursor, ahead + 1) > 0) {
    ahead += 1 + dayLength(cursor, ahead + 1);
  }
  if (FILLERS.includes(cursor.peek(ahead).lower)) ahead++;
  return findPeriod(cursor.peek(ahead).lower)?.month !== undefined;
}

function readPeriod(cursor: Cursor): Atom | undefined {
  const next = cursor.peek(1);
  if (cursor.sees('q') && /^[1-4]$/.test(next.text)) {
    cursor.pass(2);
    return { period: { quarter: Number(next.text) } };
  }
  const period = findPeriod(cursor.peek().lower);
  if (period) cursor.pass();
  return period && { period };
}

/** A number of one or two digits is a day, a month or a year, by what stands around it. */
function readShortNumber(cursor: Cursor, mark?: string, before?: Atom): Atom | undefined {
  const length = dayLength(cursor, 0);
  if (length === 0 || mark === ',') return undefined;
  const digits = cursor.peek().text;
  const goesOn = mark === '/' || mark === '-';
  const followsMonth = before?.period?.month !== undefined && !goesOn;
  if (followsMonth || (before?.day !== undefined && goesOn) || seesDay(cursor)) {
    cursor.pass(length);
    return { day: Number(digits) };
  }
  if ((before?.year !== undefined && mark === ':') || (before?.isNumeric && goesOn)) {
    cursor.pass();
    return { period: { month: Number(digits) }, isNumeric: true };
  }
  if (before?.year === undefined || !goesOn) return undefined;
  const year = laterYear(before.year, digits);
  if (!year) throw cursor.refuse('the number may be a month or a year; write it in full');
  cursor.pass();
  return { year };
}

function readAtom(cursor: Cursor, mark?: string, before?: Atom): Atom | undefined {
  if (isYear(cursor.peek().text)) return { year: Number(cursor.pass()) };
  return readPeriod(cursor) ?? readShortNumber(cursor, mark, before);
}

/** A comma is inside `May 3, 2004` and `2004, May`. Any other begins the next item of a list. */
function allowsComma(atoms: readonly Atom[], next: Atom): boolean {
  const before = atoms.at(-1);
  if (next.year === undefined) return atoms.length === 1 && before?.year !== undefined;
  return atoms[0]?.year === undefined && before?.year === undefined;
}

function readNext(cursor: Cursor, atoms: readonly Atom[]): Atom | undefined {
  if (atoms.length === 0) return readAtom(cursor);
  cursor.take(...FILLERS);
  const mark = cursor.takeDash() ? '-' : cursor.take('/', '&', ':', ',')?.replace('&', '/');
  const atom = readAtom(cursor, mark, atoms.at(-1));
  return atom && (mark !== ',' || allowsComma(atoms, atom)) ? { ...atom, mark } : undefined;
}

/** Two ends, each a combined date with its day. */
const MOST_ATOMS = 12;

/** The words and numbers of one date or one range of dates. */
export function readAtoms(cursor: Cursor): Atom[] {
  const atoms: Atom[] = [];
  while (atoms.length < MOST_ATOMS) {
    const atom = cursor.attempt(() => readNext(cursor, atoms));
    if (!atom) break;
    atoms.push(atom);
  }
  return atoms;
}
