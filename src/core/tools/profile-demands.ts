import type { MessageDefinition } from '../codec/definition.js';
import { recordsIn, withRecords } from '../codec/records.js';
import type { Profile, Report } from '../codec/rules.js';
import type { Path, Severity } from '../issues.js';
import type { Scalar } from '../model/scalar.js';
import type { Slot } from '../model/slot.js';
import { isData, isPresent } from '../model/types.js';

/** What a profile asks of one element, beyond the standard. */
export interface ProfileDemand {
  /** Without a `required` one there is an error, and without an `expected` one a warning. */
  readonly use?: 'required' | 'expected' | 'unused';
  /** The only codes that it takes here. */
  readonly codes?: readonly string[];
  /** A value that it takes, where it does not take just any. */
  readonly example?: string;
}

interface Objection {
  readonly severity: Severity;
  readonly path: Path;
}

/** The value at some keys, going into the first item of each list, and the path to it. */
function follow(start: unknown, keys: readonly string[]): { value: unknown; path: Path } {
  const path: (string | number)[] = [];
  let value = start;
  for (const key of keys) {
    if (Array.isArray(value)) path.push(0);
    const holder: unknown = Array.isArray(value) ? value[0] : value;
    value = isData(holder) ? holder[key] : undefined;
    path.push(key);
  }
  return { value, path };
}

function replaced(value: unknown, [step, ...rest]: Path, other: unknown): unknown {
  if (step === undefined) return other;
  if (Array.isArray(value)) return value.with(0, replaced(value[0], rest, other));
  return isData(value) ? { ...value, [step]: replaced(value[step], rest, other) } : value;
}

/**
 * A profile's rules are functions, so what they demand is found by trying: a sample that meets
 * them is changed in one place, and shown to them again.
 */
export class ProfileDemands {
  private readonly message: MessageDefinition;
  private readonly profile: Profile;
  private readonly accepted: unknown;
  private readonly general: unknown;

  /** Both samples are full ones. The first meets the profile, and the second only the standard. */
  constructor(message: MessageDefinition, profile: Profile, accepted: unknown, general: unknown) {
    this.message = message;
    this.profile = profile;
    this.accepted = accepted;
    this.general = general;
  }

  /** `isOptional` is whether the grammar can do without the element. */
  on(slot: Slot, keys: readonly string[], isOptional: boolean): ProfileDemand | undefined {
    const { value, path } = follow(this.accepted, keys);
    if (!isPresent(value)) {
      const other = follow(this.general, keys).value;
      const hasPlace = isPresent(follow(this.accepted, keys.slice(0, -1)).value);
      const isUnused = hasPlace && isPresent(other) && this.objectsAt(path, other);
      return isUnused ? { use: 'unused' } : undefined;
    }
    // An objection to an element with nothing left in it is none to the lack of this part.
    const parent = [follow(this.accepted, keys.slice(0, -1)).value].flat()[0];
    const isAll =
      !slot.omittable && isData(parent) && Object.values(parent).filter(isPresent).length === 1;
    const objections =
      isOptional && !isAll ? this.objections(path, slot.repeated ? [] : undefined) : [];
    const use = objections.some(({ severity }) => severity === 'error') ? 'required' : 'expected';
    const demand: ProfileDemand = {
      ...(objections.length > 0 && { use }),
      ...(slot.scalar &&
        this.onValue(slot.scalar, slot.repeated ? [...path, 0] : path, [value].flat()[0])),
    };
    return Object.keys(demand).length ? demand : undefined;
  }

  private onValue(scalar: Scalar, path: Path, value: unknown): ProfileDemand | undefined {
    const others = scalar.json.enum ?? [...scalar.examples, 'other'];
    const valid = others.filter((other) => other !== '' && scalar.write(other) !== undefined);
    const taken = valid.filter((other) => !this.objectsAt(path, other));
    if (scalar.json.enum && taken.length < valid.length) {
      return { codes: taken.flatMap((code) => scalar.write(code) ?? []) };
    }
    const isNarrowed = valid.some((other) => this.objections(path, other).length > 0);
    return isNarrowed ? { example: scalar.write(value) } : undefined;
  }

  private objectsAt(path: Path, other: unknown): boolean {
    return this.objections(path, other).some((objection) =>
      path.every((step, index) => objection.path[index] === step),
    );
  }

  private objections(at: Path, other: unknown): Objection[] {
    const value = replaced(this.accepted, at, other);
    const { records: recordPath } = this.message;
    const records = recordsIn(value, recordPath);
    const found: Objection[] = [];
    for (const rule of this.profile.rules) {
      const below =
        (...base: Path): Report =>
        ({ severity = rule.severity, path = [] }) =>
          found.push({ severity, path: [...base, ...path] });
      const checks = rule.begin();
      for (const [index, record] of Array.isArray(records) ? records.entries() : []) {
        const head = withRecords(value, recordPath, []);
        checks.record?.(record, below(...recordPath, index), { index, head });
      }
      checks.message?.(value, below());
    }
    return found;
  }
}
