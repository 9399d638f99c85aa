import { type Codec, defineFamily, defineMessage, type Family } from '../core/codec/index.js';
import { CONTAINER } from '../transport/mail/editx-message.js';
import { orderProfile, pseudoOrderProfile } from './cicero/profiles/orders.js';
import { priceQueryProfile } from './cicero/profiles/price-queries.js';
import {
  periodicalProposalProfile,
  selectionProposalProfile,
} from './cicero/profiles/proposals.js';
import { shipNoticeProfile } from './cicero/profiles/ship-notices.js';
import type { CiceroProfile } from './cicero/recognition.js';
import { LibraryOrder as LibraryOrderModel } from './models/order.js';
import {
  PRICE_QUERY_NAMESPACE,
  PriceQuery as PriceQueryModel,
  PriceQueryResponse as PriceQueryResponseModel,
} from './models/price-query.js';
import { LibraryShipNotice as LibraryShipNoticeModel } from './models/ship-notice.js';
import { orderRules, priceResponseRules, shipNoticeRules } from './rules/index.js';
import type {
  LibraryOrder,
  LibraryOrderInput,
  LibraryShipNotice,
  LibraryShipNoticeInput,
  PriceQuery,
  PriceQueryInput,
  PriceQueryResponse,
  PriceQueryResponseInput,
} from './types.js';

/** EDItEUR's documents have no namespace. A partner's is given by the `namespace` option. */
const document = {
  namespace: '',
  schema: 'editx',
  container: {
    root: CONTAINER,
    advice:
      '<EDItXMessage> is a container of EDItX documents, not a document. Take them out with unwrapEditxMessage from bibwire/editx, and decode each.',
  },
};

type OrderProfile = Exclude<CiceroProfile, 'cicero-ship-notice' | 'cicero-price-query'>;

/** The codec of a LibraryOrder 1.2. It streams by `ItemDetail`. */
export const libraryOrder: Codec<
  'editx.LibraryOrder',
  LibraryOrder,
  ['itemDetail'],
  LibraryOrderInput,
  OrderProfile
> = defineMessage({
  type: 'editx.LibraryOrder',
  document: { ...document, root: 'LibraryOrder' },
  model: LibraryOrderModel,
  records: ['itemDetail'],
  rules: orderRules,
  profiles: [orderProfile, pseudoOrderProfile, selectionProposalProfile, periodicalProposalProfile],
});

/** The codec of a LibraryShipNotice 1.0. It streams by `ItemDetail`. */
export const libraryShipNotice: Codec<
  'editx.LibraryShipNotice',
  LibraryShipNotice,
  ['itemDetail'],
  LibraryShipNoticeInput,
  'cicero-ship-notice'
> = defineMessage({
  type: 'editx.LibraryShipNotice',
  document: { ...document, root: 'LibraryShipNotice' },
  model: LibraryShipNoticeModel,
  records: ['itemDetail'],
  rules: shipNoticeRules,
  profiles: [shipNoticeProfile],
});

const priceDocument = { namespace: PRICE_QUERY_NAMESPACE, prefix: 'pq', schema: 'editx' };

/** The codec of a price query. The `root` option gives its root another name. */
export const priceQuery: Codec<
  'editx.PriceQuery',
  PriceQuery,
  [],
  PriceQueryInput,
  'cicero-price-query'
> = defineMessage({
  type: 'editx.PriceQuery',
  document: { ...priceDocument, root: 'PriceQuery', inferredRoot: true },
  model: PriceQueryModel,
  profiles: [priceQueryProfile],
});

/** The codec of the answer to a price query. */
export const priceQueryResponse: Codec<
  'editx.PriceQueryResponse',
  PriceQueryResponse,
  [],
  PriceQueryResponseInput,
  never
> = defineMessage({
  type: 'editx.PriceQueryResponse',
  document: { ...priceDocument, root: 'PriceQueryResponse' },
  model: PriceQueryResponseModel,
  rules: priceResponseRules,
});

export type EditxCodec =
  typeof libraryOrder | typeof libraryShipNotice | typeof priceQuery | typeof priceQueryResponse;

export const editxCodecs: readonly EditxCodec[] = [
  libraryOrder,
  libraryShipNotice,
  priceQuery,
  priceQueryResponse,
];

/** The four messages behind one set of verbs, for a document whose type is not known beforehand. */
export const editx: Family<EditxCodec> = defineFamily(editxCodecs);
