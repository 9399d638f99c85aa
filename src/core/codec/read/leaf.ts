import { isBlank } from '../../xml/characters.js';
import type { Tag } from '../../xml/events.js';
import type { Reading } from './reading.js';
import { readValue, type ValueSite } from './values.js';

/** An open element that has only text. Most elements are such, so it gets no frame. */
export interface Leaf extends ValueSite {
  readonly at: Tag;
  text: string;
  isNil: boolean;
}

function readNil(reading: Reading, { frame, slot, index, at, text }: Leaf): null | undefined {
  if (text === '') return null;
  const message = `<${at.name}> is nil, so it must be empty, but it has text.`;
  if (isBlank(text)) {
    reading.deviation('repaired-value', message, frame.pathTo(slot, index), at, text);
    return null;
  }
  reading.fault('conflict', message, frame.pathTo(slot, index), at, text);
  frame.refuse(slot);
  return undefined;
}

/** Puts a leaf's value into its frame. */
export function closeLeaf(reading: Reading, leaf: Leaf): void {
  const value = leaf.isNil ? readNil(reading, leaf) : readValue(reading, leaf, leaf.text);
  if (value !== undefined) leaf.frame.store(leaf.slot, leaf.index, value);
}
