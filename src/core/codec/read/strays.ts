import { leafSlots } from '../../model/plan.js';
import { isBodyKey, type Slot } from '../../model/slot.js';
import { nearestName } from '../../near-names.js';
import { quote } from '../../wording.js';
import type { Tag } from '../../xml/events.js';
import type { FragmentOptions } from '../../xml/fragment.js';
import { describeNamespace } from '../../xml/namespaces.js';
import { type Frame, occurrence } from './frame.js';
import { KEPT } from './labels.js';
import type { Leaf } from './leaf.js';
import { assumedNamespace, isInNamespace, namespaceFor, wildcardAdmits } from './matching.js';
import type { Reading } from './reading.js';

/** What to do with an element that is taken as raw XML rather than read. */
export interface Capture extends Pick<FragmentOptions, 'move'> {
  done(xml: string): void;
}

export function reportNamespace(
  reading: Reading,
  frame: Frame,
  slot: Slot | undefined,
  tag: Tag,
  expected: string,
): void {
  const message = `<${tag.name}> is in ${describeNamespace(tag.namespace)}; it must be in ${describeNamespace(expected)}.`;
  const path = slot ? frame.pathTo(slot, frame.nextIndex(slot)) : [];
  reading.deviation('namespace', message, path, tag, tag.namespace);
}

export function reportSpelling(
  reading: Reading,
  frame: Frame,
  slot: Slot | undefined,
  tag: Tag,
  name: string,
): void {
  const message = `<${tag.name}> was read as <${name}>, which is how it must be spelt.`;
  const path = slot ? frame.pathTo(slot, frame.nextIndex(slot)) : [];
  reading.deviation('repaired-value', message, path, tag, tag.name);
}

/** Reports how a tag differs from the element that it was taken for. */
export function reportLikeness(reading: Reading, frame: Frame, slot: Slot, tag: Tag): void {
  if (tag.name !== slot.name) reportSpelling(reading, frame, slot, tag, slot.name);
  if (!isInNamespace(slot, tag, frame)) {
    reportNamespace(reading, frame, slot, tag, namespaceFor(slot, tag, frame));
  }
}

/** The name of the later edition that allows `tag` in `frame`. */
function laterEditionOf({ document }: Reading, frame: Frame, { name }: Tag): string | undefined {
  const edition = document?.laterEdition;
  const parent = frame.element.tag.name;
  const isListed =
    edition && Object.hasOwn(edition.children, parent) && edition.children[parent]?.includes(name);
  return isListed ? edition.name : undefined;
}

export function captureUnknown(reading: Reading, frame: Frame, tag: Tag): Capture {
  const { name, namespace } = tag;
  const edition = laterEditionOf(reading, frame, tag);
  const meant = edition ? undefined : meantChild(reading, frame, tag);
  if (edition) {
    const message = `<${name}> in ${frame.label} belongs to ${edition}; ${KEPT}.`;
    reading.deviation('unknown-element', message, frame.path(), tag);
  } else if (meant && !frame.misspelt?.has(meant)) {
    frame.misspelt ??= new Map();
    frame.misspelt.set(meant, tag);
  } else reportUnknown(reading, frame, tag);
  return { done: (xml) => frame.keepHere({ kind: 'element', name, namespace, xml }) };
}

export function reportUnknown(reading: Reading, frame: Frame, tag: Tag, meant?: Slot): void {
  // After bare text beside a password, it may be a piece of that password.
  const subject = frame.plan.hasSecret && frame.hasBareText ? 'This' : `<${tag.name}>`;
  const question = meant ? ` Did you mean <${meant.name}>?` : '';
  const message = `${subject} is not an element of ${frame.label}; ${KEPT}.${question}`;
  reading.deviation('unknown-element', message, frame.path(), tag);
}

