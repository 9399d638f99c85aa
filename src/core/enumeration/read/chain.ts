import { captionOf, isBare, isExtra, kindOf } from '../captions.js';
import { isYear, yearOf } from '../numbers.js';
import type { Level } from '../span.js';
import type { Cursor } from './cursor.js';
import { seesDay } from './date-atoms.js';
import { BELONGS_TO, readCaptioned, readNumber } from './level.js';

const MOST_LEVELS = 8;

export interface Surroundings {
  /** The levels that came before, from which a range's end or a list's item may be shortened. */
  readonly known: readonly Level[];
  /** The levels are the end of a range. */
  readonly isEnd?: boolean;
  /** The levels are another numbering, and pages after them are the piece's. */
  readonly isAlternative?: boolean;
}

function placeOf(level: Level | undefined, levels: readonly Level[]): number {
  const caption = captionOf(level);
  return caption ? levels.findIndex((other) => captionOf(other) === caption) : -1;
}

function isBelowVolume(level: Level): boolean {
  const kind = kindOf(level);
  return kind === 'number' || kind === 'part' || kind === 'page';
}

/** The `3` of `41:3`, below which no volume can stand. That of `ser.2:3` may be a volume itself. */
function hasBareIssue(chain: readonly Level[]): boolean {
  return chain.some((level, at) => at > 0 && isBare(level) && kindOf(chain[at - 1]) !== 'series');
}

/** A comma or a semicolon stands between levels in `v.5, no.1`, and between items in `v.5, v.7`. */
function beginsItem(level: Level, mark: string, chain: Level[], around: Surroundings): boolean {
  if (placeOf(level, chain) >= 0 || kindOf(level) === 'series') return true;
  if (isExtra(level)) return mark === ';' || around.isEnd === true;
  if (around.isEnd && kindOf(level) === 'volume' && chain.some(isBelowVolume)) return true;
  const isShortened = around.known.length > 0 && chain.every(isBare) && !yearOf([...chain, level]);
  if (isVolume(level) && (isShortened || hasBareIssue(chain))) return true;
  const place = placeOf(level, around.known);
  if (place < 0 || yearOf([...chain, level])) return false;
  const top = placeOf(chain[0], around.known);
  return top < 0 ? !chain.some((own) => kindOf(own) === 'series' || isExtra(own)) : place <= top;
}

function readBare(cursor: Cursor): Level | undefined {
  const number = readNumber(cursor, false);
  return number === undefined ? undefined : { number };
}

function readLower(cursor: Cursor, chain: Level[], around: Surroundings): Level | undefined {
  const mark = cursor.take(':', ',', ';', '/');
  const level = readCaptioned(cursor);
  if (!level) {
    const above = chain.at(-1);
    const needsNoColon = kindOf(above) === 'series' || kindOf(above) === 'index';
    const isLevel = mark === ':' || (needsNoColon && !mark);
    const isDate = isYear(cursor.peek().text) || (seesDay(cursor) && yearOf([...chain, ...chain]));
    return isLevel && !isDate ? readBare(cursor) : undefined;
  }
  if (around.isAlternative && kindOf(level) === 'page') return undefined;
  if ((mark === ',' || mark === ';') && beginsItem(level, mark, chain, around)) return undefined;
  const isHigh = kindOf(level) === 'volume' || kindOf(level) === 'series';
  const isUpsideDown =
    isHigh && (chain.some(isVolume(level) ? isBelowVolume : isVolume) || hasBareIssue(chain));
  if (placeOf(level, chain) >= 0 || (isUpsideDown && mark !== ':')) {
    throw cursor.refuse('the level before it cannot be a part of the one before that');
  }
  return level;
}

function isVolume(level: Level): boolean {
  return kindOf(level) === 'volume';
}

/** Reads the levels below those given. */
export function readLowerLevels(
  cursor: Cursor,
  top: readonly Level[],
  around: Surroundings,
): Level[] {
  const chain = [...top];
  while (chain.length < MOST_LEVELS) {
    const level = cursor.attempt(() => readLower(cursor, chain, around));
    if (!level) break;
    chain.push(level);
  }
  return chain;
}

