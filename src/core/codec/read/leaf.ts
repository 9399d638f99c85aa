import { isBlank } from '../../xml/characters.js';
import type { Tag } from '../../xml/events.js';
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
