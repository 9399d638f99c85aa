import type { DeepPartial } from '../../core/model/index.js';
import type { AcqRecord } from '../models/acq-record.js';

/** The columns of a table with one row for each payment. */
export const PAYMENT_COLUMNS = [
  'productId',
  'productName',
  'publisher',
  'medium',
  'platform',
  'vendor',
  'poNumber',
  'customerId',
  'consortiumId',
  'orderId',
  'invoiceNumber',
  'invoiceDate',
  'lineItemNumber',
  'quantity',
  'paymentType',
  'accessBeginDate',
  'accessEndDate',
  'paymentBeginDate',
  'paymentEndDate',
  'libraryFundCode',
  'paymentDate',
  'amount',
  'currency',
] as const;

export type PaymentRow = Record<(typeof PAYMENT_COLUMNS)[number], string | number | undefined>;

const LIST_SEPARATOR = ' | ';

/** A record as rows. What can repeat shares a cell, so that no amount stands twice. */
export function paymentRows(record: DeepPartial<AcqRecord>): PaymentRow[] {
  return (record.paymentDetailsRecord ?? []).map(({ period, ...payment }) => ({
    productId: record.productId,
    productName: record.productName,
    publisher: record.publisher,
    medium: record.medium?.form,
    platform: record.platform?.join(LIST_SEPARATOR),
    vendor: record.vendor,
    poNumber: record.poNumber?.join(LIST_SEPARATOR),
    customerId: record.customerId,
    consortiumId: record.consortiumId,
    orderId: payment.orderId,
    invoiceNumber: payment.invoiceNumber,
    invoiceDate: payment.invoiceDate,
    lineItemNumber: payment.lineItemNumber,
    quantity: payment.quantity ?? undefined,
    paymentType: period?.paymentType ?? payment.paymentType,
    accessBeginDate: period?.accessPeriod?.datePair?.beginDate,
    accessEndDate: period?.accessPeriod?.datePair?.endDate,
    paymentBeginDate: period?.paymentPeriod?.datePair?.beginDate,
    paymentEndDate: period?.paymentPeriod?.datePair?.endDate,
    libraryFundCode: payment.libraryFundCode?.join(LIST_SEPARATOR),
    paymentDate: payment.paymentDate,
    amount: payment.paymentAmount?.value,
    currency: payment.paymentAmount?.currencyCode,
  }));
}
