import { one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import { date, identifier } from '../../core/values/index.js';
import { customerIdTypes, materialIdTypes, priceTypes } from '../codes/price-query.js';
import { quotedAmount } from './quoted-amount.js';

export const PRICE_QUERY_NAMESPACE = 'http://biblstandard.dk/acq/serviceman/pricequery.wsdl';

/** The schema qualifies only the root. */
const UNQUALIFIED = { namespace: '' };

/** The library that asks for prices. */
export const PriceQueryCustomer = sequence({
  customerIdType: one('CustomerIDType', customerIdTypes),
  /** With `OtherID`, the library's number with the supplier. */
  customerId: one('CustomerID', identifier, { aliases: ['CustomerId'] }),
});

/** A title whose price is asked for. */
export const PriceQueryMaterial = sequence({
  matIdType: one('MatIDType', materialIdTypes),
  /** With `FAUST`, the number of the bibliographic record. */
  matId: one('MatID', identifier),
});

/** Asks a supplier what some titles would cost one customer. */
export const PriceQuery = sequence({
  customer: one('Customer', PriceQueryCustomer, UNQUALIFIED),
  material: oneOrMore('Material', PriceQueryMaterial, UNQUALIFIED),
});

/** One price of a title, or the reason why it has none. */
export const QuotedPrice = sequence({
  priceType: one('PriceType', priceTypes),
  currency: optional('Currency', identifier),
  /** A decimal string, such as `249.95`. */
  amount: optional('Amount', quotedAmount),
  validToDate: optional('ValidToDate', date),
});

/** A title that was asked for, with its prices. */
export const MaterialPrice = sequence({
  material: one('Material', PriceQueryMaterial),
  price: oneOrMore('Price', QuotedPrice),
});

/** A supplier's answer to a price query. */
export const PriceQueryResponse = sequence({
  materialPrice: oneOrMore('MaterialPrice', MaterialPrice, UNQUALIFIED),
});
