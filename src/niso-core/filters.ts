import type { DeepPartial, Input } from '../core/model/index.js';
import type { AcqRecord, PaymentDetailsRecord } from './models/acq-record.js';
import type { DatePair, Query } from './models/query.js';

type Payment = Input<PaymentDetailsRecord>;
/** A rule meets the query of a response before that has been judged. */
type Asked = DeepPartial<Query>;

function overlaps(
  { beginDate, endDate }: DeepPartial<DatePair>,
  first: string,
  last: string,
): boolean {
  return (beginDate ?? last) <= last && first <= (endDate ?? first);
}

/** By the best evidence there is: the payment's date, its fiscal period, its invoice. */
function wasPaidIn(asked: DeepPartial<DatePair>, payment: Payment): boolean {
  const fiscal = payment.paymentDate === undefined && payment.period.paymentPeriod?.datePair;
  if (fiscal) return overlaps(asked, fiscal.beginDate, fiscal.endDate);
  const day = payment.paymentDate ?? payment.invoiceDate;
  return overlaps(asked, day, day);
}

export function isForCustomer({ customerId }: Asked, record: Input<AcqRecord>): boolean {
  return customerId === undefined || record.customerId === customerId;
}

export function isForProduct({ productId }: Asked, record: Input<AcqRecord>): boolean {
  return productId === undefined || record.productId === productId;
}

export function isForOrder({ orderId }: Asked, payment: Payment): boolean {
  return orderId === undefined || payment.orderId === orderId;
}

/**
 * CORE does not say how periods are compared; here one shared day is enough. Undefined when an
 * access period is asked for and the payment has none.
 */
export function isInPeriod({ period }: Asked, payment: Payment): boolean | undefined {
  const paid = period?.paymentPeriod?.datePair;
  if (paid) return wasPaidIn(paid, payment);
  const asked = period?.accessPeriod?.datePair;
  if (!asked) return true;
  const covered = payment.period.accessPeriod?.datePair;
  return covered && overlaps(asked, covered.beginDate, covered.endDate);
}
