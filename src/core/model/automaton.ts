import { type ChildNode, isGroup, type Keyed, type Particle } from './nodes.js';

/** A place in an element's content: the start, or just after one child of the model. */
export interface State<Label> {
  /** The child that leads here. The start has none. */
  readonly label: Label | undefined;
  readonly next: State<Label>[];
  /** Whether the element may end here. */
  final: boolean;
}

interface Stretch<Label> {
  readonly first: State<Label>[];
  readonly last: State<Label>[];
  readonly emptiable: boolean;
}

function link<Label>(from: readonly State<Label>[], to: readonly State<Label>[]): void {
  for (const state of from) state.next.push(...to);
}

/**
 * Glushkov's construction: one state for each child that the model names. XSD and DTDs demand
 * content models that need no look-ahead, so the result is deterministic as it stands.
 * The first state returned is the start.
 */
export function buildAutomaton<Label>(
  root: Particle,
  labelOf: (node: Keyed<ChildNode>) => Label,
): [State<Label>, ...State<Label>[]] {
  const states: State<Label>[] = [];

  function build(particle: Particle): Stretch<Label> {
    if (!isGroup(particle)) {
      const atMost = particle.kind === 'element' ? particle.atMost : undefined;
      const label = labelOf(particle);
      const chain = Array.from(
        { length: atMost ?? 1 },
        (): State<Label> => ({ label, next: [], final: false }),
      );
      for (const [index, state] of chain.entries()) {
        const next = particle.repeated && !atMost ? state : chain[index + 1];
        if (next) state.next.push(next);
      }
      states.push(...chain);
      return { first: chain.slice(0, 1), last: chain, emptiable: !particle.required };
    }
    const parts = particle.items.map(build);
    if (particle.kind === 'choice') {
      return {
        first: parts.flatMap((part) => part.first),
        last: parts.flatMap((part) => part.last),
        emptiable: !particle.required || parts.some((part) => part.emptiable),
      };
    }
    let whole: Stretch<Label> = { first: [], last: [], emptiable: true };
    for (const part of parts) {
      link(whole.last, part.first);
      whole = {
        first: whole.emptiable ? [...whole.first, ...part.first] : whole.first,
        last: part.emptiable ? [...whole.last, ...part.last] : part.last,
        emptiable: whole.emptiable && part.emptiable,
      };
    }
    return { ...whole, emptiable: whole.emptiable || !particle.required };
  }

  const { first, last, emptiable } = build(root);
  for (const state of last) state.final = true;
  return [{ label: undefined, next: first, final: emptiable }, ...states];
}

/** The nearest state with the given label that can come after `from`, directly or later. */
export function findLater<Label>(from: State<Label>, label: Label): State<Label> | undefined {
  const reached = new Set(from.next);
  for (const state of reached) {
    if (state.label === label) return state;
    for (const next of state.next) reached.add(next);
  }
  return undefined;
}
