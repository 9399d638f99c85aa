import type { Scalar } from '../../core/model/index.js';
import { decimal } from '../../core/values/index.js';
import { anchored } from '../../core/values/text.js';
import { trimSpace } from '../../core/xml/characters.js';

/** An `xs:double` that can be a price: not `INF` or `NaN`, and with an exponent below 100. */
const PATTERN = '([+\\-]?)([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+\\-]?0*[0-9]{1,2})?';
const DOUBLE = new RegExp(anchored(PATTERN));

/** Moves the point among the digits, so that nothing is rounded: `2.4995E2` is `249.95`. */
function read(sent: string): string | undefined {
  const [whole, sign = '', mantissa = '', , exponent] = DOUBLE.exec(trimSpace(sent)) ?? [];
  if (exponent === undefined) return whole;
  const [before = '', after = ''] = mantissa.split('.');
  const point = before.length + Number(exponent.slice(1));
  const digits = '0'.repeat(Math.max(-point, 0)) + (before + after).padEnd(point, '0');
  const cut = Math.max(point, 0);
  const [units, fraction] = [digits.slice(0, cut).replace(/^0+/, '') || '0', digits.slice(cut)];
  return sign + units + (fraction && `.${fraction}`);
}

/** The schema has a floating-point number here. The value is a decimal string, as all money is. */
export const quotedAmount: Scalar<string> = {
  ...decimal,
  name: 'editx-quoted-amount',
  xsd: { base: 'double', pattern: PATTERN },
  read,
};
