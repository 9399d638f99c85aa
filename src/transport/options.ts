import type { ResultOf } from '../core/codec/family.js';
import type {
  AnyCodec,
  DecodeOptions,
  EncodeOptions,
  Family,
  Mode,
  WholeMode,
} from '../core/codec/index.js';
import type { Limits } from '../core/limits.js';
import type { Exchange } from './exchange-log.js';

/** What clients and handlers both take. They read in the mode `M`, and know profiles by `Name`. */
export interface ExchangeOptions<M extends Mode = WholeMode, Name extends string = never> {
  /** `limits.body` bounds what is received; the others bound its decoding. */
  readonly limits?: Partial<Limits>;
  /** How what is received is read. Its `encoding` outranks the charset of `Content-Type`. */
  readonly decodeOptions?: DecodeOptions<never, M, Name>;
  /** How what is sent is written. */
  readonly encodeOptions?: EncodeOptions<never, Name>;
  /** Is given every exchange. Without it, a handler logs each refusal with `console.warn`. */
  readonly onExchange?: (exchange: Exchange) => void;
}

/** The mode as far as types go: a client or handlers made for one whole mode serve the other too. */
export type ModeKind<M extends Mode> = 'lenient' extends M ? 'lenient' : WholeMode;

/** The mode that a call's options name. `Parameters` sees no call, and gets the whole modes. */
export type ModeOf<M extends Mode | undefined> = [M] extends [Mode] ? M : WholeMode;

export function limitsOf({ limits, decodeOptions }: ExchangeOptions<Mode>): Partial<Limits> {
  return { ...decodeOptions?.limits, ...limits };
}

/** The options for reading a body that came with the given charset. */
export function readingOptions<M extends Mode>(
  options: ExchangeOptions<M>,
  charset?: string,
): DecodeOptions<never, M> {
  const { decodeOptions } = options;
  const encoding = decodeOptions?.encoding ?? charset;
  return { ...decodeOptions, encoding, limits: limitsOf(options) };
}

/**
 * The options for one type of message: without their profile, if that is one for the family's other
 * messages. A profile that none of them has stays, so that it is reported.
 */
export function covering<Options extends Pick<EncodeOptions, 'profile'> | undefined>(
  options: Options,
  { codecs }: Pick<Family, 'codecs'>,
  type: string | undefined,
): Options {
  if (options?.profile === undefined) return options;
  const covered = codecs.filter((codec) =>
    codec['~definition'].profiles.some(({ name }) => name === options.profile),
  );
  const isForOthers = covered.length > 0 && covered.every((codec) => codec.type !== type);
  return isForOthers ? { ...options, profile: undefined } : options;
}

/** `safeDecode`, with the profile only if it covers the message. */
export function decodeCovered<C extends AnyCodec, M extends Mode>(
  family: Family<C>,
  body: Uint8Array,
  options: DecodeOptions<never, M>,
): ResultOf<C, M> {
  const type = options.profile === undefined ? undefined : family.detect(body, options);
  return family.safeDecode(body, covering(options, family, type));
}
