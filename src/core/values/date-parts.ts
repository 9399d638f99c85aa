/** How much of a date was given. */
export type DatePrecision = 'year' | 'month' | 'day' | 'minute' | 'second';

/** A date taken apart. What was not sent is absent. */
export interface DateParts {
  readonly precision: DatePrecision;
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  /** The digits after the seconds' decimal point, as sent. */
  readonly fraction?: string;
  /** `Z`, or an offset such as `+01:00`. */
  readonly zone?: string;
}

const ISO =
  /^(-?(?:[0-9]{4}|[1-9][0-9]{4,8}))(?:-([0-9]{2})(?:-([0-9]{2})(?:T([0-9]{2}):([0-9]{2})(?::([0-9]{2})(?:\.([0-9]+))?)?)?)?)?(Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?$/;
const COMPACT =
  /^([0-9]{4})(?:([0-9]{2})(?:([0-9]{2})(?:T([0-9]{2})([0-9]{2})([0-9]{2})?)?)?)?(Z|[+-][0-9]{4})?$/;
const COMPACT_DAY = /^[0-9]{8}$/;
const HYPHEN = 0x2d;
const EXTENDED_DAY = /^[0-9]{4}-[0-9]{2}-[0-9]{2}$/;
const DAYS_IN_MONTH: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeap ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0);
}

/**
 * Takes apart an ISO 8601 date in the extended notation, as values hold them.
 * Undefined when it is no such date, or names a day or a time that does not exist.
 */
export function parseDate(iso: string): DateParts | undefined {
  const match = ISO.exec(iso);
  if (!match) return undefined;
  const [, y, mo, d, h, mi, s, fraction, zone] = match;
  const year = Number(y);
  const month = Number(mo ?? 1);
  const day = Number(d ?? 1);
  if (year === 0 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const zoned = zone === undefined ? undefined : { zone };
  if (mo === undefined) return { precision: 'year', year, ...zoned };
  if (d === undefined) return { precision: 'month', year, month, ...zoned };
  if (h === undefined) return { precision: 'day', year, month, day, ...zoned };

  const [hour, minute, second] = [Number(h), Number(mi), Number(s ?? 0)];
  const isEndOfDay = hour === 24 && minute === 0 && second === 0 && Number(fraction ?? 0) === 0;
  if ((hour > 23 && !isEndOfDay) || minute > 59 || second > 59) return undefined;
  if (s === undefined) return { precision: 'minute', year, month, day, hour, minute, ...zoned };
  const exact = fraction === undefined ? undefined : { fraction };
  return { precision: 'second', year, month, day, hour, minute, second, ...exact, ...zoned };
}

/** A time that exists in every month, as most do. */
const SURE_SECOND =
  /^[1-9][0-9]{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])T(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\.[0-9]+)?Z?$/;

/** As `parseDate`, when only the precision is wanted. */
export function precisionOf(iso: string): DatePrecision | undefined {
  return SURE_SECOND.test(iso) ? 'second' : parseDate(iso)?.precision;
}

/** `20260309T1430+0100` as `2026-03-09T14:30+01:00`. Only the shape is checked. */
export function fromCompactDate(compact: string): string | undefined {
  if (COMPACT_DAY.test(compact)) {
    // One string, where slices would make seven.
    const at = (index: number): number => compact.charCodeAt(index);
    return String.fromCharCode(
      at(0),
      at(1),
      at(2),
      at(3),
      HYPHEN,
      at(4),
      at(5),
      HYPHEN,
      at(6),
      at(7),
    );
  }
  const match = COMPACT.exec(compact);
  if (!match) return undefined;
  const [, year = '', month, day, hour, minute, second, zone = ''] = match;
  let iso = year;
  if (month) iso += `-${month}`;
  if (day) iso += `-${day}`;
  if (hour) iso += `T${hour}:${minute}`;
  if (second) iso += `:${second}`;
  return iso + (zone.length > 1 ? `${zone.slice(0, 3)}:${zone.slice(3)}` : zone);
}

/** `2026-03-09T14:30+01:00` as `20260309T1430+0100`. Only the shape is checked. */
export function toCompactDate(iso: string): string | undefined {
  if (EXTENDED_DAY.test(iso)) {
    const at = (index: number): number => iso.charCodeAt(index);
    return String.fromCharCode(at(0), at(1), at(2), at(3), at(5), at(6), at(8), at(9));
  }
  const match = ISO.exec(iso);
  if (!match || match[7] !== undefined || match[1]?.length !== 4) return undefined;
  const [, year, month = '', day = '', hour, minute, second = '', , zone = ''] = match;
  return `${year}${month}${day}${hour ? `T${hour}${minute}${second}` : ''}${zone.replace(':', '')}`;
}
