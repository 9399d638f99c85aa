import {
  attribute,
  many,
  nillable,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  ownText,
  sequence,
} from '../../core/model/index.js';
import {
  decimal,
  nonEmptyIdentifier,
  nonEmptyText,
  positiveInteger,
} from '../../core/values/index.js';
import { coreDate, currencies, DEFAULT_PAYMENT_TYPE, forms, paymentTypes } from '../codes.js';
import { DateRange } from './query.js';

// Where Appendix A and the data dictionary differ, these models allow what either allows, and the
// rules warn of what one of them forbids.

/** The time that a payment bought access for, or the fiscal period that it fell in. */
export const CoveredPeriod = sequence({
  /** Whether the payment recurs or is made once. Absent means `unknown`. */
  paymentType: optionalAttribute('payment-type', paymentTypes, {
    default: DEFAULT_PAYMENT_TYPE,
    // Appendix A and the dictionary both forbid a bare <Period/>.
    fillsEmpty: true,
  }),
  /** The subscription term that was paid for. The data dictionary requires it. */
  accessPeriod: optional('AccessPeriod', DateRange),
  /** The span in which the payment fell, usually a fiscal year. */
  paymentPeriod: optional('PaymentPeriod', DateRange),
});

/** An exact amount in one currency. */
export const PaymentAmount = sequence({
  /** The ISO 4217 code, such as `EUR`. */
  currencyCode: attribute('currency-code', currencies),
  /** A decimal, kept as text so that no digit is lost. */
  value: ownText(decimal),
});

/** One payment. */
export const PaymentDetailsRecord = sequence({
  /** As on `period`. The data dictionary has it here too; Appendix A has it only there. */
  paymentType: optionalAttribute('payment-type', paymentTypes),
  /** The order that was paid for, by the identifier that the partners agreed on. */
  orderId: one('OrderId', nonEmptyIdentifier),
  /** The invoice that this payment settles. */
  invoiceNumber: one('InvoiceNumber', nonEmptyIdentifier),
  /** The date that the invoice bears. */
  invoiceDate: one('InvoiceDate', coreDate),
  /** Which line of that invoice was paid. */
  lineItemNumber: optional('LineItemNumber', positiveInteger),
  /** How many were bought; mostly 1 for an electronic resource. `null` when sent as nil. */
  quantity: nillable('Quantity', positiveInteger),
  /** The time that the payment covers or belongs to. */
  period: one('Period', CoveredPeriod),
  /** All the funds that paid. CORE does not say how the amount was split among them. */
  libraryFundCode: many('LibraryFundCode', nonEmptyIdentifier),
  /** The day on which it was paid. */
  paymentDate: optional('PaymentDate', coreDate),
  /** The cost: what was really paid for this invoice line, never a price or an estimate. */
  paymentAmount: one('PaymentAmount', PaymentAmount),
});

/** One product, with what was paid for it. */
export const AcqRecord = sequence({
  /** The resource, by the identifier that the partners agreed on. */
  productId: one('ProductId', nonEmptyIdentifier),
  /** Its full title. */
  productName: optional('ProductName', nonEmptyText),
  /** Who publishes it, who need not be its platform or its vendor. */
  publisher: optional('Publisher', nonEmptyText),
  /** Whether it is physical, online or both. */
  medium: optional('Medium', sequence({ form: attribute('form', forms) })),
  /** Who provides the access. */
  platform: many('Platform', nonEmptyText),
  /** Who was paid. */
  vendor: optional('Vendor', nonEmptyText),
  /** The purchase order numbers, as given by whoever placed the order. Appendix A wants one at least. */
  poNumber: many('PONumber', nonEmptyIdentifier),
  /** The library that the purchase was for. */
  customerId: optional('CustomerId', nonEmptyIdentifier),
  /** A consortium that had a part in the purchase. The partners agree on what part. */
  consortiumId: optional('ConsortiumId', nonEmptyIdentifier),
  /** The payments that match the query. */
  paymentDetailsRecord: oneOrMore('PaymentDetailsRecord', PaymentDetailsRecord),
});
