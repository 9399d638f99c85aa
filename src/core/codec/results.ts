import type { Issue, Omissions } from '../issues.js';
import type { DeepPartial, Input } from '../model/types.js';
import type { Source } from '../sources.js';

interface Reported extends Omissions {
  /** In the order of the document. */
  issues: Issue[];
}

/** A message that can be used. Its issues are warnings. */
export interface Decoded<Type extends string = string, T = unknown> extends Reported {
  type: Type;
  value: T;
}

export interface DecodeSuccess<Type extends string = string, T = unknown> extends Decoded<Type, T> {
  ok: true;
}

/** A document with at least one error. */
export interface DecodeFailure<Type extends string = string, T = unknown> extends Reported {
  ok: false;
  /** Absent when the document was not recognised. */
  type?: Type;
  /** All that could be read. */
  partial?: DeepPartial<T>;
}

export type DecodeResult<Type extends string = string, T = unknown> =
  DecodeSuccess<Type, T> | DecodeFailure<Type, T>;

/** What precedes the records. It comes just before the first of them, and is judged at the end. */
export interface HeadEvent<Type extends string = string, T = unknown> {
  event: 'head';
  type: Type;
  head: DeepPartial<T>;
}

/** A record without errors, and the warnings that arose in it. */
export interface RecordEvent<Type extends string = string, R = unknown> {
  event: 'record';
  type: Type;
  index: number;
  record: R;
  issues: Issue[];
}

/** A record with an error. Only `safeDecodeStream` gives these. */
export interface InvalidRecordEvent<Type extends string = string, R = unknown> {
  event: 'invalid-record';
  type: Type;
  index: number;
  partial: DeepPartial<R>;
  issues: Issue[];
}

/** The last event: the verdict on the whole message, and its value without the records. */
export type EndEvent<Result> = Result & { event: 'end' };

export type StreamEvent<Type extends string = string, T = unknown, R = unknown> =
  HeadEvent<Type, T> | RecordEvent<Type, R> | EndEvent<DecodeSuccess<Type, T>>;

export type SafeStreamEvent<Type extends string = string, T = unknown, R = unknown> =
  StreamEvent<Type, T, R> | InvalidRecordEvent<Type, R> | EndEvent<DecodeFailure<Type, T>>;

/** The keys that lead to a message's records; empty when it has none. */
export type RecordPath = readonly string[];

/** The type of the records at a path. */
export type RecordAt<T, P extends RecordPath> = P extends readonly [
  infer Key,
  ...infer Rest extends RecordPath,
]
  ? T extends unknown
    ? Key extends keyof T
      ? RecordAt<NonNullable<T[Key]>, Rest>
      : never
    : never
  : T extends readonly (infer Item)[]
    ? Item
    : never;

type WithSource<T, P extends RecordPath> = P extends readonly [
  infer Key,
  ...infer Rest extends RecordPath,
]
  ? { [K in keyof T]: K extends Key ? WithSource<T[K], Rest> : T[K] }
  : T extends readonly (infer Item)[]
    ? Source<Item>
    : T;

type Deferrable<T> = { [K in keyof T]: T[K] | (() => T[K]) };

/**
 * A value for `encodeStream`. Its records can be any source, and a field that follows them, such
 * as a summary, can be a function that is called once they are written.
 */
export type StreamInput<T, P extends RecordPath> = Streamed<Input<T>, P>;

/** As `StreamInput`, from the type for writing. */
export type Streamed<I, P extends RecordPath> = Deferrable<WithSource<I, P>>;
