import { formatMonth } from '../format-dates.js';

const ISO_DAY = /(?<![0-9])([0-9]{4})-([0-9]{2})-([0-9]{2})(?![0-9])/g;
const DOTTED_DAY = /(?<![0-9])([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})(?![0-9])/g;
const CJK_DATE =
  /(?<![0-9])([0-9]{4}) ?[年년](?: ?([0-9]{1,2}) ?[月월](?: ?([0-9]{1,2}) ?[日일])?)?/g;
const CJK_LEVEL = /[第제]? ?(?<![0-9])([0-9]{1,9}(?:[-/][0-9]{1,9})?) ?([卷巻期号號冊册권호])/g;
const CJK_CAPTION_FIRST = /(?<![0-9] ?)[卷巻期号號冊册권호] ?[0-9]/;
const QUARTER =
  /(?<![\p{L}0-9])([1-4])(?:st|nd|rd|th|er|e|o|\.) ?(?:quarter|qtr|quartal|kvartal|kwartaal|trimestre)(?!\p{L})/giu;

function spellDate(whole: string, year: string, month?: string, day = ''): string {
  if (month === undefined) return `${year} `;
  const name = formatMonth(Number(month));
  return name ? `${year}:${name} ${day} ` : whole;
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
    .replace(QUARTER, 'Q$1');
  return (CJK_CAPTION_FIRST.test(text) ? text : text.replace(CJK_LEVEL, ' $2$1')).trim();
}
