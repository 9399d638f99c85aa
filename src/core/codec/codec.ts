import type { ZodType } from 'zod';
import type { Issue } from '../issues.js';
import type { Model } from '../model/nodes.js';
import type { Input, Typed } from '../model/types.js';
import { zodSchemaOf } from '../model/zod.js';
import type { XmlInput } from '../xml/events.js';
import { type Catalog, catalogOf } from './catalog.js';
import { readingVerbs, type XmlSource } from './decode.js';
import type { DocumentType, MessageDefinition } from './definition.js';
import { check, encode, normalize } from './encode.js';
import { encodeStream } from './encode-stream.js';
import type { CommonOptions, DecodeOptions, EncodeOptions, Mode, ReadAs } from './options.js';
import type {
  Decoded,
  DecodeResult,
  RecordAt,
  RecordPath,
  SafeStreamEvent,
  StreamEvent,
  StreamInput,
} from './results.js';
import type { Profile, Rule } from './rules.js';

/** What every codec has, whatever its message. */
export interface AnyCodec<Type extends string = string, T = unknown, P = RecordPath>
  extends Typed<T> {
  /** The name of the message, as `niso-core.Response`. */
  readonly type: Type;
  /** The keys that lead to the records that it streams by; empty when it has none. */
  readonly records: P;
  /** For bibwire's own use. */
  readonly '~definition': MessageDefinition;
}

/** Reads and writes one type of message, whose value is a `T`. */
export interface Codec<Type extends string, T, P extends RecordPath = []>
  extends AnyCodec<Type, T, P> {
  /** Checks a value's grammar, for use inside other zod schemas. It applies no rules. */
  readonly schema: ZodType<T, Input<T>>;
  /** Reads a document, and never throws. */
  safeDecode<M extends Mode = 'tolerant'>(
    input: XmlInput,
    options: DecodeOptions<Own<T, P>, M> | undefined,
  ): DecodeResult<Type, ReadAs<T, M>>;
  /** Reads a document, and never throws. */
  safeDecode(input: XmlInput, options?: DecodeOptions<Own<T, P>>): DecodeResult<Type, T>;
  /** Reads a document. Throws a `BibwireError` if it has an error. */
  decode<M extends Mode = 'tolerant'>(
    input: XmlInput,
    options: DecodeOptions<Own<T, P>, M> | undefined,
  ): Decoded<Type, ReadAs<T, M>>;
  /** Reads a document. Throws a `BibwireError` if it has an error. */
  decode(input: XmlInput, options?: DecodeOptions<Own<T, P>>): Decoded<Type, T>;
  /** Reads record by record. The last event has the verdict. */
  safeDecodeStream<M extends Mode = 'tolerant'>(
    source: XmlSource,
    options: DecodeOptions<Own<T, P>, M> | undefined,
  ): AsyncGenerator<SafeStreamEvent<Type, ReadAs<T, M>, ReadAs<RecordAt<T, P>, M>>, void>;
  /** Reads record by record. The last event has the verdict. */
  safeDecodeStream(
    source: XmlSource,
    options?: DecodeOptions<Own<T, P>>,
  ): AsyncGenerator<SafeStreamEvent<Type, T, RecordAt<T, P>>, void>;
  /** Reads record by record. Throws a `BibwireError` at the end if there was an error. */
  decodeStream<M extends Mode = 'tolerant'>(
    source: XmlSource,
    options: DecodeOptions<Own<T, P>, M> | undefined,
  ): AsyncGenerator<StreamEvent<Type, ReadAs<T, M>, ReadAs<RecordAt<T, P>, M>>, void>;
  /** Reads record by record. Throws a `BibwireError` at the end if there was an error. */
  decodeStream(
    source: XmlSource,
    options?: DecodeOptions<Own<T, P>>,
  ): AsyncGenerator<StreamEvent<Type, T, RecordAt<T, P>>, void>;
  /** Writes a document. Throws a `BibwireError` for an invalid value. */
  encode(value: Input<T>, options?: EncodeOptions<Own<T, P>>): string;
  /** Writes record by record. Throws at the first invalid one, and leaves the document unclosed. */
  encodeStream(
    value: StreamInput<T, P>,
    options?: EncodeOptions<Own<T, P>>,
  ): AsyncGenerator<string, void>;
  /** The issues that writing a value would meet, warnings included. */
  check(value: unknown, options?: CommonOptions<Own<T, P>>): Issue[];
  /** Checks a value as `encode` does, and returns it as `decode` would. */
  normalize(value: Input<T>, options?: EncodeOptions<Own<T, P>>): T;
}

/** A profile of the caller's own. */
type Own<T, P extends RecordPath> = Profile<T, RecordAt<T, P>>;

export interface MessageDeclaration<Type extends string, T, P extends RecordPath> {
  readonly type: Type;
  readonly document: DocumentType;
  /**
   * The one child of an envelope that holds the message. The model's attributes are then the
   * envelope's, and its elements the body's. Without it the model is the root's.
   */
  readonly body?: string;
  readonly model: Model<T>;
  readonly records?: P;
  readonly rules?: readonly NoInfer<Rule<T, RecordAt<T, P>>>[];
  readonly profiles?: readonly NoInfer<Own<T, P>>[];
}

/** Makes a message's codec. Nothing is compiled until it is used. */
export function defineMessage<const Type extends string, T, const P extends RecordPath = []>(
  declaration: MessageDeclaration<Type, T, P>,
): Codec<Type, T, P> {
  const { type, document, body, model, records = [], rules = [], profiles = [] } = declaration;
  const definition = { type, document, body, model, records, rules, profiles } as MessageDefinition;
  let catalog: Catalog | undefined;
  const own = (): Catalog => {
    catalog ??= catalogOf([definition]);
    return catalog;
  };
  const codec = {
    type,
    records,
    '~definition': definition,
    get schema() {
      return zodSchemaOf(model);
    },
    ...readingVerbs(own),
    encode: (value: unknown, options?: EncodeOptions<Profile>) =>
      encode(definition, value, options),
    encodeStream: (value: unknown, options?: EncodeOptions<Profile>) =>
      encodeStream(definition, value, options),
    check: (value: unknown, options?: CommonOptions<Profile>) => check(definition, value, options),
    normalize: (value: unknown, options?: EncodeOptions<Profile>) =>
      normalize(definition, value, options),
  };
  // The engine works on untyped data; the model's type says what that data is.
  return codec as never;
}
