import type { DeepPartial } from '../core/model/index.js';
import type { Query } from './types.js';

// The filters also meet what was read leniently, so they take every part as optional.

interface Dates {
  readonly beginDate?: string;
  readonly endDate?: string;
}

interface Payment {
  readonly orderId?: string;
  readonly invoiceDate?: string;
  readonly paymentDate?: string;
  readonly period?: {
    readonly accessPeriod?: { readonly datePair?: Dates };
    readonly paymentPeriod?: { readonly datePair?: Dates };
  };
}

interface Product {
  readonly productId?: string;
  readonly customerId?: string;
}

type Asked = DeepPartial<Query>;

function overlaps(asked: Dates, first?: string, last?: string): boolean | undefined {
  if (first === undefined || last === undefined) return undefined;
  return (asked.beginDate ?? last) <= last && first <= (asked.endDate ?? first);
}

/** By the best evidence there is: the payment's date, its fiscal period, its invoice. */
function wasPaidIn(asked: Dates, payment: Payment): boolean | undefined {
  const fiscal = payment.paymentDate === undefined && payment.period?.paymentPeriod?.datePair;
  if (fiscal) return overlaps(asked, fiscal.beginDate, fiscal.endDate);
  const day = payment.paymentDate ?? payment.invoiceDate;
  return overlaps(asked, day, day);
}

export function isForCustomer({ customerId }: Asked, record: Product): boolean {
  return customerId === undefined || record.customerId === customerId;
}

export function isForProduct({ productId }: Asked, record: Product): boolean {
  return productId === undefined || record.productId === productId;
}

export function isForOrder({ orderId }: Asked, payment: Payment): boolean {
  return orderId === undefined || payment.orderId === orderId;
}

/**
 * CORE does not say how periods are compared; here one shared day is enough. Undefined when the
 * payment lacks the dates to compare.
 */
export function isInPeriod({ period }: Asked, payment: Payment): boolean | undefined {
  const paid = period?.paymentPeriod?.datePair;
  if (paid) return wasPaidIn(paid, payment);
  const asked = period?.accessPeriod?.datePair;
  if (!asked) return true;
  const covered = payment.period?.accessPeriod?.datePair;
  return overlaps(asked, covered?.beginDate, covered?.endDate);
}
