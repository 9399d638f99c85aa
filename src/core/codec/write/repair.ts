import { type Path, valueIssue } from '../../issues.js';
import { type Plan, planOf } from '../../model/plan.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { isData } from '../../model/types.js';
import { describeValue } from '../../wording.js';
import { fieldLabel } from './values.js';
import type { Writing } from './writing.js';

/** The value that a text or a number can only mean. Undefined where there is none, or several. */
function meantBy(scalar: Scalar, given: unknown): unknown {
  let value = given;
  if (scalar.write(given) === undefined) {
    if (typeof given === 'string') value = scalar.read(given) ?? scalar.repair?.(given.trim());
    // A number has no separators to wonder about, and must not become a date or a code.
    else if (typeof given === 'number' && !scalar.respell) {
      value = scalar.read(String(given)) === String(given) ? String(given) : undefined;
    }
  }
  return (typeof value === 'string' && scalar.respell?.(value)) || value;
}

function repairItem(writing: Writing, slot: Slot, given: unknown, path: Path): unknown {
  if (slot.model && given !== null) return repairValue(writing, planOf(slot.model), given, path);
  const isNillable = slot.node.kind === 'element' && slot.node.nillable;
  if (given === undefined || (given === null && isNillable)) return given;
  const scalar = slot.scalar && writing.chooseScalar(slot.scalar);
  const isEmpty = given === null || (typeof given === 'string' && given.trim() === '');
  const meant = given === null || !scalar ? undefined : meantBy(scalar, given);
  const isAbsent = meant === undefined && isEmpty && slot.omittable && !slot.repeated;
  if (meant === given || (meant === undefined && !isAbsent)) return given;
  const message = scalar?.secret
    ? `${fieldLabel(slot)} was repaired.`
    : `${fieldLabel(slot)} is ${describeValue(given)}; it was read as ${isAbsent ? 'absent' : describeValue(meant)}.`;
  const issue = valueIssue('repaired-value', message, path, 'warning');
  writing.log.add(scalar?.secret ? issue : { ...issue, found: String(given) });
  return meant;
}

/** A copy with the repairs of tolerant reading. What they do not mend is left for the writer to refuse. */
export function repairValue(writing: Writing, plan: Plan, given: unknown, path: Path): unknown {
  if (!isData(given)) return given;
  const value = { ...given };
  for (const [key, slot] of plan.slots) {
    const field = given[key];
    if (field === undefined) continue;
    value[key] = Array.isArray(field)
      ? field.map((item, index) => repairItem(writing, slot, item, [...path, key, index]))
      : repairItem(writing, slot, field, [...path, key]);
  }
  return value;
}
