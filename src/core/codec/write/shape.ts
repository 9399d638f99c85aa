import type { Arrangement, Plan } from '../../model/plan.js';
import type { Slot } from '../../model/slot.js';
import type { Data } from '../../model/types.js';
import { nearestName } from '../../near-names.js';
import { listOf, quote } from '../../wording.js';
import type { Site } from './site.js';
import { fieldLabel } from './values.js';
import type { Writing } from './writing.js';

/** Marks a key that is undefined, which decoding never gives. No slot has this bit. */
export const HAS_UNDEFINED = 1;

/**
 * Refuses keys that the model lacks, since a misspelt one would otherwise be lost in silence.
 * Returns the bits of the slots that the value may have.
 */
export function checkKeys(writing: Writing, site: Site, plan: Plan, value: Data): number {
  // An instance of a class can have getters, which no loop lists.
  let bits = value.constructor === Object ? 0 : ~HAS_UNDEFINED;
  for (const key in value) {
    const bit = value[key] === undefined ? HAS_UNDEFINED : plan.slots.get(key)?.bit;
    bits |= bit ?? 0;
    if (bit !== undefined || key === '$unknown') continue;
    const keys = [...plan.slots.keys()];
    const meant = nearestName(key, keys);
    const advice = meant ? `write ${meant}` : `its fields are ${listOf(keys, 'and') || 'none'}`;
    const message = `<${site.name}> has no field ${quote(key)}; ${advice}.`;
    writing.fault('unknown-element', message, site.pathTo(key));
  }
  return bits;
}

export function reportMissing(writing: Writing, site: Site, slot: Slot): void {
  const what = slot.repeated ? `at least one ${fieldLabel(slot)}` : fieldLabel(slot);
  writing.fault('missing', `<${site.name}> must have ${what}.`, site.pathTo(slot.key));
}

export function reportChoices(writing: Writing, site: Site, { faults }: Arrangement): void {
  for (const { code, slots } of faults) {
    const keys = slots.map(({ key }) => key);
    const message =
      code === 'missing'
        ? `<${site.name}> must have ${listOf(keys, 'or')}.`
        : `<${site.name}> has ${listOf(keys, 'and')}, which exclude each other.`;
    writing.fault(code, message, site.path());
  }
}
