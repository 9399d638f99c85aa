import { openingSlots } from '../../model/plan.js';
import type { Slot } from '../../model/slot.js';
import { listOf } from '../../wording.js';

/** How messages say that something went to `$unknown`. */
export const KEPT = 'it was set aside, unread';

/** How messages name a child: `<Title>`. */
export function childLabel(slot: Slot): string {
  if (slot.node.kind === 'groups') return listOf(openingSlots(slot).map(childLabel), 'or');
  return slot.node.kind === 'wildcard' ? 'an element of another namespace' : `<${slot.name}>`;
}

/** How messages name the holder of a value, at the start of a sentence. */
export function valueLabel(slot: Slot, parentLabel: string): string {
  if (slot.node.kind === 'attribute') return `The attribute ${slot.name} of ${parentLabel}`;
  return slot.node.kind === 'text' ? parentLabel : childLabel(slot);
}
