import {
  choice,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  versionAttribute,
} from '../../core/model/index.js';
import { expectedCodes, identifier, int } from '../../core/values/index.js';
import {
  catalogingFormats,
  catalogingSupplies,
  fillTerms,
  invoiceInstructions,
  lineFillTerms,
  lineInvoiceInstructions,
  orderDateQualifiers,
  orderLineReferenceTypes,
  orderReferenceTypes,
  orderTypes,
  purposes,
  shippingInstructions,
} from '../codes/ordering.js';
import { CopyDetail } from './copy-detail.js';
import { dateOrDateTime, editxDate } from './dates.js';
import { Delivery } from './delivery.js';
import { Message } from './notes.js';
import { parties } from './parties.js';
import { discount, market, PricingDetail } from './prices.js';
import { OrderItemDescription, productIds } from './products.js';
import { referenceTo } from './references.js';

// The order's own schema was not at hand. Order and counts are inferred from the ship notice, the
// EDItX trade order and BIC's library order; docs/editx.md says which part comes from where.

export const ORDER_VERSION = '1.2';

const dateCoded = sequence({
  date: one('Date', editxDate),
  dateQualifierCode: one('DateQualifierCode', orderDateQualifiers),
});

// BIC spells these as they are written here, and EDItX's code lists as the aliases are.
const FORMAT = { aliases: ['CataloguingFormatCode'] };
const SUPPLY = { aliases: ['CataloguingSupplyCode'] };

const catalogingInstructions = choice(
  {
    catalogingFormatCode: one('CatalogingFormatCode', catalogingFormats, FORMAT),
    catalogingSupplyCode: optional('CatalogingSupplyCode', catalogingSupplies, SUPPLY),
  },
  { catalogingSupplyCode: one('CatalogingSupplyCode', catalogingSupplies, SUPPLY) },
);

const paymentTerms = choice(
  { netDaysDue: one('NetDaysDue', int) },
  { netDueDate: one('NetDueDate', editxDate) },
  { extendedDays: one('ExtendedDays', int) },
);

const INVOICING = { aliases: ['InvoicingInstructionsCode'] };

/** Who orders from whom, and on what terms. Its structure is inferred. */
export const OrderHeader = sequence({
  /** Cicero counts its orders. A proposal's number must be unique within its agency. */
  orderNumber: one('OrderNumber', identifier),
  /** When it was sent. Cicero gives only the day. */
  issueDateTime: one('IssueDateTime', dateOrDateTime),
  /** A type of reference that is not known here is kept too, with a warning. */
  referenceCoded: many('ReferenceCoded', referenceTo(orderReferenceTypes)),
  /** Cicero says `Original` even when it sends an order again. */
  purposeCode: one('PurposeCode', purposes),
  orderTypeCode: optional('OrderTypeCode', orderTypes),
  ...market,
  dateCoded: many('DateCoded', dateCoded),
  fillTermsCode: optional('FillTermsCode', fillTerms),
  ...parties,
  delivery: optional('Delivery', Delivery),
  shippingInstructionsCode: optional('ShippingInstructionsCode', shippingInstructions),
  catalogingInstructions: optional('CatalogingInstructions', catalogingInstructions, {
    aliases: ['CataloguingInstructions'],
  }),
  invoiceInstructionsCode: many('InvoiceInstructionsCode', invoiceInstructions, INVOICING),
  paymentTerms: optional('PaymentTerms', paymentTerms),
  ...discount,
  message: many('Message', Message),
});

/** One `ItemDetail` of an order: the copies of one product. Its structure is inferred. */
export const OrderLine = sequence({ lineNumber: one('LineNumber', int) }, productIds, {
  /** The title and author of the bibliographic record, among others. */
  itemDescription: optional('ItemDescription', OrderItemDescription),
  /** The copies to buy. */
  orderQuantity: one('OrderQuantity', int),
  /** A type of reference that is not known here is kept too, with a warning. */
  referenceCoded: many('ReferenceCoded', referenceTo(orderLineReferenceTypes)),
  dateCoded: many('DateCoded', dateCoded),
  fillTermsCode: optional('FillTermsCode', lineFillTerms),
  pricingDetail: many('PricingDetail', PricingDetail),
  invoiceInstructionsCode: many('InvoiceInstructionsCode', lineInvoiceInstructions, INVOICING),
  message: many('Message', Message),
  copyDetail: many('CopyDetail', CopyDetail),
});

const summary = sequence({
  numberOfLines: one('NumberOfLines', int),
  unitsOrdered: optional('UnitsOrdered', int),
});

/** A library's order, or a supplier's proposal of one. Its structure is inferred. */
export const LibraryOrder = sequence({
  /** Another version is kept too, with a warning. */
  version: versionAttribute(expectedCodes('editx-order-version', [ORDER_VERSION]), ORDER_VERSION, {
    optional: true,
    default: ORDER_VERSION,
  }),
  header: one('Header', OrderHeader),
  itemDetail: oneOrMore('ItemDetail', OrderLine),
  /** The control totals. For an order that came without them, the count of its lines. */
  summary: one('Summary', summary, {
    whenAbsent: (count) => ({ numberOfLines: count('itemDetail') }),
    inferred: true,
  }),
});
