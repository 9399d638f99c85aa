import type { LibraryOrder, LibraryShipNotice, PriceQuery, PriceQueryResponse } from '../types.js';
import { lineReferencesOf } from './lines.js';
import { agenciesOf } from './parties.js';
import { FAUST, hasNumberIn, isSubscription } from './products.js';
import { isCiceroLineNumber } from './profiles/orders.js';

/** The name of each use that Cicero makes of these messages. */
export type CiceroProfile =
  | 'cicero-order'
  | 'cicero-pseudo-order'
  | 'cicero-selection-proposal'
  | 'cicero-periodical-proposal'
  | 'cicero-ship-notice'
  | 'cicero-price-query';

function profileOfOrder({ header, itemDetail: lines }: LibraryOrder): CiceroProfile | undefined {
  const references = lines.flatMap(lineReferencesOf);
  if (references.some(({ number }) => isCiceroLineNumber(number))) return 'cicero-order';
  if (lines.some(isSubscription)) return 'cicero-periodical-proposal';

  const hasFaustNumber = lines.some((line) => hasNumberIn(line, FAUST));
  const hasCopyNumber = lines.some(({ copyDetail }) =>
    copyDetail.some(({ copyNumber }) => copyNumber.length > 0),
  );
  const { buyerParty, sellerParty } = header;
  const isAddressed = agenciesOf(header).length > 0 || buyerParty.partyName !== undefined;
  if (hasFaustNumber && isAddressed && !hasCopyNumber) return 'cicero-selection-proposal';
  if (references.length > 0 || hasCopyNumber) return hasFaustNumber ? 'cicero-order' : undefined;

  const hasCiceroParties =
    buyerParty.partyId.partyIdType === 'VendorAssignedID' &&
    sellerParty.partyId.partyIdType === 'BuyerAssignedID';
  return hasFaustNumber || (hasCiceroParties && !isAddressed) ? 'cicero-pseudo-order' : undefined;
}

/**
 * The profile that a message is meant for, or undefined when nothing in it points to Cicero.
 * Whether it keeps to that profile is for `check` to say.
 */
export function ciceroProfileOf(
  message: LibraryOrder | LibraryShipNotice | PriceQuery | PriceQueryResponse,
): CiceroProfile | undefined {
  if ('materialPrice' in message) return undefined;
  if ('material' in message) {
    return message.material.some(({ matIdType }) => matIdType === 'FAUST')
      ? 'cicero-price-query'
      : undefined;
  }
  if (isOrder(message)) return profileOfOrder(message);
  const isForCicero = message.itemDetail.some(
    (line) => hasNumberIn(line, FAUST) || lineReferencesOf(line).length > 0,
  );
  return isForCicero ? 'cicero-ship-notice' : undefined;
}

function isOrder(message: LibraryOrder | LibraryShipNotice): message is LibraryOrder {
  return 'orderNumber' in message.header;
}
