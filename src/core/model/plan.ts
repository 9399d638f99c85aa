import { buildAutomaton, type State } from './automaton.js';
import { type ChildNode, isGroup, type Keyed, type Model, type Particle } from './nodes.js';
import { Slot } from './slot.js';

export interface Step {
  readonly slot: Slot;
  readonly required: boolean;
}

/** A choice with no branch taken (`missing`), or with children of several (`conflict`). */
export interface ChoiceFault {
  readonly code: 'missing' | 'conflict';
  readonly slots: readonly Slot[];
}

/** The children that a value has or needs, in schema order, once its choices are made. */
export interface Arrangement {
  readonly steps: readonly Step[];
  readonly faults: readonly ChoiceFault[];
}

/** A model compiled for reading and writing. */
export class Plan {
  readonly model: Model;
  readonly attributes: readonly Slot[];
  readonly text: Slot | undefined;
  readonly namespace: Slot | undefined;
  /** One slot for each key of a child, in the order of the model. */
  readonly children: readonly Slot[];
  /** Every slot by its key. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The same slots, each at its `place`. */
  readonly places: readonly Slot[];
  readonly start: State;
  readonly states: readonly State[];
  /** The children inside a choice or an optional group, which decide the arrangement. */
  readonly conditional: readonly Slot[];
  /** The arrangements met so far, by which of those are present. */
  readonly arrangements: Map<number, Arrangement> = new Map();
  /** The one arrangement of a plan that has no conditional children, once it has been needed. */
  fixed: Arrangement | undefined = undefined;
  /** The children whose arrays a value has even when they are empty. */
  readonly lists: readonly Slot[];
  /** Whether some such array belongs to one branch only. */
  readonly hasConditionalLists: boolean;
  /** Whether a password or a PIN is among the children. */
  readonly hasSecret: boolean;

  constructor(model: Model) {
    const children = new Map<string, Slot>();
    const conditional = new Set<Slot>();
    const lists: Slot[] = [];
    let hasConditionalLists = false;

    const slotFor = (node: Keyed<ChildNode>): Slot => {
      const slot = children.get(node.key) ?? new Slot(node);
      if (slot.repeated !== node.repeated || slot.name !== ('name' in node ? node.name : '')) {
        throw new Error(`The key ${node.key} is declared twice, in different ways.`);
      }
      children.set(node.key, slot);
      return slot;
    };
    const survey = (particle: Particle, inBranch: boolean, inOptional: boolean): void => {
      const isOptional = inOptional || !particle.required;
      if (isGroup(particle)) {
        const isBranch = inBranch || particle.kind === 'choice' || !particle.required;
        for (const item of particle.items) survey(item, isBranch, isOptional);
        return;
      }
      const slot = slotFor(particle);
      slot.omittable ||= isOptional;
      if (inBranch) conditional.add(slot);
      if (!particle.repeated || particle.required) return;
      if (inBranch) hasConditionalLists = true;
      else lists.push(slot);
    };
    survey(model.particle, false, false);

    const states = buildAutomaton(model.particle, slotFor);
    this.model = model;
    this.attributes = model.attributes.map((node) => new Slot(node));
    this.text = model.text && new Slot(model.text);
    this.namespace = model.namespace && new Slot(model.namespace);
    this.children = [...children.values()];
    this.start = states[0];
    this.states = states;
    this.conditional = [...conditional];
    this.lists = lists;
    this.hasConditionalLists = hasConditionalLists;
    this.hasSecret = this.children.some(({ scalar }) => scalar?.secret);
    const slots = [...this.attributes, this.text, this.namespace, ...this.children];
    this.slots = new Map(slots.flatMap((slot) => (slot ? [[slot.key, slot]] : [])));
    this.places = [...this.slots.values()];
    for (const [place, slot] of this.places.entries()) slot.place = place;
  }
}

const plans = new WeakMap<Model, Plan>();

/** Compiles a model on first use. */
export function planOf(model: Model): Plan {
  let plan = plans.get(model);
  if (!plan) {
    plan = new Plan(model);
    plans.set(model, plan);
  }
  return plan;
}

/** As `planOf` for a slot's model, without looking it up each time. */
export function planIn(slot: Slot, model: Model): Plan {
  const { compiled } = slot;
  if (compiled instanceof Plan) return compiled;
  const plan = planOf(model);
  slot.compiled = plan;
  return plan;
}

/** The slots of the elements and wildcards that can be children, through any repeated groups. */
export function leafSlots(plan: Plan): Slot[] {
  return plan.children.flatMap((slot) =>
    slot.node.kind === 'groups' ? leafSlots(planOf(slot.node.model)) : [slot],
  );
}

/** The slots that can begin a slot's content: itself, or the first of a repeated group. */
export function openingSlots(slot: Slot): Slot[] {
  if (slot.node.kind !== 'groups') return [slot];
  return planOf(slot.node.model).start.next.flatMap(({ label }) =>
    label ? openingSlots(label) : [],
  );
}
