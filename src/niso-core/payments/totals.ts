import { type Money, sumDecimals } from '../../core/values/money.js';
import type { AcqRecord } from '../types.js';

/** An exact sum of payments in one currency. */
export interface Total extends Money {
  /** How many payments it has. */
  readonly payments: number;
}

export interface ProductTotal extends Total {
  readonly productId: string;
}

export interface FundTotal extends Total {
  /**
   * The funds that paid together, sorted; none for payments without a fund code. CORE gives no
   * split, so a shared payment is in the total of its set of funds and in none of theirs.
   */
  readonly funds: readonly string[];
}

/** The same payments summed three ways. Each list is in the order of first appearance. */
export interface PaymentTotals {
  readonly byCurrency: Total[];
  readonly byProduct: ProductTotal[];
  readonly byFund: FundTotal[];
}

/** Sums payments as they come, for records from a stream. */
export interface PaymentTally {
  add(record: AcqRecord): void;
  totals(): PaymentTotals;
}

function count<Group>(totals: Map<string, Group & Total>, group: Group, money: Money): void {
  const key = JSON.stringify([group, money.currency]);
  const { amount = '0', payments = 0 } = totals.get(key) ?? {};
  const sum = sumDecimals([amount, money.amount]);
  totals.set(key, { ...group, currency: money.currency, amount: sum, payments: payments + 1 });
}

export function createPaymentTally(): PaymentTally {
  const byCurrency = new Map<string, Total>();
  const byProduct = new Map<string, ProductTotal>();
  const byFund = new Map<string, FundTotal>();
  return {
    add({ productId, paymentDetailsRecord }): void {
      for (const { paymentAmount, libraryFundCode } of paymentDetailsRecord) {
        const money = { amount: paymentAmount.value, currency: paymentAmount.currencyCode };
        const funds: readonly string[] = [...new Set(libraryFundCode)].sort();
        count(byCurrency, {}, money);
        count(byProduct, { productId }, money);
        count(byFund, { funds }, money);
      }
    },
    totals: () => ({
      byCurrency: [...byCurrency.values()],
      byProduct: [...byProduct.values()],
      byFund: [...byFund.values()],
    }),
  };
}

/** Exact totals by currency, product and fund. Two currencies are never added. */
export function totalPayments(records: Iterable<AcqRecord>): PaymentTotals {
  const tally = createPaymentTally();
  for (const record of records) tally.add(record);
  return tally.totals();
}
