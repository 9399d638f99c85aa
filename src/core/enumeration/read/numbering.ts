import { isBare, isExtra, kindOf } from '../captions.js';
import { endsOf, fromRoman, isInOrder } from '../numbers.js';
import type { Level } from '../span.js';
import { inFull, readChain } from './chain.js';
import type { Cursor } from './cursor.js';

/** The levels of a piece, or of both ends of a run. */
export interface Numbering {
  readonly first: readonly Level[];
  readonly last?: readonly Level[];
  /** The end names another volume with its caption, as in `v.1-v.5`. */
  readonly isRestated?: boolean;
  /** The end is a number alone, as in `no.1-5`. */
  readonly isShort?: boolean;
}

/** Refuses a run whose end comes before its beginning. */
export function checkOrder(cursor: Cursor, first: readonly Level[], last: readonly Level[]): void {
  for (const [index, start] of first.entries()) {
    const end = last[index];
    if (start.number === undefined || end?.number === undefined) return;
    if (kindOf(start) !== kindOf(end)) return;
    const [[low], [, high]] = [endsOf(start.number), endsOf(end.number)];
    if (!isInOrder(low, high)) throw cursor.refuse('the range before it runs backwards');
    if (!isInOrder(high, low)) return;
  }
}

/** The end of a run in full. It may have levels above the beginning's, as in `v.9-ser.2:v.3`. */
export function endInFull(chain: readonly Level[], first: readonly Level[]): Level[] | undefined {
  const isHigher = chain.slice(1).some((level) => kindOf(level) === kindOf(first[0]));
  const standsAlone = !isBare(chain[0]) && (isHigher || isBare(first[0]));
  return inFull(chain, first) ?? (standsAlone ? [...chain] : undefined);
}

/** The `d` of `17a-d`, or the `F` of `pt.A-F`. */
function readLastLetter(cursor: Cursor, first: readonly Level[]): Level[] | undefined {
  const [letter, after] = [cursor.peek(), cursor.peek(1)];
  const [, stem] = /^([0-9]*)[a-z]$/i.exec(first.at(-1)?.number ?? '') ?? [];
  const isCaption = after.kind === 'digits' && (letter.hasStop || after.isJoined);
  if (stem === undefined || !/^[a-z]$/i.test(letter.text) || isCaption) return undefined;
  if (letter.hasStop && after.kind === 'word') return undefined;
  cursor.pass();
  return [{ number: stem + letter.text }];
}

/** The `xii` of `p.iv-xii`, or the `S9` of `no.S1-S9`, which only the beginning makes a number. */
function readLikeFirst(cursor: Cursor, first: readonly Level[]): Level[] | undefined {
  const [start, { text }, after] = [first.at(-1)?.number ?? '', cursor.peek(), cursor.peek(1)];
  if (fromRoman(start) && text.length > 1 && fromRoman(text) && /[^IVXL]/.test(text)) {
    cursor.pass();
    return [{ number: text }];
  }
  if (!/^[a-z][0-9]/i.test(start) || text !== start[0] || after.kind !== 'digits') return undefined;
  cursor.pass(2);
  return [{ number: text + after.text }];
}

function readEnd(cursor: Cursor, first: readonly Level[]): Numbering | undefined {
  if (!cursor.takeDash()) return undefined;
  const chain =
    readLastLetter(cursor, first) ??
    readLikeFirst(cursor, first) ??
    readChain(cursor, { known: first, isEnd: true });
  const last = chain && endInFull(chain, first);
  if (!chain || !last) return undefined;
  checkOrder(cursor, first, last);
  const top = first.findIndex((level) => level.number !== undefined);
  const isRestated =
    !isBare(chain[0]) &&
    chain.length >= last.length - top &&
    first[top]?.number !== last[top]?.number;
  const extra = last.find(isExtra);
  if (!extra || first.some(isExtra) || !isBare(chain[0])) {
    return { first, last, isRestated, isShort: chain.length === 1 && isBare(chain[0]) };
  }
  // `v.1-10:index` is one index to ten volumes.
  if (kindOf(extra) === 'index')
    return { first: [...first, ...last.slice(last.indexOf(extra))], last };
  throw cursor.refuse('the supplement before it may belong to the whole range or to its end');
}

/** Levels that have been read, and the end of their run if one follows. */
export function withEnd(cursor: Cursor, first: readonly Level[]): Numbering {
  return cursor.attempt(() => readEnd(cursor, first)) ?? { first };
}
