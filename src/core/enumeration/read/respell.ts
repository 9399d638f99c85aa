import { findCaption, namesYear } from '../captions.js';
import { formatMonth } from '../format-dates.js';
import { Unreadable } from './cursor.js';
import { findPeriod } from './date-words.js';

const ISO_DAY = /(?<![0-9])([0-9]{4})-([0-9]{2})-([0-9]{2})(?![0-9])/g;
const DOTTED_DAY = /(?<![0-9])([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})(?![0-9])/g;
const CJK_DATE =
  /(?<![0-9])([0-9]{4}) ?[年년](?: ?([0-9]{1,2}) ?[月월](?: ?([0-9]{1,2}) ?[日일])?)?/g;
const CJK_LEVEL = /[第제]? ?(?<![0-9])([0-9]{1,9}(?:[-/][0-9]{1,9})?) ?([卷巻期号號冊册권호])/g;
const CJK_CAPTION_FIRST = /(?<![0-9] ?)[卷巻期号號冊册권호] ?[0-9]/;
const QUARTER =
  /(?<![\p{L}0-9])([1-4])(?:st|nd|rd|th|er|e|o|\.) ?(?:quarter|qtr|quartal|kvartal|kwartaal|trimestre)(?!\p{L})/giu;

const YEAR = '(?:1[5-9]|20)[0-9]{2}';
const DOTTED_YEARS = new RegExp(`(?<![0-9])(${YEAR}) ?\\.\\. ?(?=${YEAR}(?![0-9]))`, 'g');
const YEAR_AND_ISSUE = new RegExp(
  `(?<=^|[;,-] ?)(${YEAR})\\.(?=[0-9]{1,2}(?![0-9]|\\.[0-9]))`,
  'g',
);
/** Not after an ordinal, whose caption it is in `23. Jahrgang 2015`. */
const CAPTIONED_YEAR = new RegExp(
  `(?<![\\p{L}\\p{M}]|[0-9](?:\\.|(?:\\p{Ll}{1,3}|\\p{Lu}{2,3})\\.?) ?|(?:st|nd|rd|th) )([\\p{L}\\p{M}]{2,10})\\.? ?:? ?(?=${YEAR}(?![0-9]))`,
  'gu',
);
const CAPTIONED_MONTH =
  /(?<!\p{L})(?:mo|month)(?:[.:] ?| )(\p{L}+|[0-9]{1,2}(?![-/0-9]))(?:\.?,? day(?:: ?| )(?=[0-9]))?/giu;
const ISSUES = '[0-9]{1,4}(?![0-9]| ?\\(|\\.[0-9])';
/** `41.2026,3` and `41(2026),3`, in which German catalogues give a volume, its year and an issue. */
const VOLUME_YEAR_ISSUE = new RegExp(
  `(?<=^|; ?|(?:\\)|[0-9]{4})(?:, ?[0-9/]{1,9})? ?[-,] ?)(\\p{L}{1,10}\\.? ?)?([0-9]{1,3})` +
    `(?:\\.(${YEAR}(?:/[0-9]{2,4})?)| ?\\((${YEAR}(?:/[0-9]{2,4})?)\\))` +
    `(?![0-9])(?:, ?(${ISSUES}(?:[-/,]${ISSUES}){0,50})(?! ?\\p{L}|:))?`,
  'gu',
);
/** The same in the middle of a list, where its first number would be taken for one more issue. */
const STRAY_VOLUME = new RegExp(`, [0-9]{1,3}(?:\\.${YEAR}| ?\\(${YEAR}\\)),${ISSUES}`);
/** `41(1), 41(2)`, where each number before a parenthesis is a volume. */
const ENCLOSED_ISSUES = new RegExp(
  '(?<![0-9]|[0-9] ?- ?)([0-9]{1,4}) ?\\(([0-9]{1,3}(?:[-/,][0-9]{1,3}){0,50})\\)' +
    `( ?[:,] ?(?!${YEAR}(?![0-9]))(?=[0-9]{1,5}(?: ?- ?[0-9]{1,5})? ?(?:[,;]|\\.?$|\\(${YEAR})))?`,
  'g',
);

function spellVolume(
  whole: string,
  word = '',
  volume = '',
  dotted?: string,
  enclosed?: string,
  issues?: string,
): string {
  const caption = findCaption(word);
  if (word && caption?.kind !== 'volume') return whole;
  // `5.2004` may be a month.
  if (!issues) return dotted && !word && Number(volume) > 12 ? `${volume}(${dotted})` : whole;
  const mayBeVolume =
    (word || whole.includes('), ')) && enclosed && Number.parseInt(issues, 10) > Number(volume);
  if (mayBeVolume && caption?.full === 'Volume') return whole;
  if (mayBeVolume)
    throw new Unreadable(
      'the number after the year may be an issue or a volume; give it a caption',
    );
  return `${word}${volume}:${issues}(${dotted ?? enclosed})`;
}

function spellDate(whole: string, year: string, month?: string, day = ''): string {
  if (month === undefined) return `${year} `;
  const name = formatMonth(Number(month));
  return name ? `${year}:${name} ${day} ` : whole;
}

function spellMonth(whole: string, month: string): string {
  const name = findPeriod(month.toLowerCase()) ? month : formatMonth(Number(month));
  return name ? name + (whole.endsWith(month) ? '' : ' ') : whole;
}

/** In a citation, pages follow the issue. After a comma, a number may be pages or a volume too. */
function spellEnclosed(_whole: string, volume: string, issues: string, mark = ''): string {
  if (!mark.includes(',')) return `${volume}:${issues}${mark && ' p.'}`;
  throw new Unreadable(
    'the number after the issue may be a volume, an issue or a page; give it a caption',
  );
}

/** Brings other ways of writing the same thing into the one that the grammar knows. */
export function respell(statement: string): string {
  const text = statement
    .normalize('NFKC')
    .replace(/[\s\u200b-\u200f]+/g, ' ')
    .replace(/[\u2010-\u2015\u2212]|--/g, '-')
    .replace(/(?<!\p{L})(n)(?:\.?°|:o(?!\p{L}))/giu, '$1o')
    .replace(ISO_DAY, spellDate)
    .replace(DOTTED_DAY, (whole, day, month, year) => spellDate(whole, year, month, day))
    .replace(CJK_DATE, spellDate)
    .replace(QUARTER, 'Q$1')
    .replace(DOTTED_YEARS, '$1-')
    .replace(CAPTIONED_YEAR, (whole, word) => (namesYear(word) ? ' ' : whole))
    .replace(CAPTIONED_MONTH, spellMonth)
    .trim()
    .replace(YEAR_AND_ISSUE, '$1:')
    .replace(VOLUME_YEAR_ISSUE, spellVolume)
    .replace(ENCLOSED_ISSUES, spellEnclosed);
  if (STRAY_VOLUME.test(text)) {
    throw new Unreadable(
      'the number before the year may be a volume or an issue; give it a caption',
    );
  }
  return (CJK_CAPTION_FIRST.test(text) ? text : text.replace(CJK_LEVEL, ' $2$1')).trim();
}
