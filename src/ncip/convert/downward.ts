import { isPresent } from '../../core/model/types.js';
import type { Conversion } from './conversion.js';
import { ASKS_FOR_IDS, RENAMED, VISIBLE_PARTS, withValue } from './renames.js';
import type { Supplies } from './supplies.js';
import { append, type Child, type Direction, type Transfer, within } from './transfer.js';
import { carryId, keepIdTypes, takeVisibleId } from './visible-ids.js';

function ext(transfer: Transfer, child: Child): void {
  for (const element of within(child)) {
    if (!takeVisibleId(transfer, element))
      transfer.conversion.dropRaw(String(element.value), element.path);
  }
}

function userElementType(transfer: Transfer, child: Child): void {
  const value = withValue(child.value, ASKS_FOR_IDS.ncip2, ASKS_FOR_IDS.ncip1);
  transfer.carry({ ...child, value });
}

/** Version 1 asks for a copy or for a title, never both; the copy is the narrower. */
function bibliographicId(transfer: Transfer, child: Child): void {
  const hasRival = transfer.slotAt('uniqueBibliographicId') && isPresent(transfer.source.itemId);
  if (hasRival) transfer.drop(child, '<BibliographicId> beside <ItemId>');
  else transfer.carry(child);
}

/** Version 1 wraps a user's loans and requests in `UserTransaction`. */
function transaction(transfer: Transfer, child: Child): void {
  const slot = transfer.slotAt('userTransaction', child.slot.key);
  if (slot) append(transfer.objectAt('userTransaction'), slot.key, transfer.convert(child, slot));
  else transfer.drop(child);
}

/** From version 2 to version 1. */
export function downward(conversion: Conversion, supplies: Supplies): Direction {
  return {
    conversion,
    renamed: new Map([...RENAMED, ...VISIBLE_PARTS].map(([older, newer]) => [newer, older])),
    cases: new Map([
      ['itemId', carryId],
      ['userId', carryId],
      ['ext', ext],
      ['levelExt', ext],
      ['userElementType', userElementType],
      ['bibliographicId', bibliographicId],
      ['loanedItem', transaction],
      ['requestedItem', transaction],
    ]),
    finish(transfer): void {
      keepIdTypes(transfer);
      supplies.complete(transfer);
    },
  };
}
