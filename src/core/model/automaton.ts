import { spellingOf } from '../xml/codes.js';
import type { Expected } from '../xml/events.js';
import { type ChildNode, isGroup, type Keyed, type Model, type Particle } from './nodes.js';
import type { Slot } from './slot.js';

/** A place in an element's content: the start, or just after one child of the model. */
export interface State extends Expected {
  /** The child that leads here. The start has none. */
  readonly label: Slot | undefined;
  readonly next: State[];
  /** Whether the element may end here. */
  final: boolean;
}

/** Whether a model has a text at most, and one plain attribute at most. */
function isSimple({ particle, attributes, namespace }: Model): boolean {
  const [first, second] = attributes;
  const isPlain = !second && !first?.fallback && first?.qualified !== 'xml';
  return particle.items.length === 0 && !namespace && isPlain;
}

function stateAfter(label: Slot | undefined, next: State[] = [], final = false): State {
  const name = label?.name ?? '';
  const model = label?.model;
  const isLeaf =
    label?.node.kind === 'element' &&
    label.namespace === undefined &&
    (!model || (isSimple(model) && !label.oftenEmpty));
  const only = isLeaf ? model?.attributes[0] : undefined;
  const attribute = only && {
    spelling: spellingOf(`${only.name}="`),
    isQualified: !!only.qualified,
  };
  const spelling = label?.spelling ?? spellingOf('');
  return { name, spelling, isLeaf, attribute, label, next, final };
}

interface Stretch {
  readonly first: State[];
  readonly last: State[];
  readonly emptiable: boolean;
}

function link(from: readonly State[], to: readonly State[]): void {
  for (const state of from) state.next.push(...to);
}

/**
 * Glushkov's construction: one state for each child that the model names. XSD and DTDs demand
 * content models that need no look-ahead, so the result is deterministic as it stands.
 * The first state returned is the start.
 */
export function buildAutomaton(
  root: Particle,
  labelOf: (node: Keyed<ChildNode>) => Slot,
): [State, ...State[]] {
  const states: State[] = [];

  function build(particle: Particle): Stretch {
    if (!isGroup(particle)) {
      const atMost = particle.kind === 'element' ? particle.atMost : undefined;
      const label = labelOf(particle);
      const chain = Array.from({ length: atMost ?? 1 }, () => stateAfter(label));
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
    let whole: Stretch = { first: [], last: [], emptiable: true };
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
  return [stateAfter(undefined, first, emptiable), ...states];
}

/** The nearest state with the given label that can come after `from`, directly or later. */
export function findLater(from: State, label: Slot): State | undefined {
  const reached = new Set(from.next);
  for (const state of reached) {
    if (state.label === label) return state;
    for (const next of state.next) reached.add(next);
  }
  return undefined;
}
