import type { IssueLog } from '../../core/issue-log.js';
import { type IssueCode, valueIssue } from '../../core/issues.js';
import type { Scalar } from '../../core/model/index.js';
import { quote } from '../../core/wording.js';
import { forbiddenCharacter } from '../../core/xml/characters.js';
import { partsOfDate, wholeDate } from './link-dates.js';
import type { KeyValue } from './pairs.js';

const KEPT = 'it was kept in unmapped';

function isDateType({ xsd }: Scalar): boolean {
  return xsd !== 'empty' && ('union' in xsd || xsd.base === 'gYear' || xsd.base === 'date');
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

  /** Reports a value that has no reading. */
  refuse(pair: KeyValue, expected: string): void {
    this.warn('invalid-value', pair, `; ${KEPT}. It must be ${expected}.`);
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
    const reading = isDate ? wholeDate(text) : text;
    const whole =
      reading === undefined ? undefined : (scalar.read(reading) ?? scalar.repair?.(reading));
    // A part of a date of publication is of use; a part of a timestamp is not.
    const parts = whole === undefined && isDate && !scalar.fromDate ? partsOfDate(text) : [];
    const value = whole ?? parts.map((part) => scalar.read(part)).find(Boolean);
    if (value === undefined) {
      this.refuse(pair, scalar.expected);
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
