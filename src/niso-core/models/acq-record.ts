import {
  attribute,
  type Model,
  many,
  nillable,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  ownText,
  sequence,
  type Value,
} from '../../core/model/index.js';
import {
  decimal,
  nonEmptyIdentifier,
  nonEmptyText,
  positiveInteger,
} from '../../core/values/index.js';
import { coreDate, currencies, forms, paymentTypes } from '../codes.js';
import { DateRange } from './query.js';

// Where Appendix A and the data dictionary differ, these models allow what either allows, and the
// rules warn of what one of them forbids.

const coveredPeriod = sequence({
  paymentType: optionalAttribute('payment-type', paymentTypes),
  accessPeriod: optional('AccessPeriod', DateRange),
  paymentPeriod: optional('PaymentPeriod', DateRange),
});
/** The time that a payment bought access for, or the fiscal period that it fell in. */
export interface CoveredPeriod extends Value<typeof coveredPeriod> {}
const CoveredPeriod: Model<CoveredPeriod> = coveredPeriod;

const paymentAmount = sequence({
  currencyCode: attribute('currency-code', currencies),
  value: ownText(decimal),
});
/** An exact amount in one currency. */
export interface PaymentAmount extends Value<typeof paymentAmount> {}
const PaymentAmount: Model<PaymentAmount> = paymentAmount;

const paymentDetailsRecord = sequence({
  /** The data dictionary has it here; Appendix A has it on `period` only. */
  paymentType: optionalAttribute('payment-type', paymentTypes),
  orderId: one('OrderId', nonEmptyIdentifier),
  invoiceNumber: one('InvoiceNumber', nonEmptyIdentifier),
  invoiceDate: one('InvoiceDate', coreDate),
  lineItemNumber: optional('LineItemNumber', positiveInteger),
  quantity: nillable('Quantity', positiveInteger),
  period: one('Period', CoveredPeriod),
  /** All the funds that paid. CORE does not say how the amount was split among them. */
  libraryFundCode: many('LibraryFundCode', nonEmptyIdentifier),
  paymentDate: optional('PaymentDate', coreDate),
  paymentAmount: one('PaymentAmount', PaymentAmount),
});
/** One payment. */
export interface PaymentDetailsRecord extends Value<typeof paymentDetailsRecord> {}
export const PaymentDetailsRecord: Model<PaymentDetailsRecord> = paymentDetailsRecord;

const acqRecord = sequence({
  productId: one('ProductId', nonEmptyIdentifier),
  productName: optional('ProductName', nonEmptyText),
  publisher: optional('Publisher', nonEmptyText),
  medium: optional('Medium', sequence({ form: attribute('form', forms) })),
  /** Who provides the access. */
  platform: many('Platform', nonEmptyText),
  /** Who was paid. */
  vendor: optional('Vendor', nonEmptyText),
  poNumber: many('PONumber', nonEmptyIdentifier),
  customerId: optional('CustomerId', nonEmptyIdentifier),
  consortiumId: optional('ConsortiumId', nonEmptyIdentifier),
  paymentDetailsRecord: oneOrMore('PaymentDetailsRecord', PaymentDetailsRecord),
});
/** One product, with what was paid for it. */
export interface AcqRecord extends Value<typeof acqRecord> {}
export const AcqRecord: Model<AcqRecord> = acqRecord;