/** `no.1990-1995` ends in a number; `v.1- 1995-` has a year. */
function isYearLikeNumber(cursor: Cursor, { known, isEnd }: Surroundings): boolean {
  const start = known.at(-1);
  if (!isEnd || !start || cursor.peek(1).text === '-') return false;
  return Number(start.number) >= 1000 || (isBelowVolume(start) && !yearOf(known));
}

function readFromBare(cursor: Cursor, around: Surroundings): Level[] | undefined {
  const [first, second] = [cursor.peek(), cursor.peek(1)];
  if (!around.isEnd && seesDay(cursor)) return undefined;
  if (
    first.hasStop &&
    first.end === second.start &&
    isYear(second.text) &&
    Number(first.text) <= 12
  ) {
    throw cursor.refuse('the number may be a volume or a month; give it a caption');
  }
  if (!isYear(first.text)) {
    const top = readBare(cursor);
    return top && readLowerLevels(cursor, [top], around);
  }
  const isNumber = isYearLikeNumber(cursor, around);
  const isDoubleYear = second.text === '/' && cursor.peek(2).kind === 'digits';
  const number = isDoubleYear ? readNumber(cursor, false) : cursor.pass().replace('.', '');
  if (number === undefined || cursor.sees(';'))
    return isNumber ? [{ number: first.text }] : undefined;
  const chain = readLowerLevels(cursor, [{ number }], isNumber ? around : { known: [] });
  // A year with nothing below it is only a date.
  return chain.length > 1 || isNumber ? chain : undefined;
}

/** The levels of one end, as they are written. */
export function readChain(cursor: Cursor, around: Surroundings): Level[] | undefined {
  return cursor.attempt(() => {
    const top = readCaptioned(cursor);
    if (!top) return readFromBare(cursor, around);
    // `suppl. to v.4` is `v.4:suppl.`, whereas `suppl.:v.4` is the fourth volume of supplements.
    const isDependent = kindOf(top) === 'supplement' && BELONGS_TO.includes(cursor.peek(-1).lower);
    const chain = readLowerLevels(cursor, [top], around);
    return isDependent ? [...chain.slice(1), top] : chain;
  });
}

/** Where a caption stands among known levels: the same word, or else one of its kind. */
function findPlace(level: Level, known: readonly Level[]): number {
  const [exact, kind] = [placeOf(level, known), kindOf(level)];
  return exact >= 0 || !kind ? exact : known.findLastIndex((other) => kindOf(other) === kind);
}

/** How many of the known levels a chain leaves out at its top; negative if it has no place. */
function depthOf(chain: readonly Level[], known: readonly Level[]): number {
  const captioned = chain.findIndex((level) => !isBare(level));
  const anchor = chain[captioned];
  const place = anchor ? findPlace(anchor, known) : -1;
  if (captioned === 0) return place;
  if (captioned > 0 && place >= captioned) return place - captioned;
  const numbered = known.findLastIndex((level) => level.name === undefined) + 1;
  const length = captioned < 0 ? known.length - chain.length : numbered - captioned;
  const above = known.findIndex((level) => kindOf(level) !== 'series' && level.name === undefined);
  return Math.max(length, above, 0);
}

/**
 * A shortened chain in full: after `v.41:no.2`, both `4` and `no.4` are `v.41:no.4`.
 * Undefined when its first level has no place among the known ones.
 */
export function inFull(chain: readonly Level[], known: readonly Level[]): Level[] | undefined {
  if (known.length === 0 || yearOf(chain)) return [...chain];
  const depth = depthOf(chain, known);
  if (depth < 0 || (isBare(chain[0]) && known[depth]?.number === undefined)) return undefined;
  const own = chain.map((level, index): Level => {
    const unit = known[depth + index]?.unit;
    const isUnnamed = level.number !== undefined && level.unit === undefined;
    return isUnnamed && unit !== undefined ? { unit, number: level.number } : level;
  });
  const levels = [...known.slice(0, depth), ...own];
  // `v.1-4 v.7` lacks a comma, and is not a volume within a volume.
  return levels.some((level, index) => placeOf(level, levels.slice(0, index)) >= 0)
    ? undefined
    : levels;
}
