import type { DecodeOptions, EncodeOptions } from '../core/codec/index.js';
import type { Limits } from '../core/limits.js';

/** What clients and handlers both take. */
export interface ExchangeOptions {
  /** `limits.body` bounds what is received; the others bound its decoding. */
  readonly limits?: Partial<Limits>;
  /** How what is received is read. Its `encoding` outranks the charset of `Content-Type`. */
  readonly decodeOptions?: DecodeOptions;
  /** How what is sent is written. */
  readonly encodeOptions?: EncodeOptions;
}

export function limitsOf({ limits, decodeOptions }: ExchangeOptions): Partial<Limits> {
  return { ...decodeOptions?.limits, ...limits };
}

/** The options for reading a body that came with the given charset. */
export function readingOptions(options: ExchangeOptions, charset?: string): DecodeOptions {
  const { decodeOptions } = options;
  const encoding = decodeOptions?.encoding ?? charset;
  return { ...decodeOptions, encoding, limits: limitsOf(options) };
}
