import { childNodes, type GroupParticle, isGroup, type Particle } from './nodes.js';
import type { Arrangement, ChoiceFault, Plan, Step } from './plan.js';
import type { Slot } from './slot.js';
import { isPresent } from './types.js';

type Presence = (slot: Slot) => boolean;

const MOST_CACHED = 256;
/** One bit for each conditional child must fit in a number. */
const MOST_BITS = 52;

class Arranger implements Arrangement {
  readonly steps: Step[] = [];
  readonly faults: ChoiceFault[] = [];
  private readonly plan: Plan;
  private readonly has: Presence;

  constructor(plan: Plan, has: Presence, particle: Particle) {
    this.plan = plan;
    this.has = has;
    this.add(particle);
  }

  private slotsIn(particle: Particle): Slot[] {
    const slots = childNodes(particle).flatMap(({ key }) => this.plan.slots.get(key) ?? []);
    return [...new Set(slots)];
  }

  private add(particle: Particle): void {
    if (!isGroup(particle)) {
      for (const slot of this.slotsIn(particle)) {
        this.steps.push({ slot, required: particle.required });
      }
    } else if (particle.required || this.slotsIn(particle).some(this.has)) {
      if (particle.kind === 'choice') this.choose(particle);
      else for (const item of particle.items) this.add(item);
    }
  }

  private lacks(): number {
    const absent = this.steps.filter(({ slot, required }) => required && !this.has(slot));
    return absent.length + this.faults.length;
  }

  private choose(choice: GroupParticle): void {
    const present = this.slotsIn(choice).filter(this.has);
    const fitting = choice.items
      .filter((branch) => present.every((slot) => this.slotsIn(branch).includes(slot)))
      .map((branch) => new Arranger(this.plan, this.has, branch))
      .sort((a, b) => a.lacks() - b.lacks());
    const [best] = fitting;
    if (best && (present.length > 0 || best.lacks() === 0)) {
      this.steps.push(...best.steps);
      this.faults.push(...best.faults);
    } else if (best) {
      const slots = fitting.flatMap((branch) => branch.firstNeeded());
      this.faults.push({ code: 'missing', slots: [...new Set(slots)] });
    } else {
      this.faults.push({ code: 'conflict', slots: this.rivals(choice, present) });
      this.steps.push(...present.map((slot) => ({ slot, required: false })));
    }
  }

  private firstNeeded(): readonly Slot[] {
    const step = this.steps.find(({ required }) => required);
    return step ? [step.slot] : (this.faults[0]?.slots ?? []);
  }

  /** Two of the children that no branch has together, or all of them if no two clash alone. */
  private rivals(choice: GroupParticle, present: readonly Slot[]): readonly Slot[] {
    const branches = choice.items.map((branch) => this.slotsIn(branch));
    for (const a of present) {
      const b = present.find(
        (b) => !branches.some((slots) => slots.includes(a) && slots.includes(b)),
      );
      if (b) return [a, b];
    }
    return present;
  }
}

/** Makes a plan's choices by the children that are present. Reader, writer and zod all ask here. */
export function arrange(plan: Plan, has: Presence): Arrangement {
  let bits = 0;
  for (const slot of plan.conditional) bits = bits * 2 + (has(slot) ? 1 : 0);
  const cache = plan.arrangements;
  let arrangement = cache.get(bits);
  if (!arrangement) {
    const { steps, faults } = new Arranger(plan, has, plan.model.particle);
    arrangement = { steps, faults };
    if (plan.conditional.length <= MOST_BITS && cache.size < MOST_CACHED) {
      cache.set(bits, arrangement);
    }
  }
  return arrangement;
}

/** As `arrange`, for a value's fields by the places of their slots. */
export function arrangeFields(plan: Plan, fields: readonly unknown[]): Arrangement {
  const arrangement = arrange(plan, (slot) => isPresent(fields[slot.place]));
  if (plan.conditional.length === 0) plan.fixed = arrangement;
  return arrangement;
}
