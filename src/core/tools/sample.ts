import { catalogOf } from '../codec/catalog.js';
import { readingVerbs } from '../codec/decode.js';
import type { MessageDefinition } from '../codec/definition.js';
import { encode } from '../codec/encode.js';
import {
  childNodes,
  type GroupParticle,
  isGroup,
  type Model,
  type Particle,
} from '../model/nodes.js';
import { type Plan, planOf } from '../model/plan.js';
import type { Slot } from '../model/slot.js';
import { type Data, isData } from '../model/types.js';
import type { SampleHints, SampleOptions } from './hints.js';

/** For a wildcard that cannot be left empty. */
const FOREIGN = '<note xmlns="https://example.org/local">Agreed between the partners</note>';

/** An element that is being filled. */
interface Site {
  readonly plan: Plan;
  readonly keys: readonly string[];
  readonly outline: Data;
  /** The models of this element and of those around it. */
  readonly models: readonly Model[];
  /** Which occurrence it is. In a full sample each takes another branch of a choice. */
  readonly turn: number;
}

function endings(keys: readonly string[]): string[] {
  return keys.map((_key, index) => keys.slice(index).join('.'));
}

function isWildcard({ node }: Slot): boolean {
  return node.kind === 'wildcard';
}

class Sampler {
  private readonly hints: SampleHints;
  private readonly isFull: boolean;

  constructor(hints: SampleHints, isFull: boolean) {
    this.hints = hints;
    this.isFull = isFull;
  }

  fill(site: Site): Data {
    const { attributes, text, model } = site.plan;
    const own = attributes.filter((slot) => !slot.omittable || this.wish(slot, site) > 0);
    const slots = [...own, ...(text ? [text] : []), ...this.taken(model.particle, site)];
    return Object.fromEntries(slots.map((slot) => [slot.key, this.contentOf(slot, site)]));
  }

  private outlineOf({ key }: Slot, { keys, outline }: Site): unknown {
    const general = endings([...keys, key])
      .map((ending) => this.hints.contents[ending])
      .find((found) => found !== undefined);
    const own = outline[key];
    if (isData(own) && isData(general)) return { ...general, ...own };
    return own === undefined || (own === true && general) ? general : own;
  }

  /** How much a part is wanted: below zero it is avoided, and above zero it is put in. */
  private wish(slot: Slot, site: Site): number {
    if (this.outlineOf(slot, site) === null) return -1;
    if (site.outline[slot.key] !== undefined) return 3;
    const { model } = slot;
    const inside = model ? [...planOf(model).slots.values()] : [slot];
    if ((inside.length && inside.every(isWildcard)) || (model && site.models.includes(model)))
      return -1;
    if (endings([...site.keys, slot.key]).some((end) => this.hints.usual?.includes(end))) return 2;
    return this.isFull ? 1 : 0;
  }

  private wishes(particle: Particle, site: Site): number[] {
    return childNodes(particle).flatMap(({ key }) => {
      const slot = site.plan.slots.get(key);
      return slot ? [this.wish(slot, site)] : [];
    });
  }

  private taken(particle: Particle, site: Site): Slot[] {
    if (!particle.required && !this.wishes(particle, site).some((wish) => wish > 0)) return [];
    if (!isGroup(particle)) {
      const slot = site.plan.slots.get(particle.key);
      return slot ? [slot] : [];
    }
    if (particle.kind === 'sequence')
      return particle.items.flatMap((item) => this.taken(item, site));
    const branches = this.bestBranches(particle, site);
    const branch = branches[site.turn % branches.length];
    return branch ? this.taken(branch, site) : [];
  }

  /** The branches that are wanted most. One that needs a part which is avoided comes last. */
  private bestBranches({ items }: GroupParticle, site: Site): Particle[] {
    const scores = items.map((branch) => {
      const wishes = this.taken(branch, site).map((slot) => this.wish(slot, site));
      if (wishes.includes(-1)) return -1;
      return Math.max(0, ...wishes) + wishes.filter((wish) => wish === 3).length;
    });
    return items.filter((_branch, index) => scores[index] === Math.max(...scores));
  }

  private contentOf(slot: Slot, site: Site): unknown {
    const outline = this.outlineOf(slot, site);
    if (!slot.repeated) return this.item(slot, site, outline, 0);
    if (Array.isArray(outline)) return outline.map((one) => this.item(slot, site, one, 0));
    const length = Math.min(this.turnsOf(slot, site, outline), slot.atMost);
    return Array.from({ length }, (_, turn) => this.item(slot, site, outline, turn));
  }

  private turnsOf(slot: Slot, site: Site, outline: unknown): number {
    if (!this.isFull || !slot.model) return 1;
    const inner = this.enter(slot.key, slot.model, site, outline, 0);
    const turns = (particle: Particle): number => {
      if (!isGroup(particle)) return 1;
      if (particle.kind === 'choice') return this.bestBranches(particle, inner).length;
      return Math.max(1, ...particle.items.map(turns));
    };
    return turns(slot.model.particle);
  }

  private enter(key: string, model: Model, site: Site, outline: unknown, turn: number): Site {
    return {
      plan: planOf(model),
      keys: [...site.keys, key],
      outline: isData(outline) ? outline : {},
      models: [...site.models, model],
      turn,
    };
  }

  private item(slot: Slot, site: Site, outline: unknown, turn: number): unknown {
    const { node, model, scalar } = slot;
    if (model) return this.fill(this.enter(slot.key, model, site, outline, turn));
    if (!scalar) return FOREIGN;
    // The writer knows the usual version.
    if (node.kind === 'attribute' && node.fallback) return undefined;
    return scalar.write(outline) === undefined ? scalar.examples[0] : outline;
  }
}

/** A valid value of a message, as decoding would give it. */
export function sampleOf(
  message: MessageDefinition,
  hints: SampleHints,
  { full = false, profile }: SampleOptions,
): unknown {
  const { model } = message;
  const top = {
    plan: planOf(model),
    keys: [],
    outline: hints.outline ?? {},
    models: [model],
    turn: 0,
  };
  const xml = encode(message, new Sampler(hints, full).fill(top), { profile });
  return readingVerbs(() => catalogOf([message])).decode(xml).value;
}
