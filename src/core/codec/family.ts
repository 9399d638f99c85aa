import { refusal } from '../error.js';
import type { Issue } from '../issues.js';
import type { DeepPartial, Input, IsUnion, TypeOf } from '../model/types.js';
import { didYouMean } from '../near-names.js';
import { describeValue } from '../wording.js';
import type { XmlInput } from '../xml/events.js';
import { type Catalog, catalogOf } from './catalog.js';
import type { AnyCodec } from './codec.js';
import { type DetectOptions, detect, readingVerbs, type XmlSource } from './decode.js';
import type { MessageDefinition } from './definition.js';
import { check, encode } from './encode.js';
import { encodeStream } from './encode-stream.js';
import type { CommonOptions, DecodeOptions, EncodeOptions, Mode, WholeMode } from './options.js';
import type {
  Decoded,
  DecodeResult,
  RecordAt,
  SafeStreamEvent,
  StreamEvent,
  Streamed,
} from './results.js';

/** The one of several codecs that has the given type. */
export type CodecFor<C extends AnyCodec, Type> = C extends { readonly type: Type } ? C : never;

interface Readings<T> {
  whole: T;
  lenient: DeepPartial<T>;
}

/** `ReadAs` by a table. In a condition the compiler would search every message's type for `M`. */
type ReadAs<T, M extends Mode> = Readings<T>['lenient' extends M ? 'lenient' : 'whole'];

type ValueOf<C extends AnyCodec, M extends Mode> = ReadAs<TypeOf<C>, M>;
type RecordOf<C extends AnyCodec, M extends Mode> = ReadAs<RecordAt<TypeOf<C>, C['records']>, M>;

export type DecodedBy<C extends AnyCodec, M extends Mode = WholeMode> = C extends unknown
  ? Decoded<C['type'], ValueOf<C, M>>
  : never;

export type ResultOf<C extends AnyCodec, M extends Mode = WholeMode> = C extends unknown
  ? DecodeResult<C['type'], ValueOf<C, M>>
  : never;

export type EventOf<C extends AnyCodec, M extends Mode = WholeMode> = C extends unknown
  ? StreamEvent<C['type'], ValueOf<C, M>, RecordOf<C, M>>
  : never;

export type SafeEventOf<C extends AnyCodec, M extends Mode = WholeMode> = C extends unknown
  ? SafeStreamEvent<C['type'], ValueOf<C, M>, RecordOf<C, M>>
  : never;

export type InputFor<C extends AnyCodec> = C extends { encode(value: infer I): string }
  ? I
  : Input<TypeOf<C>>;

/**
 * As `InputFor`, for an argument. For several codecs it also names what they read, which fits anyway.
 * Without that and `NoInfer`, the compiler takes seconds to try each message against each other.
 */
export type Writable<C extends AnyCodec> = NoInfer<
  InputFor<C> | (IsUnion<C> extends true ? TypeOf<C> : never)
>;

/** The names of the codecs' profiles. */
export type ProfileOf<C extends AnyCodec> = C['profiles'][number];

export type StreamInputFor<C extends AnyCodec> = C extends unknown
  ? Streamed<InputFor<C>, C['records']>
  : never;

