import { type CodeList, closedCodes, expectedCodes } from '../../core/values/index.js';

/** Whether a document is new, sent again or only a trial. */
export type Purpose = 'Duplicate' | 'Original' | 'Test';
export const purposes: CodeList<Purpose> = closedCodes('editx-purpose', [
  'Duplicate',
  'Original',
  'Test',
]);

export type OrderType = 'Order' | 'ApprovalOrder' | 'ConfirmationOrder';
export const orderTypes: CodeList<OrderType> = closedCodes('editx-order-type', [
  'Order',
  'ApprovalOrder',
  'ConfirmationOrder',
]);

// Which list belongs to which place in an order is inferred, so any other code is only warned of.

export type OrderReferenceType = 'VendorsQuotationReference';
export const orderReferenceTypes: CodeList<OrderReferenceType> = expectedCodes(
  'editx-order-reference-type',
  ['VendorsQuotationReference'],
);

const ORDER_LINE_REFERENCE_TYPES = [
  'BuyersOrderLineReference',
  'VendorsOrderLineReference',
  'VendorsQuotationLineReference',
  'CatalogItemReference',
  'AuthorizationForExpenseReference',
  'BuyersInternalVendorReference',
  'LibraryNewTitleListReference',
] as const;
export type OrderLineReferenceType = (typeof ORDER_LINE_REFERENCE_TYPES)[number];
export const orderLineReferenceTypes: CodeList<OrderLineReferenceType> = expectedCodes(
  'editx-order-line-reference-type',
  ORDER_LINE_REFERENCE_TYPES,
);

export type OrderDateQualifier =
  | 'DoNotShipBefore'
  | 'CancelIfNotShippedBy'
  | 'CancelIfNotShippedByUnlessNYP'
  | 'FillAllAvailableBy';
export const orderDateQualifiers: CodeList<OrderDateQualifier> = closedCodes(
  'editx-order-date-qualifier',
  [
    'DoNotShipBefore',
    'CancelIfNotShippedBy',
    'CancelIfNotShippedByUnlessNYP',
    'FillAllAvailableBy',
  ],
);

const LINE_FILL_TERMS = [
  'FillAllOrKillAll',
  'FillAllOrBackorderAll',
  'FillPartKillRemainder',
  'FillPartBackorderRemainder',
  'FillPartBackorderRemainderShipAsAvailable',
] as const;
/** What the supplier does when not every copy is to be had. */
export type LineFillTerms = (typeof LINE_FILL_TERMS)[number];
export const lineFillTerms: CodeList<LineFillTerms> = closedCodes(
  'editx-line-fill-terms',
  LINE_FILL_TERMS,
);

export type FillTerms = LineFillTerms | 'FillPartKillRemainderUnlessNYP';
export const fillTerms: CodeList<FillTerms> = closedCodes('editx-fill-terms', [
  ...LINE_FILL_TERMS,
  'FillPartKillRemainderUnlessNYP',
]);

export type ShippingInstruction = 'ShipSeparately' | 'ShipCombined';
export const shippingInstructions: CodeList<ShippingInstruction> = closedCodes(
  'editx-shipping-instruction',
  ['ShipSeparately', 'ShipCombined'],
);

const CATALOGING_FORMATS = [
  'MARC21ISO2709',
  'MARC21XML',
  'NORMARCISO2709',
  'NORMARCXML',
  'danMARCISO2709',
  'danMARCXML',
  'MODS',
  'DublinCore',
] as const;
export type CatalogingFormat = (typeof CATALOGING_FORMATS)[number];
export const catalogingFormats: CodeList<CatalogingFormat> = closedCodes(
  'editx-cataloging-format',
  CATALOGING_FORMATS,
);

export type CatalogingSupply = 'WithOrderResponse' | 'WithASN' | 'WithInvoice';
export const catalogingSupplies: CodeList<CatalogingSupply> = closedCodes(
  'editx-cataloging-supply',
  ['WithOrderResponse', 'WithASN', 'WithInvoice'],
);

export type InvoiceInstruction =
  'InvoiceSeparately' | 'InvoiceCombined' | 'InvoiceByFund' | 'InvoiceProcessingSeparately';
export const invoiceInstructions: CodeList<InvoiceInstruction> = closedCodes(
  'editx-invoice-instruction',
  ['InvoiceSeparately', 'InvoiceCombined', 'InvoiceByFund', 'InvoiceProcessingSeparately'],
);

export type LineInvoiceInstruction = 'InvoiceSeparately' | 'InvoiceProcessingSeparately';
export const lineInvoiceInstructions: CodeList<LineInvoiceInstruction> = closedCodes(
  'editx-line-invoice-instruction',
  ['InvoiceSeparately', 'InvoiceProcessingSeparately'],
);
