import { ItemId, UserId } from '../models/v2/elements/identifiers.js';
import { rawElement } from '../v2/ext-elements.js';
import type { Conversion } from './conversion.js';
import { ASKS_FOR_IDS, RENAMED, VISIBLE_PARTS, withValue } from './renames.js';
import { append, type Child, type Direction, type Transfer, within } from './transfer.js';

const TYPED_IDS = {
  itemId: { name: 'ItemId', model: ItemId },
  userId: { name: 'UserId', model: UserId },
} as const;

/**
 * A visible id becomes a typed id where version 2 has a place for one. An item's description has
 * none, nor has a new user beside the unique id, so there it goes into `Ext`.
 */
function typedId(key: keyof typeof TYPED_IDS): (transfer: Transfer, child: Child) => void {
  return (transfer, child) => {
    if (transfer.to.slots.get(key)?.repeated === child.slot.repeated) {
      transfer.carry(child, key);
      return;
    }
    const id = TYPED_IDS[key];
    const xml = rawElement(id.name, transfer.convert(child, id));
    append(transfer.objectAt('ext'), 'elements', xml);
  };
}

function userElementType(transfer: Transfer, child: Child): void {
  const value = withValue(child.value, ASKS_FOR_IDS.ncip1, ASKS_FOR_IDS.ncip2);
  transfer.carry({ ...child, value });
}

/** Version 2 has a user's loans and requests directly in the response. */
function userTransaction(transfer: Transfer, child: Child): void {
  for (const entry of within(child)) transfer.carry(entry);
}

/** From version 1 to version 2. */
export function upward(conversion: Conversion): Direction {
  return {
    conversion,
    renamed: new Map([...RENAMED, ...VISIBLE_PARTS]),
    cases: new Map([
      ['visibleItemId', typedId('itemId')],
      ['visibleUserId', typedId('userId')],
      ['userElementType', userElementType],
      ['userTransaction', userTransaction],
    ]),
  };
}
