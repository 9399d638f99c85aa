import type { Path } from '../../issues.js';
import { arrange } from '../../model/arrangement.js';
import { type ChoiceFault, openingSlots } from '../../model/plan.js';
import type { Slot } from '../../model/slot.js';
import { listOf } from '../../wording.js';
import type { Frame } from './frame.js';
import { childLabel } from './labels.js';
import type { Reading } from './reading.js';
import { reportUnknown } from './strays.js';

/** Reports that one of `slots` is missing, at the element that is probably a misspelling of it. */
function reportMissing(
  reading: Reading,
  frame: Frame,
  slots: readonly Slot[],
  message: string,
  path: Path,
): void {
  const { misspelt } = frame.element;
  const meant = misspelt && slots.flatMap(openingSlots).find((slot) => misspelt.has(slot));
  const tag = meant && misspelt.get(meant);
  if (!tag) {
    reading.fault('missing', message, path, frame.tag);
    return;
  }
  misspelt.delete(meant);
  const question = `It has <${tag.name}>, which was set aside; did you mean <${meant.name}>?`;
  reading.fault('missing', `${message} ${question}`, path, tag, tag.name);
}

function reportLack(reading: Reading, frame: Frame, slot: Slot, what: string): void {
  const message = `${frame.label} lacks ${what}, which is required.`;
  reportMissing(reading, frame, [slot], message, frame.pathTo(slot));
}

function reportChoice(reading: Reading, frame: Frame, { code, slots }: ChoiceFault): void {
  const labels = slots.map(childLabel);
  if (code === 'missing') {
    const message = `${frame.label} must have ${listOf([...new Set(labels)], 'or')}.`;
    reportMissing(reading, frame, slots, message, frame.path());
    return;
  }
  const message = `${frame.label} has ${listOf(labels, 'and')}, which exclude each other.`;
  const at = reading.positions.locate(
    frame.entry,
    slots.slice(-1).map((slot) => slot.key),
  );
  reading.fault(code, message, frame.path(), at ?? frame.tag);
}

/** Supplies the value that is declared for a required element's absence, if there is one. */
function standIn(reading: Reading, frame: Frame, slot: Slot): boolean {
  const { node } = slot;
  if (node.kind !== 'element' || !node.whenAbsent) return false;
  const value = node.whenAbsent((key) => {
    const sibling = frame.plan.slots.get(key);
    return sibling ? frame.nextIndex(sibling) : 0;
  });
  frame.value[slot.key] = value;
  frame.explained = true;
  const json = JSON.stringify(value);
  const shown = /^(?:[{},]|"\w+":|"")*$/.test(json) ? 'empty' : json;
  const message = `${frame.label} lacks ${childLabel(slot)}; it was read as ${shown}.`;
  reading[node.inferred ? 'notice' : 'deviation'](
    'repaired-value',
    message,
    frame.pathTo(slot),
    frame.tag,
  );
  return true;
}

function checkChildren(reading: Reading, frame: Frame): void {
  const before = reading.damage;
  const { steps, faults } = arrange(frame.plan, (slot) => frame.has(slot));
  for (const fault of faults) reportChoice(reading, frame, fault);
  for (const { slot, required } of steps) {
    if (frame.has(slot)) continue;
    if (required && !standIn(reading, frame, slot))
      reportLack(reading, frame, slot, childLabel(slot));
    else if (!required && slot.repeated) frame.supplyList(slot);
  }
  const isInvalid = frame.strayed || !frame.state.final;
  if (isInvalid && !frame.explained && reading.damage === before) {
    const message = `The children of ${frame.label} are not in the order of the standard.`;
    reading.deviation('order', message, frame.path(), frame.tag);
  }
}

/** At the end of a frame: reports what is missing or clashes, and adds the empty arrays. */
export function complete(reading: Reading, frame: Frame): void {
  const { plan } = frame;
  for (const slot of plan.attributes) {
    if (!slot.omittable && !frame.has(slot)) {
      reportLack(reading, frame, slot, `the attribute ${slot.name}`);
    }
  }
  if (frame.strayed || frame.lostChild || !frame.state.final || plan.hasConditionalLists) {
    checkChildren(reading, frame);
  } else {
    for (const slot of plan.lists) frame.supplyList(slot);
  }
  if (!frame.misspelt) return;
  for (const [slot, tag] of frame.misspelt) {
    reportUnknown(reading, frame, tag, frame.has(slot) && !slot.repeated ? undefined : slot);
  }
}
