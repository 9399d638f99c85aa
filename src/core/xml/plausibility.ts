// Bytes in a legacy encoding can be valid UTF-8 by chance: `ÓŁ` in ISO-8859-2 is `ӣ`. Whether they
// are UTF-8 under a wrong label shows only in which of the two readings is text that people write.

/** Of the characters that take two bytes in UTF-8, those in everyday use. Longer ones rarely arise by chance. */
const EVERYDAY = new RegExp(
  [
    '[\\xa0-\\u017f\\u018f\\u0192\\u01a0\\u01a1\\u01af\\u01b0\\u01cd-\\u01dc\\u0218-\\u021b\\u0259]', // Latin
    '[\\u0300-\\u030c\\u0323\\u0327\\u0328]|[\\u02b9-\\u02bf\\u02c6\\u02c7\\u02d8-\\u02dd]', // its accents
    '[\\u0386-\\u03ce\\u0400-\\u045f\\u0490-\\u04b3\\u04d8\\u04d9\\u04e8\\u04e9]', // Greek, Cyrillic
    '[\\u0531-\\u0587]|[\\u05b0-\\u05ea]', // Armenian, Hebrew
    '[\\u060c\\u061f\\u0621-\\u0652\\u0660-\\u0669\\u067e\\u0686\\u0698\\u06a9\\u06af\\u06cc]', // Arabic
    '[^\\0-\\u07ff\\p{Co}\\p{Cn}\\ufffd]',
  ].join('|'),
  'u',
);
const LATIN = /\p{Script=Latin}/u;
const OTHER_SCRIPT = /(?![\p{Script=Latin}\p{Script=Common}\p{Script=Inherited}])[\p{L}\p{M}]/u;
const RIGHT_TO_LEFT = /[\u0590-\u06ff]/;
/** A capital after a small letter, or a small letter inside or at the end of a word in capitals. */
const CASE_SLIP = /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}(?![a-zß])\p{Ll}\p{Lu}|\p{Lu}{2}(?![a-zß])\p{Ll}/u;
/** What UTF-8 looks like in a single-byte encoding: a letter, then a sign that follows no word. */
const GARBLED = /(?![A-Za-z])\p{L}(?![\0-\x7f®™°²³])[\p{S}\p{No}§¶‰†‡‚„¡¿]/u;
const NO_TEXT = /[\x80-\x9f\ufffd]/;
/** Capitals that end before a closing quotation mark, as in `UMEÅ’S`. */
const QUOTED_CAPITALS = /\p{Lu}{2}(?:’[Ss]\b|”)/gu;

/** So many different characters, each in its place, do not come by chance. */
const CONVINCING = 4;
/** Enough to judge by, and little enough to cost nothing. */
const MOST_JUDGED = 2000;

interface Weights {
  readonly likely: number;
  readonly unlikely: number;
}

function isInPlace(before: string, character: string, next: string): boolean {
  if (!EVERYDAY.test(character) || CASE_SLIP.test(before + character + next)) return false;
  const previous = before.slice(-1);
  if (!OTHER_SCRIPT.test(character)) return true;
  if (RIGHT_TO_LEFT.test(character)) return RIGHT_TO_LEFT.test(previous + next);
  // Japanese and Chinese do follow Latin words, but hardly with one character alone.
  return !LATIN.test(previous + next) || OTHER_SCRIPT.test(previous + next);
}

function weigh(text: string): Weights {
  const fitting = new Set<string>();
  const misfits = new Set<string>();
  let [judged, broken] = [0, 0];
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/gu)) {
    if (++judged > MOST_JUDGED) break;
    const before = text.slice(Math.max(index - 2, 0), index);
    const isFitting = isInPlace(before, character, text.charAt(index + character.length));
    if (character === '\ufffd') broken++;
    else (isFitting ? fitting : misfits).add(character);
  }
  const long = [...fitting].filter((character) => character > '\u07ff');
  return { likely: fitting.size + long.length, unlikely: misfits.size + broken };
}

/** Whether text that was read as UTF-8 is so clearly right that a few bad bytes do not matter. */
export function isConvincing(asUtf8: string): boolean {
  const { likely, unlikely } = weigh(asUtf8);
  return likely >= CONVINCING && likely > 2 * unlikely;
}

/**
 * Which of two readings of the same bytes is meant. `isExpected` says that UTF-8 would be no
 * surprise, so that it need only be plausible; otherwise the legacy reading must also be odd.
 */
export function isMeantAsUtf8(asUtf8: string, asLegacy: string, isExpected: boolean): boolean {
  if (NO_TEXT.test(asLegacy) || isConvincing(asUtf8)) return true;
  if (weigh(asUtf8).unlikely) return false;
  if (isExpected) return /[^\0-\x7f]/.test(asLegacy.replace(QUOTED_CAPITALS, ''));
  return GARBLED.test(asLegacy) || CASE_SLIP.test(asLegacy);
}
