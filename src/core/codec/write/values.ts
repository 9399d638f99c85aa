import type { Plan } from '../../model/plan.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { allSlots } from '../../model/walk.js';
import { describeValue } from '../../wording.js';
import { forbiddenCharacter, isPlain } from '../../xml/characters.js';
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

/** The text for a value, not yet escaped. Undefined when it has none, which is then reported. */
export function textFor(
  writing: Writing,
  site: Site,
  slot: Slot,
  index: number | undefined,
  scalar: Scalar,
  value: unknown,
): string | undefined {
  const text = writing.chooseScalar(scalar).write(value);
  if (text !== undefined && isPlain(text)) return text;
  const forbidden = text && forbiddenCharacter(text);
  if (text !== undefined && !forbidden) return text;

  const reason = typeof value === 'string' ? scalar.explain?.(value.trim()) : undefined;
  const shown = scalar.secret ? 'not valid' : describeValue(value) + (reason ? `: ${reason}` : '');
  const message = forbidden
    ? `${fieldLabel(slot)} has ${scalar.secret ? 'a character' : forbidden}, which XML cannot carry.`
    : `${fieldLabel(slot)} is ${shown}; it must be ${scalar.expected}.${dateHint(scalar)}`;
  writing.fault('invalid-value', message, site.pathTo(slot.key, index));
  return undefined;
}

/** `expected` describes the XML, and a compact date's value looks different. */
function dateHint(scalar: Scalar): string {
  const [example] = scalar.examples;
  if (typeof example !== 'string' || scalar.write(example) === example) return '';
  return ` A value is written like ${describeValue(example)}.`;
}
