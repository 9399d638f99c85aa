import type { ZodType } from 'zod';
import type { Issue } from '../issues.js';
import type { Model } from '../model/nodes.js';
import type { Input, Loose, Typed } from '../model/types.js';
import { type SchemaFor, zodSchemaOf } from '../model/zod.js';
import type { XmlInput } from '../xml/events.js';
import { type Catalog, catalogOf } from './catalog.js';
import { readingVerbs, type XmlSource } from './decode.js';
import type { DocumentType, MessageDefinition } from './definition.js';
import { check, encode, normalize } from './encode.js';
import { encodeStream } from './encode-stream.js';
import type {
  CommonOptions,
  DecodeOptions,
  EncodeOptions,
  Mode,
  NormalizeOptions,
  ReadAs,
  WholeMode,
} from './options.js';
import type {
  Decoded,
  DecodeResult,
  RecordAt,
  RecordPath,
  SafeStreamEvent,
  StreamEvent,
  Streamed,
} from './results.js';
import type { Profile, Rule } from './rules.js';

/** What every codec has, whatever its message. */
export interface AnyCodec<Type extends string = string, T = unknown, P = RecordPath>
  extends Typed<T> {
  /** The name of the message, as `niso-core.Response`. */
  readonly type: Type;
  /** The keys that lead to the records that it streams by; empty when it has none. */
  readonly records: P;
  /** The names of its profiles. */
  readonly profiles: readonly string[];
  /** For bibwire's own use. */
  readonly '~definition': MessageDefinition;
}

/** Reads and writes one type of message. It gives a `T` and takes an `I`, and has profiles by `Name`. */
export interface Codec<
  Type extends string,
  T,
  P extends RecordPath = [],
  I = Input<T>,
  Name extends string = string,
> extends AnyCodec<Type, T, P> {
  /** Checks a value's grammar, for use inside other zod schemas. It applies no rules. */
  readonly schema: ZodType<T, I> & SchemaFor<T, I>;
  readonly profiles: readonly Name[];
  /** Reads a document, and never throws. */
  safeDecode<M extends Mode = 'tolerant'>(
    input: XmlInput,
    options: DecodeOptions<Own<T, P>, M, Name> | undefined,
  ): DecodeResult<Type, ReadAs<T, M>>;
  /** Reads a document, and never throws. */
  safeDecode(
    input: XmlInput,
    options?: DecodeOptions<Own<T, P>, WholeMode, Name>,
  ): DecodeResult<Type, T>;
  /** Reads a document. Throws a `BibwireError` if it has an error. */
  decode<M extends Mode = 'tolerant'>(
    input: XmlInput,
    options: DecodeOptions<Own<T, P>, M, Name> | undefined,
  ): Decoded<Type, ReadAs<T, M>>;
  /** Reads a document. Throws a `BibwireError` if it has an error. */
  decode(input: XmlInput, options?: DecodeOptions<Own<T, P>, WholeMode, Name>): Decoded<Type, T>;
  /** Reads record by record. The last event has the verdict. */
  safeDecodeStream<M extends Mode = 'tolerant'>(
    source: XmlSource,
    options: DecodeOptions<Own<T, P>, M, Name> | undefined,
  ): AsyncGenerator<SafeStreamEvent<Type, ReadAs<T, M>, ReadAs<RecordAt<T, P>, M>>, void>;
  /** Reads record by record. The last event has the verdict. */
  safeDecodeStream(
    source: XmlSource,
    options?: DecodeOptions<Own<T, P>, WholeMode, Name>,
  ): AsyncGenerator<SafeStreamEvent<Type, T, RecordAt<T, P>>, void>;
  /** Reads record by record. Throws a `BibwireError` at the end if there was an error. */
  decodeStream<M extends Mode = 'tolerant'>(
    source: XmlSource,
    options: DecodeOptions<Own<T, P>, M, Name> | undefined,
  ): AsyncGenerator<StreamEvent<Type, ReadAs<T, M>, ReadAs<RecordAt<T, P>, M>>, void>;
  /** Reads record by record. Throws a `BibwireError` at the end if there was an error. */
  decodeStream(
    source: XmlSource,
    options?: DecodeOptions<Own<T, P>, WholeMode, Name>,
  ): AsyncGenerator<StreamEvent<Type, T, RecordAt<T, P>>, void>;
  /** Writes a document. Throws a `BibwireError` for an invalid value. */
  encode(value: I, options?: EncodeOptions<Own<T, P>, Name>): string;
  /** Writes record by record. Throws at the first invalid one, and leaves the document unclosed. */
  encodeStream(
    value: Streamed<I, P>,
    options?: EncodeOptions<Own<T, P>, Name>,
  ): AsyncGenerator<string, void>;
  /** The issues that writing a value would meet, warnings included. */
  check(value: unknown, options?: CommonOptions<Own<T, P>, Name>): Issue[];
  /** Checks a value as `encode` does, repairs it on request, and returns it as `decode` would. */
  normalize<Repairs extends boolean = false>(
    value: [Repairs] extends [true] ? Loose<I> : I,
    options?: NormalizeOptions<Own<T, P>, Repairs, Name>,
  ): T;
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
  /** `T` is the type that is generated from it. */
  readonly model: Model;
  readonly records?: P;
  readonly rules?: readonly NoInfer<Rule<T, RecordAt<T, P>>>[];
  readonly profiles?: readonly NoInfer<Own<T, P>>[];
}

/** Makes a message's codec. Nothing is compiled until it is used. */
export function defineMessage<
  const Type extends string,
  T,
  const P extends RecordPath = [],
  I = Input<T>,
  Name extends string = string,
>(declaration: MessageDeclaration<Type, T, P>): Codec<Type, T, P, I, Name> {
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
    profiles: profiles.map(({ name }) => name),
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
    normalize: (value: unknown, options?: NormalizeOptions<Profile>) =>
      normalize(definition, value, options),
  };
  // The engine works on untyped data; the model's type says what that data is.
  return codec as never;
}

/** Makes the codecs of many messages, under the keys of their models. */
export function defineMessages<Codecs>(
  models: Readonly<Record<string, Model>>,
  declare: (name: string) => Omit<MessageDeclaration<string, unknown, []>, 'model'>,
): Codecs {
  const codecs = Object.entries(models).map(([name, model]) => [
    name,
    defineMessage({ ...declare(name), model }),
  ]);
  return Object.fromEntries(codecs);
}
