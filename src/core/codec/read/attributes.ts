import type { Slot } from '../../model/slot.js';
import { quote } from '../../wording.js';
import { trimSpace } from '../../xml/characters.js';
import type { Attribute, Tag, XmlName } from '../../xml/events.js';
import { describeNamespace, XSI_NAMESPACE } from '../../xml/namespaces.js';
import { type Frame, occurrence, SINGLE } from './frame.js';
import { KEPT } from './labels.js';
import { attributeNamespace, elementSentAsAttribute, isSpelledLike } from './matching.js';
import { advance } from './ordering.js';
import type { Reading } from './reading.js';
import { readValue, type ValueSite } from './values.js';

function isSchemaHint({ name, namespace }: Attribute): boolean {
  return (
    namespace === XSI_NAMESPACE &&
    (name === 'schemaLocation' || name === 'noNamespaceSchemaLocation')
  );
}

function isExact(slot: Slot, { name, namespace }: Omit<XmlName, 'prefix'>, frame: Frame): boolean {
  if (slot.name !== name) return false;
  const expected = attributeNamespace(slot, frame);
  // An element in the wrong namespace has been reported, and its attributes go with it.
  return (
    namespace === expected ||
    (expected === frame.namespace && expected !== '' && namespace === frame.tag.namespace)
  );
}

function findExactly(frame: Frame, attribute: Attribute): Slot | undefined {
  for (const slot of frame.plan.attributes) {
    if (isExact(slot, attribute, frame) && !frame.has(slot)) return slot;
  }
  return undefined;
}

/** The slot that a misspelt or wrongly qualified attribute is meant for, if that slot is free. */
function findLoosely(reading: Reading, frame: Frame, attribute: Attribute): Slot | undefined {
  const { tag } = frame;
  const { name, namespace } = attribute;
  const slot = frame.plan.attributes.find((slot) => isSpelledLike(slot, name));
  if (!slot || namespace === XSI_NAMESPACE || frame.has(slot)) return undefined;
  if (tag.attributes.some((other) => isExact(slot, other, frame))) return undefined;

  const subject = `The attribute ${name} of ${frame.label}`;
  if (name !== slot.name) {
    const message = `${subject} was read as ${slot.name}, which is how it must be spelt.`;
    reading.deviation('repaired-value', message, frame.pathTo(slot), tag, name);
  }
  if (!isExact(slot, { name: slot.name, namespace }, frame)) {
    const expected = describeNamespace(attributeNamespace(slot, frame));
    const message = `${subject} is in ${describeNamespace(namespace)}; it must be in ${expected}.`;
    reading.deviation('namespace', message, frame.pathTo(slot), tag, namespace);
  }
  return slot;
}

function findAmongChildren(reading: Reading, frame: Frame, { name }: Attribute): Slot | undefined {
  const slot = elementSentAsAttribute(frame, name);
  if (!slot || frame.has(slot)) return undefined;
  const message = `The attribute ${name} of ${frame.label} was read as <${slot.name}>, which it must be.`;
  reading.deviation('repaired-value', message, frame.pathTo(slot), frame.tag, name);
  advance(reading, frame, slot, frame.tag);
  return slot;
}

function unknownMessage({ name }: Attribute, tag: Tag): string {
  return `<${tag.name}> has no attribute ${name} in the standard; ${KEPT}.`;
}

function supplyVersion(reading: Reading, frame: Frame, slot: Slot): void {
  const { node } = slot;
  if (node.kind !== 'attribute' || !node.fallback || frame.has(slot)) return;
  frame.value[slot.key] = node.fallback.read;
  if (node.fallback.quiet) return;
  const message = `${frame.label} has no ${slot.name}; it was read as ${quote(node.fallback.read)}.`;
  if (node.required) reading.deviation('repaired-value', message, frame.pathTo(slot), frame.tag);
  else reading.notice('repaired-value', message, frame.pathTo(slot), frame.tag);
}

/** Reads the attributes of an element that has a model. */
export function readAttributes(reading: Reading, frame: Frame): void {
  const { plan, tag } = frame;
  for (const attribute of tag.attributes) {
    if (isSchemaHint(attribute)) continue;
    const slot =
      findExactly(frame, attribute) ??
      findLoosely(reading, frame, attribute) ??
      findAmongChildren(reading, frame, attribute);
    if (!slot?.scalar) {
      const { name, namespace, value } = attribute;
      frame.keep({ kind: 'attribute', name, namespace, value });
      reading.deviation('unknown-attribute', unknownMessage(attribute, tag), frame.path(), tag);
      continue;
    }
    const site = { frame, slot, scalar: reading.chooseScalar(slot.scalar), index: SINGLE, at: tag };
    const value = readValue(reading, site, attribute.value);
    if (value !== undefined) frame.value[slot.key] = value;
  }
  for (const slot of plan.attributes) supplyVersion(reading, frame, slot);
}

function fixedValue({ scalar }: ValueSite, { name, namespace }: Attribute): string | undefined {
  const fixed = scalar.fixedAttributes;
  return fixed && namespace === '' && Object.hasOwn(fixed, name) ? fixed[name] : undefined;
}

/** Reads the attributes of a text-only element, and says whether it is nil. */
export function readLeafAttributes(reading: Reading, site: ValueSite, tag: Tag): boolean {
  const { frame, slot, scalar, index } = site;
  const isNillable = slot.node.kind === 'element' && slot.node.nillable;
  let isNil = false;
  for (const attribute of tag.attributes) {
    const { name, namespace, value } = attribute;
    const fixed = fixedValue(site, attribute);
    if (fixed === value || isSchemaHint(attribute)) continue;
    const nil = name === 'nil' && namespace === XSI_NAMESPACE ? trimSpace(value) : '';
    if (isNillable && /^(?:true|false|1|0)$/.test(nil)) {
      isNil = nil === 'true' || nil === '1';
      continue;
    }
    const path = frame.pathTo(slot, index);
    if (fixed !== undefined) {
      const message = `The attribute ${name} of <${tag.name}> is ${quote(value)}; it must be ${quote(fixed)}.`;
      reading.deviation('repaired-value', message, path, tag, value);
      continue;
    }
    frame.keep({ kind: 'attribute', name, namespace, value, in: slot.key, ...occurrence(index) });
    const message = unknownMessage(attribute, tag);
    if (scalar.markup === 'allowed') reading.notice('unknown-attribute', message, path, tag);
    else reading.deviation('unknown-attribute', message, path, tag);
  }
  return isNil;
}
