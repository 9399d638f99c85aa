import type { Plan } from '../../model/plan.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { allSlots } from '../../model/walk.js';
import { describeValue } from '../../wording.js';
import { forbiddenCharacter } from '../../xml/characters.js';
import type { Site } from './site.js';
import type { Writing } from './writing.js';

/** How messages name a field: its key, and what it becomes. */
export function fieldLabel({ key, name, node }: Slot): string {
  if (node.kind === 'attribute') return `${key} (the attribute ${name})`;
  return name ? `${key} (<${name}>)` : key;
}

/** A value of the wrong shape, for a message. In or beside a password's place it may be one. */
export function describeGiven(plan: Plan, slot: Slot, value: unknown): string {
  const models = slot.model ? [slot.model] : [];
  const mayBeSecret = plan.hasSecret || [...allSlots(models)].some(({ scalar }) => scalar?.secret);
  const isShown = typeof value === 'string' || typeof value === 'number';
  return mayBeSecret && isShown ? `a ${typeof value}` : describeValue(value);
}

/** The text for a value, not yet `checked` or escaped. Undefined when it has none, which is then reported. */
export function textFor(
  writing: Writing,
  site: Site,
  slot: Slot,
  index: number | undefined,
  scalar: Scalar,
  value: unknown,
): string | undefined {
  const text = writing.chooseScalar(scalar).write(value);
  if (text !== undefined) return text;
  const reason = typeof value === 'string' ? scalar.explain?.(value.trim()) : undefined;
  const shown = scalar.secret ? 'not valid' : describeValue(value) + (reason ? `: ${reason}` : '');
  const message = `${fieldLabel(slot)} is ${shown}; it must be ${scalar.expected}.${dateHint(scalar)}`;
  writing.fault('invalid-value', message, site.pathTo(slot.key, index));
  return undefined;
}

/** Returns the text, after reporting any character in it that XML cannot carry. */
export function checked(
  writing: Writing,
  site: Site,
  slot: Slot,
  index: number | undefined,
  text: string,
): string {
  const forbidden = forbiddenCharacter(text);
  if (!forbidden) return text;
  const shown = slot.scalar?.secret ? 'a character' : forbidden;
  const message = `${fieldLabel(slot)} has ${shown}, which XML cannot carry.`;
  writing.fault('invalid-value', message, site.pathTo(slot.key, index));
  return '';
}

/** `expected` describes the XML, and a compact date's value looks different. */
function dateHint(scalar: Scalar): string {
  const [example] = scalar.examples;
  if (typeof example !== 'string' || scalar.write(example) === example) return '';
  return ` A value is written like ${describeValue(example)}.`;
}
