// What the subfields $a to $m of an 853, 854 or 855 stand for.
import { findCaption, namesYear } from '../captions.js';
import type { CoverDateUnit, PatternLevel } from '../pattern.js';
import type { HoldingsDataField } from './fields.js';

export const PATTERN_TAGS: readonly string[] = ['853', '854', '855'];

/** One subfield of the holdings: a number, a part of the date, or both, as a year may be. */
export interface Column {
  readonly code: string;
  readonly caption: string;
  readonly level?: PatternLevel;
  readonly datePart?: CoverDateUnit;
  /** The series that a caption such as `new ser.:v.` names before the level. */
  readonly above: readonly PatternLevel[];
}

// biome-ignore format: a table
const DATE_CAPTIONS: readonly (readonly [CoverDateUnit, RegExp])[] = [
  ['year', /^(?:year|yr|jahr|ann[ée]e|a[ñn]o|anno|[åa]r|jaar)$/],
  ['month', /^(?:month|mo|monat|mois|mes|mese|m[åa]ned|m[åa]nad|maand)$/],
  ['season', /^(?:season|jahreszeit|saison|estaci[óo]n|stagione|seizoen)$/],
  ['quarter', /^(?:quarter|qtr|quartal|trimestre|kvartal|kwartaal)$/],
  ['day', /^(?:day|tag|jour|d[íi]a|giorno|dag)$/],
];

/** Parentheses hide a caption, brackets mark a supplied one, and `+` asks for an ordinal. */
function bare(caption: string): string {
  return caption.replace(/[()[\]+*^]/g, '').trim();
}

function datePartOf(caption: string): CoverDateUnit | undefined {
  const word = bare(caption).replace(/\.$/, '').toLowerCase();
  return DATE_CAPTIONS.find(([, words]) => words.test(word))?.[0];
}

function seriesOf(text: string): PatternLevel {
  const [, unit, number] = /^([^0-9]+)([0-9]+)$/.exec(text) ?? [];
  const [, ordinal, after] = /^([0-9]+)\S* (.+)$/.exec(text) ?? [];
  if (unit) return { unit: unit.trim(), number };
  return after ? { unit: after, number: ordinal } : { name: text };
}

function levelColumn(code: string, caption: string): Column {
  const parts = caption
    .split(/[:,]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const own = parts.pop() ?? '';
  const isHidden = own.startsWith('(') && !findCaption(bare(own));
  const unit = isHidden ? '' : bare(own);
  return { code, caption, level: unit ? { unit } : {}, above: parts.map(bare).map(seriesOf) };
}

/** The columns of the main numbering and the date, and those of the alternative numbering. */
export function columnsOf({ subfield }: HoldingsDataField): {
  main: Column[];
  alternative: Column[];
} {
  const captions = subfield
    .filter(({ code }) => /^[a-l]$/.test(code))
    .toSorted((a, b) => a.code.localeCompare(b.code));
  const hasOwnYear = captions.some(
    ({ code, value }) => code >= 'i' && datePartOf(value) === 'year',
  );
  const columns = captions.map(({ code, value }): Column => {
    const datePart = datePartOf(value);
    // Beside a year of its own, a caption such as `année` counts volumes.
    const isCount = code < 'i' && namesYear(bare(value)) && !value.startsWith('(') && hasOwnYear;
    if (code < 'i' && (!datePart || isCount || code >= 'g')) return levelColumn(code, value);
    return { code, caption: value, datePart, above: [] };
  });
  const main = columns.filter(({ code }) => code !== 'g' && code !== 'h');
  const isVolume = ({ code, datePart }: Column): boolean =>
    code < 'g' && datePart === 'year' && main.some((other) => other.level && other.code > code);
  return {
    main: main.map((column) =>
      isVolume(column) ? { ...column, level: { isYear: true } } : column,
    ),
    alternative: columns.filter((column) => !main.includes(column)),
  };
}

/** The levels of an 854 or an 855 with a word that says what they are, unless a caption does. */
export function withKind<Level extends { readonly unit?: string; readonly name?: string }>(
  levels: readonly Level[],
  tag: string | undefined,
): (Level | { readonly name: string })[] {
  const kinds = levels.map(({ unit, name }) => findCaption(unit ?? name ?? '')?.kind);
  const [kind, name] = tag?.endsWith('5') ? ['index', 'index'] : ['supplement', 'suppl.'];
  if (!tag || tag.endsWith('3') || kinds.some((one) => one === kind)) return [...levels];
  return kind === 'index' || kinds.includes('volume')
    ? [...levels, { name }]
    : [{ name }, ...levels];
}
