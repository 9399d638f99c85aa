import { type Codec, defineFamily, defineMessage, type Family } from '../core/codec/index.js';
import { orderProfile, pseudoOrderProfile } from './cicero/profiles/orders.js';
import { priceQueryProfile } from './cicero/profiles/price-queries.js';
import {
  periodicalProposalProfile,
  selectionProposalProfile,
} from './cicero/profiles/proposals.js';
import { shipNoticeProfile } from './cicero/profiles/ship-notices.js';
import { LibraryOrder } from './models/order.js';
import { PriceQuery } from './models/price-query.js';
import { LibraryShipNotice } from './models/ship-notice.js';
import { orderRules, shipNoticeRules } from './rules/index.js';

/** EDItEUR's documents have no namespace. A partner's is given by the `namespace` option. */
const document = { namespace: '', schema: 'editx' };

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

/** The codec of a price query. Its root's name is inferred, so the `root` option may give another. */
export const priceQuery: Codec<'editx.PriceQuery', PriceQuery> = defineMessage({
  type: 'editx.PriceQuery',
  document: { ...document, root: 'PriceQuery', inferredRoot: true },
  model: PriceQuery,
  profiles: [priceQueryProfile],
});

export type EditxCodec = typeof libraryOrder | typeof libraryShipNotice | typeof priceQuery;

export const editxCodecs: readonly EditxCodec[] = [libraryOrder, libraryShipNotice, priceQuery];

/** The three messages behind one set of verbs, for a document whose type is not known beforehand. */
export const editx: Family<EditxCodec> = defineFamily(editxCodecs);
