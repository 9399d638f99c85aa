import { planIn } from '../../model/plan.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import type { Data } from '../../model/types.js';
import { isBlank } from '../../xml/characters.js';
import type { Tag } from '../../xml/events.js';
import type { Frame } from './frame.js';
import type { Reading } from './reading.js';
import { readValue, setAside, type ValueSite } from './values.js';

/** An open element that has only text. Most elements are such, so it gets no frame. */
export interface Leaf extends ValueSite {
  readonly at: Tag;
  text: string;
  isNil: boolean;
}

function readNil(reading: Reading, leaf: Leaf): null | undefined {
  const { frame, slot, index, at, text } = leaf;
  if (text === '') return null;
  const message = `<${at.name}> is nil, so it must be empty, but it has text.`;
  if (isBlank(text)) {
    reading.deviation('repaired-value', message, frame.pathTo(slot, index), at, text);
    return null;
  }
  reading.oddTexts++;
  reading.fault('conflict', message, frame.pathTo(slot, index), at, text);
  if (reading.isLenient) setAside(leaf, text);
  frame.refuse(slot);
  return undefined;
}

/** Puts a leaf's value into its frame. */
export function closeLeaf(reading: Reading, leaf: Leaf): void {
  const value = leaf.isNil ? readNil(reading, leaf) : readValue(reading, leaf, leaf.text);
  if (value !== undefined) leaf.frame.store(leaf.slot, leaf.index, value);
}

/** The value of a text, unless anything must be said of it. */
export function readSound(reading: Reading, declared: Scalar | undefined, sent: string): unknown {
  if (!declared) return undefined;
  const scalar = reading.chooseScalar(declared);
  const value = scalar.read(sent);
  if (typeof value !== 'string' || !scalar.respell) return value;
  return scalar.respell(value) === undefined && scalar.isListed?.(value) !== false
    ? value
    : undefined;
}

/** The value of a child of `parent` that has no children. Undefined if anything must be said of it. */
export function usualValue(
  reading: Reading,
  parent: Frame,
  slot: Slot,
  text: string,
  attribute: string | undefined,
): unknown {
  if (!slot.model) return readSound(reading, slot.scalar, text);
  const plan = planIn(slot, slot.model);
  const value: Data = {};
  const only = plan.attributes.length ? plan.attributes[0] : undefined;
  if (only && attribute !== undefined) {
    const read = parent.namespace === '' ? undefined : readSound(reading, only.scalar, attribute);
    if (read === undefined) return undefined;
    value[only.key] = read;
  } else if (only && !only.omittable) return undefined;
  if (!plan.text) return text === '' ? value : undefined;
  const read = readSound(reading, plan.text.scalar, text);
  value[plan.text.key] = read;
  return read === undefined ? undefined : value;
}
