import { findLater } from '../../model/automaton.js';
import { leafSlots, openingSlots, type Plan, planOf } from '../../model/plan.js';
import type { Slot } from '../../model/slot.js';
import type { Place } from '../../xml/passage.js';
import type { Frame } from './frame.js';
import { childLabel } from './labels.js';
import type { Reading } from './reading.js';

/** The plan's own slot for a child: the child's, or that of the repeated group that holds it. */
export function ownerIn(plan: Plan, child: Slot): Slot | undefined {
  if (plan.slots.get(child.key) === child) return child;
  return plan.children.find(
    ({ node }) => node.kind === 'groups' && leafSlots(planOf(node.model)).includes(child),
  );
}

/** Whether a child can come next in a frame. */
export function continues(frame: Frame, child: Slot): boolean {
  return frame.state.next.some(({ label }) => label && openingSlots(label).includes(child));
}

function mayPrecede(plan: Plan, earlier: Slot, later: Slot): boolean {
  return plan.states.some((state) => state.label === earlier && findLater(state, later));
}

/** Moves a frame on past one of its own slots, and reports the first child that comes too late. */
export function advance(reading: Reading, frame: Frame, slot: Slot, at: Place): void {
  const next = frame.state.next.find((state) => state.label === slot);
  if (next) {
    frame.state = next;
    return;
  }
  frame.strayed = true;
  const previous = frame.state.label;
  const later = findLater(frame.state, slot);
  // What was skipped is missing or still to come; a clash of branches shows at the end.
  if (later) frame.state = later;
  else if (previous && !frame.orderReported && mayPrecede(frame.plan, slot, previous)) {
    frame.orderReported = true;
    frame.explained = true;
    const message = `${childLabel(slot)} must come before ${childLabel(previous)} in ${frame.label}.`;
    reading.deviation('order', message, frame.pathTo(slot, frame.nextIndex(slot)), at);
  }
}
