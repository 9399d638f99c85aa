import type { Rule } from '../../core/codec/index.js';
import type { Line } from '../lines.js';
import type { LibraryOrder, LibraryShipNotice, OrderLine, ShipNoticeLine } from '../types.js';
import { checkDigits } from './check-digits.js';
import { copyTotal, lineTotal, negativeQuantity, unitTotal } from './control-totals.js';
import { orderInferences } from './inferences.js';
import { lineNumbers, subLineNumbers } from './numbering.js';
import { priceAmount } from './quoted-prices.js';

const lineRules: readonly Rule<unknown, Line>[] = [
  lineNumbers,
  subLineNumbers,
  negativeQuantity,
  copyTotal,
  ...checkDigits,
];

export const orderRules: readonly Rule<LibraryOrder, OrderLine>[] = [
  ...lineRules,
  ...orderInferences,
  lineTotal,
  unitTotal('unitsOrdered', '<UnitsOrdered>'),
];

export const shipNoticeRules: readonly Rule<LibraryShipNotice, ShipNoticeLine>[] = [
  ...lineRules,
  lineTotal,
  unitTotal('unitsShipped', '<UnitsShipped>'),
];

export const priceResponseRules: readonly Rule[] = [priceAmount];
