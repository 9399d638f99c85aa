import {
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { date, identifier } from '../../core/values/index.js';
import { customerIdTypes, materialIdTypes, priceTypes } from '../codes/price-query.js';
import { quotedAmount } from './quoted-amount.js';

export const PRICE_QUERY_NAMESPACE = 'http://biblstandard.dk/acq/serviceman/pricequery.wsdl';

/** The schema qualifies only the root. */
const UNQUALIFIED = { namespace: '' };

const customer = sequence({
  customerIdType: one('CustomerIDType', customerIdTypes),
  /** With `OtherID`, the library's number with the supplier. */
  customerId: one('CustomerID', identifier, { aliases: ['CustomerId'] }),
});
/** The library that asks for prices. */
export interface PriceQueryCustomer extends Value<typeof customer> {}
const PriceQueryCustomer: Model<PriceQueryCustomer> = customer;

const material = sequence({
  matIdType: one('MatIDType', materialIdTypes),
  /** With `FAUST`, the number of the bibliographic record. */
  matId: one('MatID', identifier),
});
/** A title whose price is asked for. */
export interface PriceQueryMaterial extends Value<typeof material> {}
const PriceQueryMaterial: Model<PriceQueryMaterial> = material;

const priceQuery = sequence({
  customer: one('Customer', PriceQueryCustomer, UNQUALIFIED),
  material: oneOrMore('Material', PriceQueryMaterial, UNQUALIFIED),
});
/** Asks a supplier what some titles would cost one customer. */
export interface PriceQuery extends Value<typeof priceQuery> {}
export const PriceQuery: Model<PriceQuery> = priceQuery;

const quotedPrice = sequence({
  priceType: one('PriceType', priceTypes),
  currency: optional('Currency', identifier),
  /** A decimal string, such as `249.95`. */
  amount: optional('Amount', quotedAmount),
  validToDate: optional('ValidToDate', date),
});
/** One price of a title, or the reason why it has none. */
export interface QuotedPrice extends Value<typeof quotedPrice> {}
export const QuotedPrice: Model<QuotedPrice> = quotedPrice;

const materialPrice = sequence({
  material: one('Material', PriceQueryMaterial),
  price: oneOrMore('Price', QuotedPrice),
});
/** A title that was asked for, with its prices. */
export interface MaterialPrice extends Value<typeof materialPrice> {}
const MaterialPrice: Model<MaterialPrice> = materialPrice;

const priceQueryResponse = sequence({
  materialPrice: oneOrMore('MaterialPrice', MaterialPrice, UNQUALIFIED),
});
/** A supplier's answer to a price query. */
export interface PriceQueryResponse extends Value<typeof priceQueryResponse> {}
export const PriceQueryResponse: Model<PriceQueryResponse> = priceQueryResponse;
