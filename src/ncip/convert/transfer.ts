import type { Path } from '../../core/issues.js';
import type { Model } from '../../core/model/nodes.js';
import { type Plan, planOf } from '../../core/model/plan.js';
import type { Slot } from '../../core/model/slot.js';
import { type Data, isData } from '../../core/model/types.js';
import type { Conversion } from './conversion.js';

/** One occurrence of a child of the source. */
export interface Child {
  readonly slot: Slot;
  readonly value: unknown;
  readonly path: Path;
}

/** What differs between the two models, seen from one of them. */
export interface Direction {
  readonly conversion: Conversion;
  /** The target's key for a key of the source, where the element was renamed. */
  readonly renamed: ReadonlyMap<string, string>;
  /** By the source's key, the children that need more than a new name. */
  readonly cases: ReadonlyMap<string, (transfer: Transfer, child: Child) => void>;
  /** Ends an element, once all its children have been carried over. */
  readonly finish?: (transfer: Transfer) => void;
}

/** The two models of one element, and its name in the target. */
export interface Pairing {
  readonly name: string;
  readonly from: Model;
  readonly to: Model;
}

/** Carries one element from a model of one version to its counterpart, child by child. */
export class Transfer {
  readonly target: Data = {};
  readonly conversion: Conversion;
  readonly name: string;
  readonly source: Data;
  readonly path: Path;
  readonly to: Plan;
  readonly children: readonly Child[];
  private readonly direction: Direction;

  constructor(direction: Direction, { name, from, to }: Pairing, source: Data, path: Path = []) {
    this.direction = direction;
    this.conversion = direction.conversion;
    this.name = name;
    this.source = source;
    this.path = path;
    this.children = childrenOf(planOf(from), source, path);
    this.to = planOf(to);
  }

  run(): Data {
    for (const child of this.children) {
      const special = this.direction.cases.get(child.slot.key);
      if (special) special(this, child);
      else this.carry(child);
    }
    this.direction.finish?.(this);
    return this.target;
  }

  /** Converts a child and adds it to the target, or reports that it has no place there. */
  carry(child: Child, key: string = this.keyFor(child)): void {
    const slot = this.to.slots.get(key);
    if (!slot) {
      this.drop(child);
    } else if (!slot.repeated && key in this.target) {
      this.drop(child, `a second <${child.slot.name}>`);
    } else if (slot.scalar && slot.scalar.write(child.value) === undefined) {
      const label = slot.node.kind === 'attribute' ? slot.name : `<${slot.name}>`;
      this.drop(child, `a ${label} that is not ${slot.scalar.expected}`);
    } else {
      this.add(key, this.convert(child, slot));
    }
  }

  /** A child's value as it would be in a slot of the target's version. */
  convert({ slot, value, path }: Child, { name, model }: Pick<Slot, 'name' | 'model'>): unknown {
    if (!slot.model || !model || !isData(value)) return value;
    return new Transfer(this.direction, { name, from: slot.model, to: model }, value, path).run();
  }

  /** Adds a value of the target's version. */
  add(key: string, value: unknown): void {
    if (this.to.slots.get(key)?.repeated) append(this.target, key, value);
    else this.target[key] = value;
  }

  /** The slot at a path of keys into the target's model. */
  slotAt(first: string, ...rest: readonly string[]): Slot | undefined {
    let slot = this.to.slots.get(first);
    for (const key of rest) slot = slot?.model && planOf(slot.model).slots.get(key);
    return slot;
  }

  /** The object at a path of keys into the target, which is made if it is not there. */
  objectAt(...keys: readonly string[]): Data {
    let object = this.target;
    for (const key of keys) {
      const child = object[key];
      const next = isData(child) ? child : {};
      object[key] = next;
      object = next;
    }
    return object;
  }

  drop({ slot, value, path }: Child, what = `<${slot.name}>`): void {
    this.conversion.drop(`${what} in <${this.name}>`, path, value, slot);
  }

  /** An id's parts are renamed only in a visible id, so the target's own key comes first. */
  private keyFor({ slot: { key } }: Child): string {
    return this.to.slots.has(key) ? key : (this.direction.renamed.get(key) ?? key);
  }
}

/** Each attribute, text and child element of a value, in the order of its model. */
function childrenOf(plan: Plan, source: Data, base: Path): Child[] {
  return [...plan.slots.values()].flatMap((slot): Child[] => {
    const value = source[slot.key];
    const path = [...base, slot.key];
    // A message's version is its own; the target has another.
    if (value === undefined || slot.key === 'version') return [];
    if (!Array.isArray(value)) return [{ slot, value, path }];
    return value.map((item, index) => ({ slot, value: item, path: [...path, index] }));
  });
}

/** The children of a child. */
export function within({ slot, value, path }: Child): Child[] {
  return slot.model && isData(value) ? childrenOf(planOf(slot.model), value, path) : [];
}

export function append(object: Data, key: string, value: unknown): void {
  const earlier = object[key];
  if (Array.isArray(earlier)) earlier.push(value);
  else object[key] = [value];
}
