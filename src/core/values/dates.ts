import type { Scalar, SimpleType } from '../model/scalar.js';
import type { Instant } from '../model/types.js';
import { trimSpace } from '../xml/characters.js';
import {
  type DatePrecision,
  fromCompactDate,
  parseDate,
  precisionOf,
  toCompactDate,
} from './date-parts.js';
import { looseReadings, readsTwoWays } from './loose-dates.js';
import { matcher } from './text.js';

interface Described {
  readonly name: string;
  readonly expected: string;
  /** Values, so in ISO 8601's extended notation. */
  readonly examples: readonly string[];
}

type Notation = Pick<Scalar<string>, 'read' | 'write'>;

function explain(sent: string): string | undefined {
  if (readsTwoWays(sent)) return 'it reads two ways, with the day first and with the month first';
  const [reading] = looseReadings(sent);
  return reading && !parseDate(reading) ? 'there is no such day or time' : undefined;
}

function dateScalar(described: Described, xsd: SimpleType, notation: Notation): Scalar<string> {
  return {
    kind: 'scalar',
    ...described,
    xsd,
    json: { type: 'string', pattern: '^-?[0-9]{4}[0-9T:.Z+-]*$' },
    ...notation,
    repair: (sent) => looseReadings(sent).find((iso) => notation.write(iso) !== undefined),
    explain,
  };
}

/** The same type, with a `Date` accepted on writing. It is written in UTC, with its `Z`. */
export function instant(scalar: Scalar<string>): Scalar<Instant> {
  return {
    ...scalar,
    fromDate(date) {
      if (Number.isNaN(date.getTime())) return undefined;
      return looseReadings(date.toISOString().replace('.000Z', 'Z')).find(
        (iso) => iso.endsWith('Z') && scalar.write(iso) !== undefined,
      );
    },
  };
}

const XSD_TYPES = { year: 'gYear', month: 'gYearMonth', day: 'date', second: 'dateTime' } as const;

/** One of XSD's date types, or a union of them. The value is the text as sent. */
export function isoDate(
  described: Described,
  ...precisions: readonly (keyof typeof XSD_TYPES)[]
): Scalar<string> {
  const allowed: readonly (DatePrecision | undefined)[] = precisions;
  const accept = (value: unknown): string | undefined =>
    typeof value === 'string' && allowed.includes(precisionOf(value)) ? value : undefined;
  const union = precisions.map((precision) => XSD_TYPES[precision]);
  const xsd = union.length === 1 ? { base: union.join() } : { union };
  return dateScalar(described, xsd, { read: (sent) => accept(trimSpace(sent)), write: accept });
}

export const dateTime: Scalar<Instant> = instant(
  isoDate(
    {
      name: 'dateTime',
      expected: 'a date and time such as 2026-03-09T14:30:00Z',
      examples: ['2026-03-09T14:30:00Z', '2024-02-29T00:00:01', '2026-01-02T03:04:05.670-04:00'],
    },
    'second',
  ),
);

export const date: Scalar<string> = isoDate(
  { name: 'date', expected: 'a date such as 2026-03-09', examples: ['2026-03-09', '2024-02-29'] },
  'day',
);

export const year: Scalar<string> = isoDate(
  { name: 'year', expected: 'a year such as 2026', examples: ['2026', '1998'] },
  'year',
);

/** Every month and day but 29 February, as a pattern for `MMDD`. */
export const MONTH_AND_DAY: string =
  '((0[1-9]|1[0-2])(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])(29|30)|(0[13578]|1[02])31)';

const MULTIPLE_OF_FOUR = '(0[48]|[2468][048]|[13579][26])';

/** Every day of the Gregorian calendar, as a pattern for `YYYYMMDD`. */
export const CALENDAR_DAY: string = `([0-9]{4}${MONTH_AND_DAY}|([0-9]{2}${MULTIPLE_OF_FOUR}|${MULTIPLE_OF_FOUR}00)0229)`;

/** Every minute of a day, as a pattern for `HHMM`. */
export const HOUR_AND_MINUTE: string = '([01][0-9]|2[0-3])[0-5][0-9]';

/**
 * A date in ISO 8601's basic notation, such as `20260309T1430`, whose value is in the extended one.
 * The pattern is the schema's and alone decides what is valid.
 */
export function compactDate(described: Described, pattern: string): Scalar<string> {
  const matches = matcher(pattern);
  return dateScalar(
    described,
    { base: 'string', pattern },
    {
      read: (sent) => (matches(sent) ? fromCompactDate(sent) : undefined),
      write(value) {
        const compact = typeof value === 'string' ? toCompactDate(value) : undefined;
        return compact !== undefined && matches(compact) ? compact : undefined;
      },
    },
  );
}
