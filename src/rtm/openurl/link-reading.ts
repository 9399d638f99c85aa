import type { IssueLog } from '../../core/issue-log.js';
import { type IssueCode, valueIssue } from '../../core/issues.js';
import type { Scalar } from '../../core/model/index.js';
import { fromCompactDate, parseDate } from '../../core/values/date-parts.js';
import { quote } from '../../core/wording.js';
import { forbiddenCharacter } from '../../core/xml/characters.js';
import type { KeyValue } from './pairs.js';

const KEPT = 'it was kept in unmapped';
const YEAR = /(?<![0-9])[12][0-9]{3}(?![0-9])/g;

function isDateType({ xsd }: Scalar): boolean {
  return xsd !== 'empty' && ('union' in xsd || xsd.base === 'gYear' || xsd.base === 'date');
}

/** `20100211` is a year to XSD, and a day to everyone who sends it. */
function dateReadings(sent: string): string[] {
  if (!/^[0-9]{5,}$/.test(sent)) return [sent];
  const iso = fromCompactDate(sent);
  return iso && parseDate(iso) ? [iso] : [];
}

/** The year in `2009-01-01`, `20100000` or `[c1998]`, if the text names just one. */
function onlyYear(sent: string): string | undefined {
  if (/^[12][0-9]{3}(?:[0-9]{2}){1,2}$/.test(sent)) return sent.slice(0, 4);
  const years = new Set(sent.match(YEAR));
  return years.size === 1 ? [...years][0] : undefined;
}

/** Keeps account of which pairs of a link have found a place in its ContextObject. */
export class LinkReading {
  private readonly log: IssueLog;
  private readonly placed = new Set<KeyValue>();

  constructor(log: IssueLog) {
    this.log = log;
  }

  /** Notes that the ContextObject says all that the pair says. */
  place(pair: KeyValue): void {
    this.placed.add(pair);
  }

  isPlaced(pair: KeyValue): boolean {
    return this.placed.has(pair);
  }

  warn(code: IssueCode, { key, value }: KeyValue, rest: string): void {
    const message = `${quote(key)} is ${quote(value)}${rest}`;
    this.log.add({ ...valueIssue(code, message, [key], 'warning'), found: value });
  }

  /** Reports a second value for something that has room for one. */
  surplus(pair: KeyValue, first: KeyValue): void {
    this.warn('conflict', pair, `, but ${quote(first.key)} is ${quote(first.value)}; ${KEPT}.`);
  }

  /** A pair's text as a value of the given type. The pair is placed if nothing is lost. */
  read<T>(pair: KeyValue, sent: string, scalar: Scalar<T>): T | undefined {
    const must = `It must be ${scalar.expected}.`;
    const forbidden = forbiddenCharacter(sent);
    const text = forbidden ? sent.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').trim() : sent;
    const isDate = isDateType(scalar);
    const [reading] = isDate ? dateReadings(text) : [text];
    const whole =
      reading === undefined ? undefined : (scalar.read(reading) ?? scalar.repair?.(reading));
    const year = whole === undefined && isDate ? onlyYear(text) : undefined;
    const value = year === undefined ? whole : scalar.read(year);
    if (value === undefined) {
      this.warn('invalid-value', pair, `; ${KEPT}. ${must}`);
      return undefined;
    }
    const written = scalar.write(value) ?? '';
    const readAs = `; it was read as ${quote(written)}`;
    if (forbidden) this.warn('repaired-value', pair, `${readAs}, since XML has no ${forbidden}.`);
    else if (written !== sent) this.warn('repaired-value', pair, `${readAs}. ${must}`);
    if (!forbidden && whole !== undefined) this.place(pair);
    return value;
  }
}
