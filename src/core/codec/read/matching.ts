import type { State } from '../../model/automaton.js';
import { leafSlots, type Plan, planOf } from '../../model/plan.js';
import type { Slot } from '../../model/slot.js';
import type { Tag } from '../../xml/events.js';
import { XML_NAMESPACE } from '../../xml/namespaces.js';
import type { Frame } from './frame.js';

/** A plan's possible children, for tags that are not simply the next one. */
interface Names {
  /** By each name and alias, in lower case. */
  readonly elements: ReadonlyMap<string, readonly Slot[]>;
  readonly wildcard: Slot | undefined;
}

const namesByPlan = new WeakMap<Plan, Names>();

function spellings({ name, node }: Slot): string[] {
  const aliases = 'aliases' in node ? (node.aliases ?? []) : [];
  return [name, ...aliases].map((spelling) => spelling.toLowerCase());
}

function namesOf(plan: Plan): Names {
  let names = namesByPlan.get(plan);
  if (!names) {
    const slots = leafSlots(plan);
    const elements = new Map<string, Slot[]>();
    for (const slot of slots) {
      for (const name of spellings(slot)) elements.set(name, [...(elements.get(name) ?? []), slot]);
    }
    names = { elements, wildcard: slots.find(({ node }) => node.kind === 'wildcard') };
    namesByPlan.set(plan, names);
  }
  return names;
}

export function isSpelledLike(slot: Slot, name: string): boolean {
  return slot.name === name || spellings(slot).includes(name.toLowerCase());
}

/** Whether a tag is in the namespace that a child of `frame` should be in. */
export function isInNamespace(slot: Slot, tag: Tag, frame: Frame): boolean {
  // Senders qualify what the schema leaves unqualified.
  if (slot.namespace === '' && tag.namespace === frame.tag.namespace) return true;
  if (slot.namespace === undefined) {
    // A parent in the wrong namespace has been reported, and its children go with it.
    return tag.namespace === frame.tag.namespace || tag.namespace === frame.namespace;
  }
  return tag.namespace === slot.namespace || isOtherNamespace(slot, tag.namespace);
}

function isOtherNamespace({ node }: Slot, namespace: string): boolean {
  return node.kind === 'element' && node.otherNamespaces?.includes(namespace) === true;
}

/** The step that a tag takes in a valid document. This is all that most tags need. */
export function nextState(frame: Frame, tag: Tag): State | undefined {
  if (frame.strayed) return undefined;
  const { next } = frame.state;
  for (let index = 0; index < next.length; index++) {
    const state = next[index];
    const slot = state?.label;
    if (slot?.name === tag.name && isInNamespace(slot, tag, frame)) return state;
  }
  return undefined;
}

/** Whether a wildcard takes a tag as it is. */
export function wildcardAdmits({ node }: Slot, { namespace }: Tag, frame: Frame): boolean {
  if (node.kind !== 'wildcard' || !node.foreignOnly) return true;
  return namespace !== '' && namespace !== frame.namespace && namespace !== frame.tag.namespace;
}

/** The namespace that the standard says a child without one is meant to have. */
export function assumedNamespace({ slot, parent }: Frame): string | undefined {
  if (!parent || slot?.node.kind !== 'element') return undefined;
  return slot.node.assumeNamespace?.(parent.value);
}

function belongsIn(slot: Slot, namespace: string | undefined): boolean {
  return (
    namespace !== undefined && (slot.namespace === namespace || isOtherNamespace(slot, namespace))
  );
}

/** The namespace that a child is read in: its own or the assumed one if that fits, else the usual. */
export function namespaceFor(slot: Slot, tag: Tag, frame: Frame): string {
  if (slot.namespace === undefined) return frame.namespace;
  if (belongsIn(slot, tag.namespace)) return tag.namespace;
  const assumed = assumedNamespace(frame.element);
  return assumed !== undefined && belongsIn(slot, assumed) ? assumed : slot.namespace;
}

/** The child of the element `frame` that a tag is meant to be, however it is spelt or placed. */
export function identify(frame: Frame, tag: Tag): Slot | undefined {
  const { elements, wildcard } = namesOf(frame.plan);
  if (elements.size === 0 && wildcard && wildcardAdmits(wildcard, tag, frame)) return wildcard;
  const alike = elements.get(tag.name.toLowerCase()) ?? [];
  const inNamespace = alike.filter((slot) => isInNamespace(slot, tag, frame));
  const exact = inNamespace.filter((slot) => slot.name === tag.name);
  // One name can have two places in a sequence; the later is the usual one.
  if (exact.length) return exact.findLast((slot) => !frame.has(slot)) ?? exact.at(-1);
  if (inNamespace.length) return inNamespace[0];
  if (wildcard && wildcardAdmits(wildcard, tag, frame)) return wildcard;

  const assumed = assumedNamespace(frame);
  const raw = assumed && assumed !== frame.namespace ? wildcard : undefined;
  // In a format that has no model, a familiar name is chance.
  if (raw && !leafSlots(frame.plan).some((slot) => belongsIn(slot, assumed))) return raw;
  const slot = alike.find((slot) => belongsIn(slot, assumed)) ?? alike[0];
  if (!slot) return raw;
  // A vendor's element of the same name is no second occurrence of the standard's.
  const isVendors = tag.namespace !== '' && !slot.repeated && frame.has(slot);
  return isVendors ? undefined : slot;
}

/** The namespace that an attribute of `frame` should be in. */
export function attributeNamespace({ node }: Slot, frame: Frame): string {
  if (node.kind !== 'attribute' || !node.qualified) return '';
  return node.qualified === 'xml' ? XML_NAMESPACE : frame.namespace;
}

/** The attribute, or the element's own text, that a sender has written as the child `tag`. */
export function ownSentAsElement({ plan }: Frame, tag: Tag): Slot | undefined {
  const wrapper = plan.model.text?.oftenElement;
  if (wrapper?.toLowerCase() === tag.name.toLowerCase()) return plan.text;
  return plan.attributes.find(
    (slot) =>
      slot.node.kind === 'attribute' && slot.node.oftenElement && isSpelledLike(slot, tag.name),
  );
}

/** The child that a sender has written as an attribute. */
export function elementSentAsAttribute({ plan }: Frame, name: string): Slot | undefined {
  return plan.children.find(
    (slot) => slot.node.kind === 'element' && slot.node.oftenAttribute && isSpelledLike(slot, name),
  );
}

/** The name of the child that bare text in an element is meant to be. */
export function bareTextName({ slot, plan }: Frame): string | undefined {
  const named = slot?.node.kind === 'element' ? slot.node.bareTextAs : undefined;
  return named ?? plan.children.find(({ node }) => node.kind === 'element' && node.oftenBare)?.name;
}

/** The children of `frame` that senders put inside an element of the given name. */
export function oftenInside({ plan }: Frame, name: string): Slot[] {
  return plan.children.filter(({ node }) => node.kind === 'element' && node.oftenInside === name);
}

/** The wrapper that a sender has left out around `tag`. */
export function omittedWrapper(frame: Frame, tag: Tag): Slot | undefined {
  return frame.plan.children.find(
    ({ node, model }) =>
      node.kind === 'element' &&
      node.oftenUnwrapped &&
      model &&
      namesOf(planOf(model)).elements.has(tag.name.toLowerCase()),
  );
}
