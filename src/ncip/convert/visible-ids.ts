// Version 2's typed ids on their way back to version 1's visible ids.
import { BibwireError } from '../../core/error.js';
import { one } from '../../core/model/index.js';
import { Slot } from '../../core/model/slot.js';
import { type Data, isData } from '../../core/model/types.js';
import { checkFragment } from '../../core/xml/fragment.js';
import { ItemId, UserId } from '../models/v2/elements/identifiers.js';
import { isNcipElement, readExt } from '../v2/ext-elements.js';
import { append, type Child, type Transfer, within } from './transfer.js';

const ITEM = {
  key: 'itemId',
  name: 'ItemId',
  model: ItemId,
  type: 'itemIdentifierType',
  value: 'itemIdentifierValue',
  visible: 'visibleItemId',
  visibleType: 'visibleItemIdentifierType',
  visibleValue: 'visibleItemIdentifier',
  /** Where a message keeps the visible id of its item. */
  home: ['itemOptionalFields', 'itemDescription'],
} as const;

const USER = {
  key: 'userId',
  name: 'UserId',
  model: UserId,
  type: 'userIdentifierType',
  value: 'userIdentifierValue',
  visible: 'visibleUserId',
  visibleType: 'visibleUserIdentifierType',
  visibleValue: 'visibleUserIdentifier',
  home: ['userOptionalFields'],
} as const;

type Kind = typeof ITEM | typeof USER;

const KINDS: readonly Kind[] = [ITEM, USER];

function isTyped(id: unknown, kind: Kind): id is Data {
  return isData(id) && id[kind.type] !== undefined;
}

function codeOf(pair: unknown): unknown {
  return isData(pair) && pair.value;
}

function homeSlot(transfer: Transfer, { home: [first, ...rest], visible }: Kind): Slot | undefined {
  return transfer.slotAt(first, ...rest, visible);
}

/** A typed id becomes a visible id where that can stand in its place, and else a unique id. */
export function carryId(transfer: Transfer, child: Child): void {
  const kind = child.slot.key === ITEM.key ? ITEM : USER;
  const { value, slot } = child;
  if (!isTyped(value, kind)) {
    transfer.carry(child);
  } else if (transfer.slotAt(kind.visible)?.repeated === slot.repeated) {
    transfer.carry(child, kind.visible);
  } else if (homeSlot(transfer, kind)) {
    // `keepIdTypes` sees to the type.
    transfer.carry({ ...child, value: { ...value, [kind.type]: undefined } });
  } else {
    transfer.carry(child);
  }
}

function keepIdType(transfer: Transfer, kind: Kind, child: Child): void {
  const slot = homeSlot(transfer, kind);
  const { value } = child;
  if (!slot || !isTyped(value, kind)) return;
  const home = transfer.objectAt(...kind.home);
  const earlier = [home[slot.key]].flat().filter(isData);
  const typed = { [kind.type]: value[kind.type], [kind.value]: value[kind.value] };
  const isSame = (id: Data): boolean =>
    id[kind.visibleValue] === value[kind.value] &&
    codeOf(id[kind.visibleType]) === codeOf(value[kind.type]);
  if (earlier.some(isSame)) return;
  if (slot.repeated) {
    append(home, slot.key, transfer.convert({ ...child, value: typed }, slot));
  } else if (earlier.length === 0) {
    home[slot.key] = transfer.convert({ ...child, value: typed }, slot);
  } else {
    for (const part of within(child)) if (part.slot.key === kind.type) transfer.drop(part);
  }
}

/** A unique id has no type, so a message's typed ids are repeated in its optional fields. */
export function keepIdTypes(transfer: Transfer): void {
  for (const child of transfer.children) {
    const kind = KINDS.find(({ key }) => key === child.slot.key);
    if (kind) keepIdType(transfer, kind, child);
  }
}

/** The id that an element of `Ext` is, unless it is another or has an error. */
function idIn(xml: string, { name }: Kind): unknown {
  const { root } = checkFragment(xml);
  if (root.name !== name || !isNcipElement(root)) return undefined;
  try {
    const [id] = readExt({ elements: [xml] }, name);
    return id;
  } catch (error) {
    if (error instanceof BibwireError) return undefined;
    throw error;
  }
}

/** Takes a typed id out of an `Ext`, where the conversion to version 2 puts it. */
export function takeVisibleId(transfer: Transfer, { value: xml, path }: Child): boolean {
  for (const kind of KINDS) {
    const id = transfer.slotAt(kind.visible) && idIn(String(xml), kind);
    // A lookup's visible id would be a second key beside the one that it has.
    if (!isTyped(id, kind) || transfer.name.startsWith('Lookup')) continue;
    const slot = new Slot({ ...one<unknown>(kind.name, kind.model).node, key: kind.key });
    transfer.conversion.dropUnknown(id, path);
    transfer.carry({ slot, value: id, path }, kind.visible);
    return true;
  }
  return false;
}
