import type { Model } from './nodes.js';
import { planOf } from './plan.js';
import type { Slot } from './slot.js';

/** Every slot that can be reached from the given models, each once, the nearest first. */
export function* allSlots(roots: Iterable<Model>): Generator<Slot> {
  const models = new Set(roots);
  for (const model of models) {
    for (const slot of planOf(model).slots.values()) {
      if (slot.model) models.add(slot.model);
      yield slot;
    }
  }
}

/** Hands out names for generated types, with a number where one is taken. */
export class TypeNames<Key> {
  private readonly byKey = new Map<Key, string>();
  private readonly taken = new Set<string>();

  get(key: Key): string | undefined {
    return this.byKey.get(key);
  }

  assign(key: Key, wanted: string): string {
    const base = wanted.replace(/[^\w.-]/g, '-').replace(/^(?![A-Za-z_])/, '_');
    let name = base;
    for (let number = 2; this.taken.has(name); number++) name = `${base}-${number}`;
    this.taken.add(name);
    this.byKey.set(key, name);
    return name;
  }
}
