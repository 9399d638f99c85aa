import type {
  AttributeOptions,
  Content,
  ElementNode,
  ElementOptions,
  Field,
  Model,
  OptionalField,
  OwnNode,
} from './nodes.js';
import type { Scalar } from './scalar.js';
import type { OneOrMore, RawXml } from './types.js';

function element(
  name: string,
  content: Content,
  required: boolean,
  repeated: boolean,
  options: ElementOptions | undefined,
): ElementNode {
  return { kind: 'element', name, content, required, repeated, nillable: false, ...options };
}

/** An element that occurs exactly once. */
export function one<T>(name: string, content: Content<T>, options?: ElementOptions): Field<T> {
  return { presence: 'always', node: element(name, content, true, false, options) };
}

/** An element that occurs once or not at all. */
export function optional<T>(
  name: string,
  content: Content<T>,
  options?: ElementOptions,
): OptionalField<T> {
  return { presence: 'optional', node: element(name, content, false, false, options) };
}

/** An element that occurs any number of times. */
export function many<T>(name: string, content: Content<T>, options?: ElementOptions): Field<T[]> {
  return { presence: 'always', node: element(name, content, false, true, options) };
}

/** An element that occurs at least once. */
export function oneOrMore<T>(
  name: string,
  content: Content<T>,
  options?: ElementOptions,
): Field<OneOrMore<T>> {
  return { presence: 'always', node: element(name, content, true, true, options) };
}

/** A text-only element that occurs exactly once, and is `null` when it has `xsi:nil`. */
export function nillable<T>(name: string, scalar: Scalar<T>): Field<T | null> {
  return {
    presence: 'always',
    node: { ...element(name, scalar, true, false, {}), nillable: true },
  };
}

/** A sequence or choice that repeats without a wrapper. Each round is an object, in order. */
export function groups<T>(model: Model<T>): Field<T[]> {
  return { presence: 'always', node: { kind: 'groups', model, required: false, repeated: true } };
}

/** As `groups`, with at least one round. */
export function oneOrMoreGroups<T>(model: Model<T>): Field<OneOrMore<T>> {
  return { presence: 'always', node: { kind: 'groups', model, required: true, repeated: true } };
}

/**
 * One element of another namespace, kept raw. In a choice beside elements that have a `namespace`
 * of their own it makes a wildcard that is typed where the namespace is known.
 */
export function foreignElement(): Field<RawXml> {
  return {
    presence: 'always',
    node: { kind: 'wildcard', foreignOnly: true, required: true, repeated: false },
  };
}

/** Any number of elements of any namespace, kept raw. */
export function anyElements(): Field<RawXml[]> {
  return {
    presence: 'always',
    node: { kind: 'wildcard', foreignOnly: false, required: false, repeated: true },
  };
}

export function attribute<T>(
  name: string,
  scalar: Scalar<T>,
  options?: AttributeOptions,
): Field<T> {
  return {
    presence: 'always',
    node: { kind: 'attribute', name, scalar, required: true, ...options },
  };
}

export function optionalAttribute<T>(
  name: string,
  scalar: Scalar<T>,
  options?: AttributeOptions,
): OptionalField<T> {
  return {
    presence: 'optional',
    node: { kind: 'attribute', name, scalar, required: false, ...options },
  };
}

interface VersionOptions extends AttributeOptions {
  /** The schema does not require it. Its absence then is a warning only if it has a `default`. */
  readonly optional?: boolean;
}

/** The `version` attribute, under the key `version`. `usual` stands in wherever it is left out. */
export function versionAttribute<T extends string>(
  scalar: Scalar<T>,
  usual: NoInfer<T>,
  { optional: isOptional = false, ...options }: VersionOptions = {},
): Field<T> {
  const quiet = isOptional && options.default === undefined;
  const fallback = { read: options.default ?? usual, written: usual, quiet };
  return {
    presence: 'always',
    node: {
      kind: 'attribute',
      name: 'version',
      scalar,
      required: !isOptional,
      fallback,
      ...options,
    },
  };
}

/** The text of an element that also has attributes. */
export function ownText<T>(scalar: Scalar<T>, options?: Pick<OwnNode, 'oftenElement'>): Field<T> {
  return { presence: 'always', node: { kind: 'text', scalar, ...options } };
}

/** The namespace that the element was read in and is written in, where there are several. */
export function ownNamespace<T extends string>(scalar: Scalar<T>): OptionalField<T> {
  return { presence: 'optional', node: { kind: 'namespace', scalar } };
}
