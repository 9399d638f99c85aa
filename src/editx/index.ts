export * from '../core/public.js';
export type { BuildOptions, OrderDraft, ShipNoticeDraft } from './builders.js';
export { buildOrder, buildShipNotice } from './builders.js';
export * from './cicero/index.js';
export { editx, libraryOrder, libraryShipNotice, priceQuery } from './codecs.js';
export { countries, currencies, productForms } from './codes/dated.js';
export type { PriceQualifier, ProcessingCode, ProductIdType } from './codes/items.js';
export type {
  Classification,
  CollectionProfile,
  CopyDetail,
  FundDetail,
  ProcessingInstruction,
} from './copy-detail.js';
export type { Carrier, Delivery, ShippingLocation } from './delivery.js';
export * from './exchange/index.js';
export type { CopyMessage, Message } from './notes.js';
export type { LibraryOrder, OrderHeader, OrderLine } from './order.js';
export type { Measure, PackageDetail, PackageMark } from './packages.js';
export type {
  BuyerParty,
  CommunicationDetails,
  ContactPerson,
  PostalAddress,
  SellerParty,
} from './parties.js';
export type { PriceQuery } from './price-query.js';
export type { Amount, Price, PricingDetail, Tax } from './prices.js';
export type { ItemDescription, OrderItemDescription, ProductId } from './products.js';
export type { Reference } from './references.js';
export type { LibraryShipNotice, ShipNoticeHeader, ShipNoticeLine } from './ship-notice.js';
