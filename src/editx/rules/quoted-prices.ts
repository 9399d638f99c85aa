import { elementRule, type Rule } from '../../core/codec/index.js';
import { QuotedPrice } from '../models/price-query.js';

/** The schema lets any price go without its amount, and any amount without its currency. */
export const priceAmount: Rule = elementRule(
  { id: 'editx/price-amount', section: 'Price', severity: 'warning' },
  QuotedPrice,
  ({ priceType, amount, currency }, report) => {
    if (priceType === 'NoPriceYet' || priceType === 'NoDelivery') return;
    if (amount === undefined) {
      report({ message: `The ${priceType} has no <Amount>.`, path: ['amount'] });
    } else if (!currency) {
      report({ message: `The ${priceType} has no <Currency>.`, path: ['currency'] });
    }
  },
);
