export * from '../core/public.js';
export type { EditxMessage } from '../transport/mail/editx-message.js';
export { unwrapEditxMessage } from '../transport/mail/editx-message.js';
export type { BuildOptions, OrderDraft, ShipNoticeDraft } from './builders.js';
export { buildOrder, buildShipNotice } from './builders.js';
export * from './cicero/index.js';
export {
  editx,
  libraryOrder,
  libraryShipNotice,
  priceQuery,
  priceQueryResponse,
} from './codecs.js';
export { countries, currencies, productForms } from './codes/dated.js';
export type { PriceQualifier, ProcessingCode, ProductIdType } from './codes/items.js';
export type { CustomerIdType, MaterialIdType, PriceType } from './codes/price-query.js';
export { customerIdTypes, materialIdTypes, priceTypes } from './codes/price-query.js';
export * from './exchange/index.js';
export type {
  Classification,
  CollectionProfile,
  CopyDetail,
  FundDetail,
  ProcessingInstruction,
} from './models/copy-detail.js';
export type { Carrier, Delivery, ShippingLocation } from './models/delivery.js';
export type { CopyMessage, Message } from './models/notes.js';
export type { LibraryOrder, OrderHeader, OrderLine } from './models/order.js';
export type { Measure, PackageDetail, PackageMark } from './models/packages.js';
export type {
  BuyerParty,
  CommunicationDetails,
  ContactPerson,
  PostalAddress,
  SellerParty,
} from './models/parties.js';
export type {
  MaterialPrice,
  PriceQuery,
  PriceQueryCustomer,
  PriceQueryMaterial,
  PriceQueryResponse,
  QuotedPrice,
} from './models/price-query.js';
export type { Amount, Price, PricingDetail, Tax } from './models/prices.js';
export type { ItemDescription, OrderItemDescription, ProductId } from './models/products.js';
export type { Reference } from './models/references.js';
export type { LibraryShipNotice, ShipNoticeHeader, ShipNoticeLine } from './models/ship-notice.js';
