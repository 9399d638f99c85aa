import type { Input } from '../../core/model/index.js';
import type { AcqRecord, PaymentDetailsRecord } from '../models/acq-record.js';
import type { DatePair, Query } from '../models/query.js';

type Payment = Input<PaymentDetailsRecord>;

function overlap(a: Input<DatePair>, b: Input<DatePair>): boolean {
  return a.beginDate <= b.endDate && b.beginDate <= a.endDate;
}

/** When it was paid, by the best evidence there is: its date, its fiscal period, its invoice. */
function timeOfPayment({ paymentDate, period, invoiceDate }: Payment): Input<DatePair> {
  if (paymentDate === undefined && period.paymentPeriod) return period.paymentPeriod.datePair;
  const day = paymentDate ?? invoiceDate;
  return { beginDate: day, endDate: day };
}

export function isForCustomer({ customerId }: Query, record: Input<AcqRecord>): boolean {
  return customerId === undefined || record.customerId === customerId;
}

export function isForProduct({ productId }: Query, record: Input<AcqRecord>): boolean {
  return productId === undefined || record.productId === productId;
}

export function isForOrder({ orderId }: Query, payment: Payment): boolean {
  return orderId === undefined || payment.orderId === orderId;
}

/** CORE does not say how periods are compared; here one shared day is enough. */
export function isInPeriod({ period }: Query, payment: Payment): boolean {
  if (!period) return true;
  if (period.paymentPeriod) return overlap(period.paymentPeriod.datePair, timeOfPayment(payment));
  const covered = payment.period.accessPeriod;
  return covered !== undefined && overlap(period.accessPeriod.datePair, covered.datePair);
}
