import type { Scalar } from '../model/scalar.js';
import { trimSpace } from '../xml/characters.js';

const DECIMAL = /^[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)$/;
const INTEGER = /^[+-]?[0-9]+$/;
/** `1,250` and `1.250` are a thousand and more in one country, and a fraction in another. */
const TWO_WAYS = /^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$/;
const DECIMAL_COMMA = /^([+-]?[0-9]+),([0-9]+)$/;
const GROUPED =
  /^([+-]?[1-9][0-9]{0,2}([.,'’ \u00a0\u202f])[0-9]{3}(?:\2[0-9]{3}){0,20})(?:(?!\2)[.,]([0-9]+))?$/;

export function isDecimal(value: unknown): value is string {
  return typeof value === 'string' && DECIMAL.test(value);
}

/** A number as people and spreadsheets write it, unless it reads two ways. */
function readLoosely(sent: string): string | undefined {
  const signed = sent.replace(/^\u2212/, '-');
  if (TWO_WAYS.test(signed)) return undefined;
  if (DECIMAL.test(signed)) return signed;
  if (DECIMAL_COMMA.test(signed)) return signed.replace(',', '.');
  const [, whole, separator, fraction] = GROUPED.exec(signed) ?? [];
  if (!whole || !separator) return undefined;
  return whole.replaceAll(separator, '') + (fraction ? `.${fraction}` : '');
}

function explainTwoWays(sent: string): string | undefined {
  if (!TWO_WAYS.test(sent)) return undefined;
  return `it reads two ways, as ${sent.replace(/[.,]/, '')} and as ${sent.replace(',', '.')}`;
}

/** An exact decimal, as a string with the digits that were sent. */
export const decimal: Scalar<string> = {
  kind: 'scalar',
  name: 'decimal',
  expected: 'a decimal such as "1250.50"',
  xsd: { base: 'decimal' },
  json: { type: 'string', pattern: DECIMAL.source },
  examples: ['1250.50', '0', '-3.125', '90071992547409931.07'],
  read(sent) {
    const trimmed = trimSpace(sent);
    return DECIMAL.test(trimmed) ? trimmed : undefined;
  },
  write: (value) => (isDecimal(value) ? value : undefined),
  repair: readLoosely,
  explain: explainTwoWays,
};

function wholeNumber(
  base: string,
  expected: string,
  minimum: number = Number.MIN_SAFE_INTEGER,
  maximum: number = Number.MAX_SAFE_INTEGER,
): Scalar<number> {
  const fits = (value: unknown): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= minimum && value <= maximum;
  const read = (sent: string): number | undefined => {
    const trimmed = trimSpace(sent);
    // Adding zero turns -0, which JSON cannot hold, into 0.
    const value = INTEGER.test(trimmed) ? Number(trimmed) + 0 : undefined;
    return fits(value) ? value : undefined;
  };
  return {
    kind: 'scalar',
    name: base,
    expected,
    xsd: { base },
    json: { type: 'integer', minimum, maximum },
    examples: [1, 12, Math.max(minimum, -5)],
    read,
    write: (value) => (fits(value) ? String(value) : undefined),
    repair: (sent) => read(readLoosely(sent)?.replace(/\.0*$/, '') ?? ''),
    explain: (sent) =>
      INTEGER.test(sent) && !Number.isSafeInteger(Number(sent))
        ? 'it is too large to be held exactly'
        : explainTwoWays(sent),
  };
}

export const integer: Scalar<number> = wholeNumber('integer', 'a whole number');

export const int: Scalar<number> = wholeNumber(
  'int',
  'a whole number that fits in 32 bits',
  -(2 ** 31),
  2 ** 31 - 1,
);

export const nonNegativeInteger: Scalar<number> = wholeNumber(
  'nonNegativeInteger',
  'a whole number, 0 or more',
  0,
);

export const positiveInteger: Scalar<number> = wholeNumber(
  'positiveInteger',
  'a whole number, 1 or more',
  1,
);