/** The child that an unknown one is probably a misspelling of. */
function meantChild(reading: Reading, frame: Frame, tag: Tag): Slot | undefined {
  const isVendors = tag.namespace !== '' && tag.namespace !== frame.tag.namespace;
  if (isVendors || reading.guessesLeft-- <= 0) return undefined;
  const slots = leafSlots(frame.plan);
  const name = nearestName(
    tag.name,
    slots.map(({ name }) => name),
  );
  return slots.find((slot) => slot.name === name);
}

/** The second occurrence of an element that may have only one. */
export function captureRepeat(reading: Reading, frame: Frame, slot: Slot, tag: Tag): Capture {
  const { name, namespace } = tag;
  const edition = laterEditionOf(reading, frame, tag);
  if (edition) {
    const message = `A further <${name}> in ${frame.label} belongs to ${edition}; ${KEPT}.`;
    reading.deviation('unknown-element', message, frame.path(), tag);
    return { done: (xml) => frame.element.keepHere({ kind: 'element', name, namespace, xml }) };
  }
  const isMessage = isBodyKey(slot.key) || (slot.repeated && slot.atMost === Infinity);
  const what = slot.name ? `<${slot.name}>` : 'element';
  const most = isMessage ? 'one message' : `${slot.repeated ? slot.atMost : 'one'} ${what}`;
  const message = `${frame.label} may have only ${most}; this is another, and ${KEPT}.`;
  return {
    done(xml): void {
      frame.element.keepHere({ kind: 'element', name, namespace, xml });
      // An element with children could hold a password somewhere.
      const found = slot.scalar && !slot.scalar.secret ? xml : undefined;
      const path = frame.pathTo(slot);
      if ((frame.lenient || slot.lenient) && slot.omittable)
        reading.deviation('conflict', message, path, tag, found);
      else reading.fault('conflict', message, path, tag, found);
    },
  };
}

/** An element that the model takes as it comes. */
export function captureWildcard(reading: Reading, frame: Frame, slot: Slot, tag: Tag): Capture {
  const index = frame.nextIndex(slot);
  const done = (xml: string): void => {
    reading.charge(xml);
    frame.store(slot, index, xml);
  };
  reading.positions.add(frame.depth + 1, slot.key, index, tag.passage, tag.offset);
  if (wildcardAdmits(slot, tag, frame.element)) return { done };
  const assumed = assumedNamespace(frame.element) ?? '';
  reportNamespace(reading, frame, slot, tag, assumed);
  return { done, move: [tag.namespace, assumed] };
}

/** An element inside one that should have only text. */
export function captureMarkup(reading: Reading, leaf: Leaf, tag: Tag): Capture {
  const { frame, slot, scalar, index } = leaf;
  const { name, namespace } = tag;
  const path = frame.pathTo(slot, index);
  const subject = scalar.secret ? 'an element' : `the element ${quote(name)}`;
  const holds = `<${leaf.at.name}> must have only text, but has ${subject}`;
  if (scalar.markup === 'as-text') {
    reading.deviation('unknown-element', `${holds}; it was kept as XML in the text.`, path, tag);
    return {
      done(xml): void {
        reading.charge(xml);
        leaf.text += xml;
      },
    };
  }
  if (scalar.markup === 'allowed') {
    reading.notice('unknown-element', `<${leaf.at.name}> has ${subject}; ${KEPT}.`, path, tag);
  } else {
    reading.deviation('unknown-element', `${holds}; ${KEPT}.`, path, tag);
  }
  const place = { in: slot.key, ...occurrence(index), offset: leaf.text.length };
  return { done: (xml) => frame.keep({ kind: 'element', name, namespace, xml, ...place }) };
}

/** Text between the children of an element. It is not quoted, since it could be a PIN. */
export function keepStrayText(reading: Reading, frame: Frame, text: string): void {
  if (text === '') {
    const message = `${frame.label} has white space; it must be empty.`;
    reading.deviation('repaired-value', message, frame.path(), frame.tag);
    return;
  }
  frame.hasBareText = true;
  frame.keepHere({ kind: 'text', value: text });
  const message = `${frame.label} may have no text of its own, but has some; ${KEPT}.`;
  reading.deviation('unknown-element', message, frame.path(), frame.tag);
}
