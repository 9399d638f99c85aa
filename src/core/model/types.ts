/** An array that the standard wants at least one item in. */
export interface OneOrMore<T> extends Array<T> {
  /** Only marks the type; no value has it. */
  readonly '~atLeastOne'?: true;
}

/** An ISO 8601 date and time, as sent. A `Date` is accepted in its place on writing. */
export type Instant = string & { readonly '~instant'?: true };

/** One element as XML text that declares every namespace it uses. */
export type RawXml = string;

/** Where something unknown stood in its parent, so that it can be written back there. */
interface UnknownPlace {
  /** The key of the child that it followed. With neither this nor `in`, it came first. */
  after?: string;
  /** The key of the text-only child that it was on or in. */
  in?: string;
  /** Which occurrence of that child, when the child repeats. */
  index?: number;
  /** How many characters of text preceded it. */
  offset?: number;
  /** It was on or in the root element that wraps the message, as `NCIPMessage` does. */
  envelope?: true;
}

/** An element, attribute or stray text that the model has no place for. */
export type Unknown = UnknownPlace &
  (
    | { kind: 'element'; name: string; namespace: string; xml: RawXml }
    | { kind: 'attribute'; name: string; namespace: string; value: string }
    | { kind: 'text'; value: string }
  );

/** What every object in a value can have. */
export interface Kept {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
}

/** `Kept`, as it may be given for writing. */
export interface KeptInput {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
}

/** Carries a type through a declaration. The property never exists at run time. */
export interface Typed<T> {
  readonly '~value'?: T;
}

export type TypeOf<D> = D extends Typed<infer T> ? T : never;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Merges intersections, branch by branch. */
export type Flat<T> = { [K in keyof T]: T[K] };

/** The decoded value of a declaration. */
export type Value<D> = Flat<TypeOf<D>>;

type IsOmittable<K, V> = K extends 'version'
  ? true
  : [V] extends [readonly unknown[]]
    ? '~atLeastOne' extends keyof V
      ? false
      : true
    : false;

type InputObject<T> = {
  [K in keyof T as IsOmittable<K, T[K]> extends true ? never : K]: Input<T[K]>;
} & {
  [K in keyof T as IsOmittable<K, T[K]> extends true ? K : never]?: Input<T[K]>;
};

/**
 * A value as it may be given for writing: arrays that may be empty and `version` can be left out,
 * and an instant can be a `Date`.
 */
export type Input<T> = T extends string
  ? '~instant' extends keyof T
    ? string | Date
    : T
  : T extends readonly (infer Item)[]
    ? readonly Input<Item>[]
    : T extends object
      ? InputObject<T>
      : T;

/** A value that is still to be repaired: any text or number may stand for a code, a date or an amount. */
export type Loose<I> = I extends readonly (infer Item)[]
  ? readonly Loose<Item>[]
  : I extends string | number | boolean | Date
    ? I | string | number
    : I extends object
      ? { [K in keyof I]: Loose<I[K]> | (undefined extends I[K] ? null : never) }
      : I;

/** What a key holds in whichever branch of a choice has it. */
type InAnyBranch<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;

type PartialBranch<T, All> = T extends string
  ? T
  : T extends readonly (infer Item)[]
    ? DeepPartial<Item>[]
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K] extends undefined ? InAnyBranch<All, K> : T[K]> }
      : T;

/** As much of a value as could be read. Branches of a choice may stand together in it. */
export type DeepPartial<T> = PartialBranch<T, T>;

/** An object whose keys are not known to the compiler. */
export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
  );
}

/** Whether a field has a value. An empty array has none. */
export function isPresent(value: unknown): boolean {
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}
