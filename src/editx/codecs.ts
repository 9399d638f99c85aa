import { type Codec, defineFamily, defineMessage, type Family } from '../core/codec/index.js';
import { CONTAINER } from '../transport/mail/editx-message.js';
import { orderProfile, pseudoOrderProfile } from './cicero/profiles/orders.js';
import { priceQueryProfile } from './cicero/profiles/price-queries.js';
import {
  periodicalProposalProfile,
  selectionProposalProfile,
} from './cicero/profiles/proposals.js';
import { shipNoticeProfile } from './cicero/profiles/ship-notices.js';
import { LibraryOrder } from './models/order.js';
import { PRICE_QUERY_NAMESPACE, PriceQuery, PriceQueryResponse } from './models/price-query.js';
import { LibraryShipNotice } from './models/ship-notice.js';
import { orderRules, priceResponseRules, shipNoticeRules } from './rules/index.js';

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

/** The codec of a LibraryOrder 1.2. It streams by `ItemDetail`. */
export const libraryOrder: Codec<'editx.LibraryOrder', LibraryOrder, ['itemDetail']> =
  defineMessage({
    type: 'editx.LibraryOrder',
    document: { ...document, root: 'LibraryOrder' },
    model: LibraryOrder,
    records: ['itemDetail'],
    rules: orderRules,
    profiles: [
      orderProfile,
      pseudoOrderProfile,
      selectionProposalProfile,
      periodicalProposalProfile,
    ],
  });

/** The codec of a LibraryShipNotice 1.0. It streams by `ItemDetail`. */
export const libraryShipNotice: Codec<
  'editx.LibraryShipNotice',
  LibraryShipNotice,
  ['itemDetail']
> = defineMessage({
  type: 'editx.LibraryShipNotice',
  document: { ...document, root: 'LibraryShipNotice' },
  model: LibraryShipNotice,
  records: ['itemDetail'],
  rules: shipNoticeRules,
  profiles: [shipNoticeProfile],
});

const priceDocument = { namespace: PRICE_QUERY_NAMESPACE, prefix: 'pq', schema: 'editx' };

/** The codec of a price query. The `root` option gives its root another name. */
export const priceQuery: Codec<'editx.PriceQuery', PriceQuery> = defineMessage({
  type: 'editx.PriceQuery',
  document: { ...priceDocument, root: 'PriceQuery', inferredRoot: true },
  model: PriceQuery,
  profiles: [priceQueryProfile],
});

/** The codec of the answer to a price query. */
export const priceQueryResponse: Codec<'editx.PriceQueryResponse', PriceQueryResponse> =
  defineMessage({
    type: 'editx.PriceQueryResponse',
    document: { ...priceDocument, root: 'PriceQueryResponse' },
    model: PriceQueryResponse,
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