/** Several types of message behind one set of verbs. In every result, `type` narrows the value. */
export interface Family<C extends AnyCodec = AnyCodec> {
  readonly codecs: readonly C[];
  /** For bibwire's own use. */
  readonly '~catalog': Catalog;
  /** The type of a message, read from no more of it than is needed. It never throws. */
  detect(input: XmlInput, options?: DetectOptions): C['type'] | undefined;
  /** Reads a document, and never throws. */
  safeDecode<M extends Mode = 'tolerant'>(
    input: XmlInput,
    options: DecodeOptions<never, M, ProfileOf<C>> | undefined,
  ): ResultOf<C, M>;
  /** Reads a document, and never throws. */
  safeDecode(input: XmlInput, options?: DecodeOptions<never, WholeMode, ProfileOf<C>>): ResultOf<C>;
  /** Reads a document. Throws a `BibwireError` if it has an error. */
  decode<M extends Mode = 'tolerant'>(
    input: XmlInput,
    options: DecodeOptions<never, M, ProfileOf<C>> | undefined,
  ): DecodedBy<C, M>;
  /** Reads a document. Throws a `BibwireError` if it has an error. */
  decode(input: XmlInput, options?: DecodeOptions<never, WholeMode, ProfileOf<C>>): DecodedBy<C>;
  /** Reads record by record. The last event has the verdict. */
  safeDecodeStream<M extends Mode = 'tolerant'>(
    source: XmlSource,
    options: DecodeOptions<never, M, ProfileOf<C>> | undefined,
  ): AsyncGenerator<SafeEventOf<C, M>, void>;
  /** Reads record by record. The last event has the verdict. */
  safeDecodeStream(
    source: XmlSource,
    options?: DecodeOptions<never, WholeMode, ProfileOf<C>>,
  ): AsyncGenerator<SafeEventOf<C>, void>;
  /** Reads record by record. Throws a `BibwireError` at the end if there was an error. */
  decodeStream<M extends Mode = 'tolerant'>(
    source: XmlSource,
    options: DecodeOptions<never, M, ProfileOf<C>> | undefined,
  ): AsyncGenerator<EventOf<C, M>, void>;
  /** Reads record by record. Throws a `BibwireError` at the end if there was an error. */
  decodeStream(
    source: XmlSource,
    options?: DecodeOptions<never, WholeMode, ProfileOf<C>>,
  ): AsyncGenerator<EventOf<C>, void>;
  /** Writes a document. Throws a `BibwireError` for an invalid value. */
  encode<Type extends C['type']>(
    type: Type,
    value: NoInfer<InputFor<CodecFor<C, Type>>>,
    options?: EncodeOptions<never, ProfileOf<C>>,
  ): string;
  /** Writes record by record. Throws at the first invalid one, and leaves the document unclosed. */
  encodeStream<Type extends C['type']>(
    type: Type,
    value: StreamInputFor<CodecFor<C, Type>>,
    options?: EncodeOptions<never, ProfileOf<C>>,
  ): AsyncGenerator<string, void>;
  /** The issues that writing a value would meet, warnings included. */
  check(type: C['type'], value: unknown, options?: CommonOptions<never, ProfileOf<C>>): Issue[];
}

/** Where documents share a root name, the order of the codecs says which is taken in doubt. */
export function defineFamily<C extends AnyCodec>(codecs: readonly C[]): Family<C> {
  let catalog: Catalog | undefined;
  let byType: Map<string, MessageDefinition> | undefined;
  const all = (): Catalog => {
    catalog ??= catalogOf(codecs.map((codec) => codec['~definition']));
    return catalog;
  };
  const named = (type: string): MessageDefinition => {
    byType ??= new Map(codecs.map((codec) => [codec.type, codec['~definition']]));
    const definition = byType.get(type);
    if (definition) return definition;
    const meant = didYouMean(String(type), [...byType.keys()]);
    const like = meant || ` Types are written like ${describeValue(codecs[0]?.type)}.`;
    throw refusal('unknown-message', `There is no message type ${describeValue(type)}.${like}`);
  };
  const family = {
    codecs,
    get '~catalog'() {
      return all();
    },
    detect: (input: XmlInput, options?: DetectOptions) => detect(all(), input, options),
    ...readingVerbs(all),
    encode: (type: string, value: unknown, options?: EncodeOptions) =>
      encode(named(type), value, options),
    encodeStream: (type: string, value: unknown, options?: EncodeOptions) =>
      encodeStream(named(type), value, options),
    check: (type: string, value: unknown, options?: CommonOptions) =>
      check(named(type), value, options),
  };
  // The engine works on untyped data; the codecs' types say what that data is.
  return family as never;
}
