// TypeScript looks for unknown keys in an object literal, but not in one that a callback returns.
// These types look there. Writing refuses such a key anyway, so no working program has one.

/** One for each level of a result that is looked into. */
type Levels = [0, 0, 0, 0, 0];

type KeyOf<T> = T extends object ? keyof T : never;
type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;
type ResultOf<F> = F extends (...given: never[]) => infer Result ? Awaited<Result> : never;

/** The keys that a value is sure to have, and for which `Known` has no place. */
type UnknownKey<T, Known, Left> = Left extends [0, ...infer Rest]
  ? T extends string | Date
    ? never
    : T extends readonly (infer Item)[]
      ? UnknownKey<Item, ItemOf<Known>, Rest>
      : T extends object
        ? {
            [Key in keyof T]-?: Key extends KeyOf<Known>
              ? UnknownKey<T[Key], At<Known, Key>, Rest>
              : undefined extends T[Key]
                ? never
                : string extends Key
                  ? never
                  : Key;
          }[keyof T]
        : never
  : never;

/** What the compiler asks for in place of a function whose result has a key that is not known. */
export interface ResultWithout<Key> {
  readonly misspeltKey: Key;
}

/** What it asks for in place of one whose result needs one of these keys. */
export interface ResultWith<Key> {
  readonly missingKey: Key;
}

type RequiredKey<T> = { [Key in keyof T]-?: undefined extends T[Key] ? never : Key }[keyof T];

/** What a value lacks for each branch that its keys fit. */
type Lacking<T, Known> = Known extends object
  ? T extends Partial<Known>
    ? Exclude<RequiredKey<Known>, keyof T>
    : never
  : never;

/** The compiler would find this too, and bury the key under every branch of the result's type. */
type MissingKey<T, Known> = T extends Known ? never : T extends object ? Lacking<T, Known> : never;

type Verdict<T, Known> = [UnknownKey<T, Known, Levels>] extends [never]
  ? [MissingKey<T, Known>] extends [never]
    ? unknown
    : ResultWith<MissingKey<T, Known>>
  : ResultWithout<UnknownKey<T, Known, Levels>>;

/**
 * Refuses a function whose result has a key that the same function of `Handlers` does not allow.
 * `Given` is inferred from the argument.
 */
export type ExactResults<Given, Handlers> = {
  [Name in keyof Given & keyof Handlers]?: Given[Name] &
    NoInfer<
      Handlers[Name] extends Given[Name] | undefined
        ? unknown
        : Verdict<ResultOf<Given[Name]>, ResultOf<Handlers[Name]>>
    >;
};
