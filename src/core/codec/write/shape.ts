import type { Arrangement, Plan } from '../../model/plan.js';
import type { Slot } from '../../model/slot.js';
import type { Data } from '../../model/types.js';
import { nearestName } from '../../near-names.js';
import { listOf, quote } from '../../wording.js';
import type { Site } from './site.js';
import { fieldLabel } from './values.js';
import type { Writing } from './writing.js';

/** Keys mostly come in the order of the model, so a look ahead from `next` is faster than a map. */
function slotFor({ places, slots }: Plan, key: string, next: number): Slot | undefined {
  for (let place = next; place < places.length; place++) {
    if (places[place]?.key === key) return places[place];
  }
  return slots.get(key);
}

/**
 * Puts a value's fields at the places of their slots, and says whether it has a key that is
 * undefined. It refuses keys that the model lacks, since a misspelt one would be lost in silence.
 */
export function takeFields(
  writing: Writing,
  site: Site,
  plan: Plan,
  value: Data,
  fields: unknown[],
): boolean {
  let hasUndefined = false;
  let next = 0;
  let listed = 0;
  for (const key in value) {
    listed++;
    const field = value[key];
    const slot = slotFor(plan, key, next);
    if (slot) next = slot.place + 1;
    if (field === undefined) hasUndefined = true;
    else if (slot) fields[slot.place] = field;
    else if (key !== '$unknown') reportUnknown(writing, site, plan, key);
  }
  // No loop lists the getters of a class, or a property that is not enumerable.
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain || Object.getOwnPropertyNames(value).length !== listed) {
    for (const { key, place } of plan.places) fields[place] = value[key];
  }
  return hasUndefined;
}

function reportUnknown(writing: Writing, site: Site, plan: Plan, key: string): void {
  const keys = [...plan.slots.keys()];
  const meant = nearestName(key, keys);
  const advice = meant ? `write ${meant}` : `its fields are ${listOf(keys, 'and') || 'none'}`;
  const message = `<${site.name}> has no field ${quote(key)}; ${advice}.`;
  writing.fault('unknown-element', message, site.pathTo(key));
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
