export * from '../core/public.js';
export { editx, libraryOrder, libraryShipNotice, priceQuery } from './codecs.js';
export * from './exchange/index.js';
export type { LibraryOrder, OrderHeader, OrderLine } from './order.js';
export type { PriceQuery } from './price-query.js';
export type { LibraryShipNotice, ShipNoticeHeader, ShipNoticeLine } from './ship-notice.js';
