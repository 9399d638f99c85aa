import {
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { decimal, identifier } from '../../core/values/index.js';
import { countries, currencies } from '../codes/dated.js';
import { discountSchemes, priceQualifiers, taxTypes } from '../codes/items.js';

/** The currency and the country that amounts are meant for. */
export const market = {
  currencyCode: optional('CurrencyCode', currencies),
  countryCode: optional('CountryCode', countries),
};

const amount = sequence({ monetaryAmount: one('MonetaryAmount', decimal) }, market);
/** An exact amount. The header may give the currency. */
export interface Amount extends Value<typeof amount> {}
export const Amount: Model<Amount> = amount;

const tax = sequence({
  taxTypeCode: one('TaxTypeCode', taxTypes),
  taxRateCode: optional('TaxRateCode', identifier),
  percent: optional('Percent', decimal),
  amountTaxable: optional('AmountTaxable', decimal),
  taxAmount: optional('TaxAmount', decimal),
});
/** The tax on a price. */
export interface Tax extends Value<typeof tax> {}
const Tax: Model<Tax> = tax;

const price = sequence(Amount, {
  priceQualifierCode: one('PriceQualifierCode', priceQualifiers),
  tax: many('Tax', Tax),
});
/** The price of one copy. */
export interface Price extends Value<typeof price> {}
const Price: Model<Price> = price;

export const discount = { discountPercentage: optional('DiscountPercentage', decimal) };

const discountDetail = sequence({
  discountCodeType: one('DiscountCodeType', discountSchemes),
  discountPart: oneOrMore(
    'DiscountPart',
    sequence({ discountCode: one('DiscountCode', identifier) }, discount),
  ),
});

const pricingDetail = sequence({
  price: one('Price', Price),
  ...discount,
  discountDetail: many('DiscountDetail', discountDetail),
});
/** A price, with the discount on it. */
export interface PricingDetail extends Value<typeof pricingDetail> {}
export const PricingDetail: Model<PricingDetail> = pricingDetail;
