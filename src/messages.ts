import type { DetectOptions } from './core/codec/decode.js';
import type {
  CodecFor,
  DecodedBy,
  Family,
  InputFor,
  ProfileOf,
  ResultOf,
  StreamInputFor,
  Writable,
} from './core/codec/family.js';
import type { CommonOptions, EncodeOptions } from './core/codec/options.js';
import type { Issue } from './core/issues.js';
import type { TypeOf } from './core/model/types.js';
import type { XmlInput } from './core/xml/events.js';
import { type StandardCodec, standards } from './standards.js';

/** The name of a message, such as `niso-core.Response`. */
export type MessageType = StandardCodec['type'];

/** The decoded value of a type of message. */
export type MessageValue<Type extends MessageType> = TypeOf<CodecFor<StandardCodec, Type>>;

/** A value of a type of message, as it may be given for writing. */
export type MessageInput<Type extends MessageType> = InputFor<CodecFor<StandardCodec, Type>>;

/** Any message that has been read; `type` narrows `value`. */
export type DecodedMessage = DecodedBy<StandardCodec>;

/** The outcome of reading any document; `ok` and then `type` narrow it. */
export type MessageResult = ResultOf<StandardCodec>;

/** The names of all messages. */
export const messageTypes: readonly MessageType[] = standards.codecs.map(({ type }) => type);

/** The type of a message, read from no more of it than is needed. It never throws. */
export function detect(input: XmlInput, options?: DetectOptions): MessageType | undefined {
  return standards.detect(input, options);
}

type Standards = Family<StandardCodec>;

/** Reads a message of any standard, and never throws. */
export const safeDecode: Standards['safeDecode'] = standards.safeDecode;

/** Reads a message of any standard. Throws a `BibwireError` if it has an error. */
export const decode: Standards['decode'] = standards.decode;

/** Reads record by record, in constant memory. The last event has the verdict. */
export const safeDecodeStream: Standards['safeDecodeStream'] = standards.safeDecodeStream;

/** Reads record by record. Throws a `BibwireError` at the end if there was an error. */
export const decodeStream: Standards['decodeStream'] = standards.decodeStream;

/** Writes a message. Throws a `BibwireError` for an invalid value. */
export function encode<Type extends MessageType>(
  type: Type,
  value: Writable<CodecFor<StandardCodec, Type>>,
  options?: EncodeOptions<never, ProfileOf<StandardCodec>>,
): string;
export function encode(type: string, value: unknown, options?: EncodeOptions): string {
  const anyMessage: Family = standards;
  return anyMessage.encode(type, value, options);
}

/** Writes record by record. Throws at the first invalid one, and leaves the document unclosed. */
export function encodeStream<Type extends MessageType>(
  type: Type,
  value: StreamInputFor<CodecFor<StandardCodec, Type>>,
  options?: EncodeOptions<never, ProfileOf<StandardCodec>>,
): AsyncGenerator<string, void> {
  return standards.encodeStream(type, value, options);
}

/** The issues that writing a value would meet, warnings included. */
export function check(
  type: MessageType,
  value: unknown,
  options?: CommonOptions<never, ProfileOf<StandardCodec>>,
): Issue[] {
  return standards.check(type, value, options);
}
