import { captionOf } from '../../core/enumeration/captions.js';
import { formatStatement } from '../../core/enumeration/format.js';
import { yearOf } from '../../core/enumeration/numbers.js';
import type { Level } from '../../core/enumeration/span.js';
import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';
import {
  type Enumeration,
  type EnumerationLevel,
  LEVEL_KEYS,
  type Numbering,
} from '../models/enumeration.js';

export type Levels = readonly Level[];

/** The unit that section 7 (e) implies where a year stands for the volume. */
const YEAR = 'Year';

/** `UnitAbbr` needs a code that the draft does not give, so a caption is written in full. */
function toLevel(level: Level, isYear: boolean): EnumerationLevel {
  const full = captionOf(level)?.full;
  if (level.number === undefined)
    return { unit: [], impliedUnit: [], namedUnit: full ?? level.name };
  const unit = level.unit === undefined ? [] : [full ?? level.unit];
  return { unit, impliedUnit: isYear ? [YEAR] : [], number: level.number };
}

export function toNumbering(levels: Levels): Numbering {
  const isDated = yearOf(levels) !== undefined;
  const [level1, ...lower] = levels.map((level, index) => toLevel(level, isDated && index === 0));
  if (!level1 || levels.length > LEVEL_KEYS.length) {
    const name = quote(formatStatement({ from: { levels } }));
    const message = `${name} has ${levels.length} levels; an enumeration has from 1 to ${LEVEL_KEYS.length}.`;
    throw refusal('invalid-value', message);
  }
  const entries = lower.map((level, index) => [LEVEL_KEYS[index + 1], level]);
  return { level1, ...Object.fromEntries(entries) };
}

export function toEnumeration(levels: Levels, alternatives: readonly Levels[] = []): Enumeration {
  return { ...toNumbering(levels), additionalEnumeration: alternatives.map(toNumbering) };
}

function fromLevel(level: EnumerationLevel): Level {
  const { number, namedUnit, unitAbbr } = level;
  if (number === undefined) {
    if (namedUnit !== undefined) return { name: namedUnit };
    throw refusal('missing', 'A level of the release has neither a number nor a namedUnit.');
  }
  const unit = level.unit[0] ?? unitAbbr?.abbreviation ?? level.impliedUnit[0];
  const isYear = unit?.toLowerCase() === YEAR.toLowerCase() && /^[0-9]{4}/.test(number);
  return !unit || isYear ? { number } : { unit, number };
}

export function fromNumbering(numbering: Numbering | undefined): Level[] {
  return LEVEL_KEYS.flatMap((key) => numbering?.[key] ?? []).map(fromLevel);
}
