import type { Typed } from './types.js';

/** A value type in XSD's terms: a built-in type, restricted or not, or a union of them. */
export type SimpleType =
  | {
      readonly base: string;
      readonly pattern?: string;
      readonly enumeration?: readonly string[];
      readonly minLength?: number;
    }
  | { readonly union: readonly string[] }
  | 'empty';

/** A decoded value's type in JSON Schema's terms. */
export interface JsonType {
  readonly type: 'string' | 'integer' | 'boolean';
  readonly pattern?: string;
  readonly enum?: readonly (string | number | boolean)[];
  readonly minLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
}

/** The type of a text-only element or an attribute. Variants are made by spreading. */
export interface Scalar<T = unknown> extends Typed<T> {
  readonly kind: 'scalar';
  /** Its name in the generated XSD. */
  readonly name: string;
  /** What would be right, to end the sentence "It must be …". */
  readonly expected: string;
  readonly xsd: SimpleType;
  readonly json: JsonType;
  /** Valid values. The property tests draw from them. */
  readonly examples: readonly T[];
  /** The value of a text that the schema allows, and undefined for any other. */
  read(text: string): T | undefined;
  /** The text for a valid value, and undefined for any other. */
  write(value: unknown): string | undefined;
  /** The one thing that a forbidden text can mean. It is given the text trimmed. */
  repair?(text: string): T | undefined;
  /** Why a text is refused, where `expected` alone would puzzle: "it reads two ways". */
  explain?(text: string): string | undefined;
  /** The usual spelling of an allowed value, if it has another. */
  respell?(value: string): T | undefined;
  /** For a complete but dated list: whether the schema has the value. */
  isListed?(value: string): boolean;
  /** The value for a `Date`, where an instant is meant. */
  fromDate?(date: Date): T | undefined;
  /** A password or a PIN, which no issue may show. */
  readonly secret?: boolean;
  /**
   * Child elements in the text. `as-text`: they become part of it, as XML. `allowed`: the schema
   * leaves the element untyped, so they and any attributes are unknown but no fault.
   */
  readonly markup?: 'as-text' | 'allowed';
  /** Attributes that the schema fixes. They are accepted, and are not part of the value. */
  readonly fixedAttributes?: Readonly<Record<string, string>>;
}

/** A value as decoding would give it: a `Date` becomes its text. */
export function plainValue(scalar: Scalar, value: unknown): unknown {
  const isDate = typeof value === 'object' && value instanceof Date;
  return isDate ? (scalar.fromDate?.(value) ?? value) : value;
}
