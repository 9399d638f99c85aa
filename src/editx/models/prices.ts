import { many, one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import { decimal, identifier } from '../../core/values/index.js';
import { countries, currencies } from '../codes/dated.js';
import { discountSchemes, priceQualifiers, taxTypes } from '../codes/items.js';

/** The currency and the country that amounts are meant for. */
export const market = {
  currencyCode: optional('CurrencyCode', currencies),
  countryCode: optional('CountryCode', countries),
};

/** An exact amount. The header may give the currency. */
export const Amount = sequence({ monetaryAmount: one('MonetaryAmount', decimal) }, market);

/** The tax on a price. */
export const Tax = sequence({
  taxTypeCode: one('TaxTypeCode', taxTypes),
  taxRateCode: optional('TaxRateCode', identifier),
  percent: optional('Percent', decimal),
  amountTaxable: optional('AmountTaxable', decimal),
  taxAmount: optional('TaxAmount', decimal),
});

/** The price of one copy. */
export const Price = sequence(Amount, {
  priceQualifierCode: one('PriceQualifierCode', priceQualifiers),
  tax: many('Tax', Tax),
});

export const discount = { discountPercentage: optional('DiscountPercentage', decimal) };

const discountDetail = sequence({
  discountCodeType: one('DiscountCodeType', discountSchemes),
  discountPart: oneOrMore(
    'DiscountPart',
    sequence({ discountCode: one('DiscountCode', identifier) }, discount),
  ),
});

/** A price, with the discount on it. */
export const PricingDetail = sequence({
  price: one('Price', Price),
  ...discount,
  discountDetail: many('DiscountDetail', discountDetail),
});
