import { captionOf } from '../../core/enumeration/captions.js';
import { formatStatement } from '../../core/enumeration/format.js';
import { yearOf } from '../../core/enumeration/numbers.js';
import type { Level, Levels } from '../../core/enumeration/span.js';
import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';
import { LEVEL_KEYS } from '../models/enumeration.js';
import type { Enumeration, EnumerationLevel, Numbering } from '../types.js';

/** The unit that section 7 (e) implies where a year stands for the volume. */
const YEAR = 'Year';

/** The abbreviations that stand for one word only, as long as all of a numbering is in one language. */
const LANGUAGES: readonly RegExp[] = [
  /^(?:v|vols?|volumes?|nos?|numbers?|iss|issues?|pts?|parts?|ser|series|suppl?|supplements?|yr|year|sect|section|bk|book|index|n\. ?s|new ser(?:ies)?|old ser(?:ies)?)\.?$/i,
  /^(?:Bd|Band|H|Heft|Jg|Jahrg|Jahrgang|Nr|Nummer|Tl|Teil|Abt|Lfg|Beih|Beiheft|N\. ?F|Neue Folge)\.?$/,
];

/**
 * `Unit` is the name on the piece in full, and `UnitAbbr` needs a code that the draft does not
 * give. So a caption is spelt out where its word is certain, and is otherwise left as written.
 */
function captionFor(level: Level, levels: Levels): string | undefined {
  const written = level.unit ?? level.name;
  const words = level.name === undefined ? levels.flatMap(({ unit }) => unit ?? []) : [level.name];
  const isCertain = LANGUAGES.some((language) => words.every((word) => language.test(word)));
  return (isCertain && captionOf(level)?.full) || written;
}

function toLevel(level: Level, levels: Levels, isYear: boolean): EnumerationLevel {
  const caption = captionFor(level, levels);
  if (level.number === undefined) return { unit: [], impliedUnit: [], namedUnit: caption };
  return {
    unit: caption ? [caption] : [],
    impliedUnit: isYear ? [YEAR] : [],
    number: level.number,
  };
}

export function toNumbering(levels: Levels): Numbering {
  const isDated = yearOf(levels) !== undefined;
  const [level1, ...lower] = levels.map((level, index) =>
    toLevel(level, levels, isDated && index === 0),
  );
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
