import { defined } from '../../core/defined.js';
import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import { quote } from '../../core/wording.js';
import { priceQuery, priceQueryResponse } from '../codecs.js';
import type { PriceType } from '../codes/price-query.js';
import type { PriceQuery, PriceQueryMaterial, PriceQueryResponse } from '../types.js';
import { type CiceroBuildOptions, checkKeys, type Keys } from './flat.js';
import { bareFaustNumber } from './products.js';

/** Cicero's question about prices (3.3), flat. */
export interface CiceroPriceQuery {
  /** The library's number with the supplier. */
  readonly customerNumber: string;
  /** The numbers of the bibliographic records. Spaces in them are dropped. */
  readonly faustNumbers: readonly string[];
}

/** One price of a title, or the reason why it has none. */
export interface CiceroQuotedPrice {
  readonly priceType: PriceType;
  /** A decimal string, such as `249.95`. */
  readonly amount?: string;
  readonly currency?: string;
  /** As `2026-12-31`. */
  readonly validToDate?: string;
}

/** What one title costs. */
export interface CiceroPriceLine {
  /** The number of the bibliographic record. Spaces in it are dropped. */
  readonly faustNumber: string;
  /** At least one. A title without a price has `NoPriceYet` or `NoDelivery`. */
  readonly prices: readonly CiceroQuotedPrice[];
}

/** A supplier's answer to Cicero's question about prices, flat. */
export interface CiceroPriceQueryResponse {
  readonly lines: readonly CiceroPriceLine[];
}

const QUERY_KEYS: Keys<CiceroPriceQuery> = { customerNumber: true, faustNumbers: true };

const RESPONSE_KEYS: Keys<CiceroPriceQueryResponse> = {
  lines: {
    faustNumber: true,
    prices: { priceType: true, amount: true, currency: true, validToDate: true },
  },
};

function materialOf(faustNumber: string): PriceQueryMaterial {
  return { matIdType: 'FAUST', matId: bareFaustNumber(faustNumber) };
}

function viewMaterial({ matIdType, matId }: PriceQueryMaterial, path: Path): string {
  if (matIdType === 'FAUST') return bareFaustNumber(matId);
  const message = `<MatIDType> is ${quote(matIdType)}; this view has room only for FAUST.`;
  throw refusal('invalid-value', message, [...path, 'matIdType']);
}

/** A price has the same keys in a view and in a message. */
function priceOf({
  priceType,
  currency,
  amount,
  validToDate,
}: CiceroQuotedPrice): CiceroQuotedPrice {
  return defined({ priceType, currency, amount, validToDate });
}

/** A price query as Cicero sends it. Throws a `BibwireError` if it breaks `cicero-price-query`. */
export function buildCiceroPriceQuery(
  query: CiceroPriceQuery,
  options?: CiceroBuildOptions,
): PriceQuery {
  checkKeys(query, QUERY_KEYS, options);
  return priceQuery.normalize(
    {
      customer: { customerIdType: 'OtherID', customerId: query.customerNumber },
      material: query.faustNumbers.map(materialOf),
    },
    { ...options, profile: 'cicero-price-query' },
  );
}

/** A price query in the trade's words. Throws a `BibwireError` for a number of another kind. */
export function viewCiceroPriceQuery({ customer, material }: PriceQuery): CiceroPriceQuery {
  const faustNumbers = material.map((one, index) => viewMaterial(one, ['material', index]));
  return { customerNumber: customer.customerId, faustNumbers };
}

/** The answer to a price query. Throws a `BibwireError` if it would be invalid. */
export function buildCiceroPriceQueryResponse(
  response: CiceroPriceQueryResponse,
  options?: CiceroBuildOptions,
): PriceQueryResponse {
  checkKeys(response, RESPONSE_KEYS, options);
  const materialPrice = response.lines.map(({ faustNumber, prices = [] }) => ({
    material: materialOf(faustNumber),
    price: prices.map(priceOf),
  }));
  return priceQueryResponse.normalize({ materialPrice }, options);
}

/** A supplier's prices in the trade's words. Throws a `BibwireError` for a number of another kind. */
export function viewCiceroPriceQueryResponse({
  materialPrice,
}: PriceQueryResponse): CiceroPriceQueryResponse {
  const lines = materialPrice.map(({ material, price }, index) => ({
    faustNumber: viewMaterial(material, ['materialPrice', index, 'material']),
    prices: price.map(priceOf),
  }));
  return { lines };
}
