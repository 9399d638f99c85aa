import type { Scalar } from './scalar.js';
import type { Data, Typed } from './types.js';

/** What an element holds. A function defers a model that contains itself, and has no type. */
export type Content<T = unknown> = Scalar<T> | Model<T> | (() => Model);

export interface ElementOptions {
  /** Other spellings seen in the field. They are read with a warning, and written only on request. */
  readonly aliases?: readonly string[];
  /** For this element and its descendants. By default it is the parent's. */
  readonly namespace?: string;
  /** Namespaces that are as good as `namespace` on reading. */
  readonly otherNamespaces?: readonly string[];
  /**
   * What cannot be read in it goes to `$unknown`, with a warning: an optional value alone, and a
   * required one with the nearest element around it that the message can do without.
   */
  readonly lenient?: boolean;
  /** Senders leave this wrapper out; its children are gathered into it, with a warning. */
  readonly oftenUnwrapped?: boolean;
  /** Bare text in this element is read as its child of this name, with a warning. */
  readonly bareTextAs?: string;
  /** Senders write it as bare text in its parent, wherever that stands; read with a warning. */
  readonly oftenBare?: boolean;
  /** Senders write it as an attribute of its parent, which is read with a warning. */
  readonly oftenAttribute?: boolean;
  /** Senders put it inside their element of this name, a sibling or a wrapper of their own. */
  readonly oftenInside?: string;
  /** Senders write it with nothing in it, which is read as absent, with a warning. */
  readonly oftenEmpty?: boolean;
  /** For an element that repeats: how often it may. */
  readonly atMost?: number;
  /**
   * What a required element is read as when it is absent, with a warning. `count` gives the number
   * of a sibling's occurrences. Writing still requires it.
   */
  readonly whenAbsent?: (count: (key: string) => number) => unknown;
  /** With `whenAbsent`: that it is required is only inferred, so its absence is valid. */
  readonly inferred?: boolean;
  /** The namespace meant for a child that lacks one, judging by the siblings read so far. */
  readonly assumeNamespace?: (siblings: Readonly<Data>) => string | undefined;
}

export interface AttributeOptions {
  readonly aliases?: readonly string[];
  /** `element`: it is in its element's namespace. `xml`: it is XML's own, as `xml:lang` is. */
  readonly qualified?: 'element' | 'xml';
  /** What the schema says its absence means. It is not added to the value. */
  readonly default?: string;
  /** It is written, with its `default`, on an element that would otherwise be empty. */
  readonly fillsEmpty?: boolean;
  /** A value that cannot be read goes to `$unknown`, with a warning, if it is optional. */
  readonly lenient?: boolean;
  /** Senders write it as a child element, which is read with a warning. */
  readonly oftenElement?: boolean;
}

interface Occurrence {
  readonly required: boolean;
  readonly repeated: boolean;
}

export interface ElementNode extends Occurrence, ElementOptions {
  readonly kind: 'element';
  readonly name: string;
  readonly content: Content;
  readonly nillable: boolean;
}

/** A group that repeats without a wrapper element. */
export interface GroupsNode extends Occurrence {
  readonly kind: 'groups';
  readonly model: Model;
}

export interface WildcardNode extends Occurrence {
  readonly kind: 'wildcard';
  /** XSD's `##other`: the element must be in a namespace, and not in its parent's. */
  readonly foreignOnly: boolean;
}

export interface AttributeNode extends AttributeOptions {
  readonly kind: 'attribute';
  readonly name: string;
  readonly scalar: Scalar;
  readonly required: boolean;
  /** For a version: the values that stand in when a document or a value has none. */
  readonly fallback?: { readonly read: string; readonly written: string; readonly quiet: boolean };
}

/** The text of an element that also has attributes, or the namespace that an element is in. */
export interface OwnNode {
  readonly kind: 'text' | 'namespace';
  readonly scalar: Scalar;
  /** Senders wrap the text in a child of this name, which is read with a warning. */
  readonly oftenElement?: string;
}

export type ChildNode = ElementNode | GroupsNode | WildcardNode;
export type FieldNode = ChildNode | AttributeNode | OwnNode;

/** A node with the key that it has in the value. */
export type Keyed<N> = N & { readonly key: string };

export interface GroupParticle {
  readonly kind: 'sequence' | 'choice';
  readonly items: readonly Particle[];
  readonly required: boolean;
}

export type Particle = GroupParticle | Keyed<ChildNode>;

/** The attributes and the content of an element, and the type of its value. */
export interface Model<T = unknown> extends Typed<T> {
  readonly kind: 'model';
  readonly particle: GroupParticle;
  readonly attributes: readonly Keyed<AttributeNode>[];
  readonly text: Keyed<OwnNode> | undefined;
  readonly namespace: Keyed<OwnNode> | undefined;
}

/** A field that a decoded value always has. */
export interface Field<T = unknown> extends Typed<T> {
  readonly presence: 'always';
  readonly node: FieldNode;
}

/** A field that a decoded value may lack. */
export interface OptionalField<T = unknown> extends Typed<T> {
  readonly presence: 'optional';
  readonly node: FieldNode;
}

export function isGroup(particle: Particle): particle is GroupParticle {
  return particle.kind === 'sequence' || particle.kind === 'choice';
}

/** The children that a particle names, in order; one in several branches comes several times. */
export function childNodes(particle: Particle): Keyed<ChildNode>[] {
  return isGroup(particle) ? particle.items.flatMap(childNodes) : [particle];
}

export function resolveContent(content: Content): Scalar | Model {
  return typeof content === 'function' ? content() : content;
}

/** Whether some children exclude or demand others. */
export function hasChoices(particle: Particle): boolean {
  if (!isGroup(particle)) return false;
  return particle.kind === 'choice' || !particle.required || particle.items.some(hasChoices);
}

/** The model of one of a model's children. */
export function modelIn(model: Model, key: string): Model {
  const node = childNodes(model.particle).find((child) => child.key === key);
  const content = node?.kind === 'element' ? resolveContent(node.content) : undefined;
  if (content?.kind === 'model') return content;
  if (node?.kind === 'groups') return node.model;
  throw new Error(`No child ${key} has a model.`);
}
