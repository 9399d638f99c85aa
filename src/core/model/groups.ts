import type {
  AttributeNode,
  Field,
  GroupParticle,
  Keyed,
  Model,
  OptionalField,
  OwnNode,
  Particle,
} from './nodes.js';
import type { Flat, Kept, TypeOf } from './types.js';

/** Fields in the order of the document, each under the key that it has in the value. */
export type Fields = { readonly [key: string]: Field | OptionalField };

/** Fields, or a model whose fields are taken over without a wrapper. */
export type Part = Fields | Model;

type FieldsValue<F> = {
  -readonly [K in keyof F as F[K] extends { presence: 'always' } ? K : never]: TypeOf<F[K]>;
} & {
  -readonly [K in keyof F as F[K] extends { presence: 'optional' } ? K : never]?: TypeOf<F[K]>;
};

type PartValue<P> = P extends { kind: 'model' } ? TypeOf<P> : FieldsValue<P>;

type AllOf<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? PartValue<First> & AllOf<Rest>
  : Kept;

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

/** Each branch forbids the keys of the others, so that two together do not compile. */
type Exclusive<Branch, Keys extends PropertyKey = KeysOfAny<Branch>> = Branch extends unknown
  ? Branch & { [K in Exclude<Keys, keyof Branch>]?: never }
  : never;

// Interfaces, so that declaration files hold the parts and a consumer works out only what it uses.
export interface Sequence<Parts extends readonly Part[]> extends Model<Flat<AllOf<Parts>>> {}
export interface Choice<Parts extends readonly Part[]>
  extends Model<Flat<Exclusive<PartValue<Parts[number]> & Kept>>> {}
export interface Maybe<P extends Part>
  extends Model<Flat<Exclusive<(PartValue<P> & Kept) | Kept>>> {}

function isModel(part: Part): part is Model {
  return part.kind === 'model';
}

function combine(
  kind: GroupParticle['kind'],
  parts: readonly Part[],
  required: boolean,
): Model<never> {
  const items: Particle[] = [];
  const attributes: Keyed<AttributeNode>[] = [];
  const own: { text?: Keyed<OwnNode>; namespace?: Keyed<OwnNode> } = {};

  for (const part of parts) {
    const children: Particle[] = [];
    if (isModel(part)) {
      attributes.push(...part.attributes);
      own.text ??= part.text;
      own.namespace ??= part.namespace;
      const { particle } = part;
      const isPlain = particle.kind === 'sequence' && particle.required;
      children.push(...(isPlain ? particle.items : [particle]));
    } else {
      for (const [key, { node }] of Object.entries(part)) {
        if (node.kind === 'attribute') attributes.push({ ...node, key });
        else if ('scalar' in node) own[node.kind] = { ...node, key };
        else children.push({ ...node, key });
      }
    }
    if (kind === 'sequence' || children.length === 1) items.push(...children);
    else items.push({ kind: 'sequence', items: children, required: true });
  }
  const particle = { kind, items, required };
  return { kind: 'model', particle, attributes, text: own.text, namespace: own.namespace };
}

/** The parts one after another, in one object. */
export function sequence<Parts extends readonly Part[]>(...parts: Parts): Sequence<Parts> {
  return combine('sequence', parts, true);
}

/** Exactly one of the parts. An element that is in several has the same key in each. */
export function choice<Parts extends readonly Part[]>(...parts: Parts): Choice<Parts> {
  return combine('choice', parts, true);
}

/** A part that is there whole or not at all: `maybe(choice(…))` is an optional choice. */
export function maybe<P extends Part>(part: P): Maybe<P> {
  return combine('sequence', [part], false);
}
