import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';
import { priceQuery } from '../codecs.js';
import type { PriceQuery } from '../models/price-query.js';
import type { CiceroBuildOptions } from './flat.js';
import { bareFaustNumber } from './products.js';

/** Cicero's question about prices (3.3), flat. */
export interface CiceroPriceQuery {
  /** The library's number with the supplier. */
  readonly customerNumber: string;
  /** The numbers of the bibliographic records. Spaces in them are dropped. */
  readonly faustNumbers: readonly string[];
}

/** A price query as Cicero sends it. Throws a `BibwireError` if it breaks `cicero-price-query`. */
export function buildCiceroPriceQuery(
  { customerNumber, faustNumbers }: CiceroPriceQuery,
  options?: CiceroBuildOptions,
): PriceQuery {
  return priceQuery.normalize(
    {
      customer: { customerIdType: 'OtherID', customerId: customerNumber },
      material: faustNumbers.map((number) => ({
        matIdType: 'FAUST',
        matId: bareFaustNumber(number),
      })),
    },
    { ...options, profile: 'cicero-price-query' },
  );
}

/** A price query in the trade's words. Throws a `BibwireError` for a number of another kind. */
export function viewCiceroPriceQuery({ customer, material }: PriceQuery): CiceroPriceQuery {
  const faustNumbers = material.map(({ matIdType, matId }, index) => {
    if (matIdType === 'FAUST') return bareFaustNumber(matId);
    const message = `<MatIDType> is ${quote(matIdType)}; this view has room only for FAUST.`;
    throw refusal('invalid-value', message, ['material', index, 'matIdType']);
  });
  return { customerNumber: customer.customerId, faustNumbers };
}
