// The vocabulary that standards are declared in. docs/design.md shows its use.
export {
  anyElements,
  attribute,
  foreignElement,
  groups,
  many,
  nillable,
  one,
  oneOrMore,
  oneOrMoreGroups,
  optional,
  optionalAttribute,
  ownNamespace,
  ownText,
  versionAttribute,
} from './fields.js';
export type { Choice, Maybe, Sequence } from './groups.js';
export { choice, maybe, sequence } from './groups.js';
export type { Field, Model, OptionalField } from './nodes.js';
export type { Scalar } from './scalar.js';
export type {
  DeepPartial,
  Input,
  Instant,
  Kept,
  OneOrMore,
  RawXml,
  Unknown,
  Value,
} from './types.js';
