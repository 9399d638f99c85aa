import type { CodecFor, InputFor } from '../../core/codec/family.js';
import type { Family, Mode, ReadAs, WholeMode } from '../../core/codec/index.js';
import type { Decoded } from '../../core/codec/results.js';
import { refusal } from '../../core/error.js';
import { describeValue } from '../../core/wording.js';
import { type ClientOptions, forCall, type Read } from '../../transport/http/client.js';
import type { CallOptions } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { covering, type ModeKind } from '../../transport/options.js';
import { postXml } from '../../transport/soap/client.js';
import type { NcipCodec } from '../codecs.js';
import { ncip } from '../codecs.js';
import type { DCB_PROFILE } from '../dcb/profile.js';
import { responseIn } from './responses.js';
import type { NcipRequestType, ValueOf } from './services.js';

/** The response to a request of the given type, as the mode `M` reads it. */
export type NcipAnswer<
  Type extends NcipRequestType,
  M extends Mode = WholeMode,
> = Type extends unknown
  ? Decoded<`${Type}Response`, ReadAs<ValueOf<`${Type}Response`>, M>>
  : never;

export interface NcipClient<M extends Mode = WholeMode> {
  /** A `Problem` is an answer, which `ncipOutcome` reads; any other failure is a `TransportError`. */
  send<Type extends NcipRequestType>(
    type: Type,
    request: NoInfer<InputFor<CodecFor<NcipCodec, Type>>>,
    options?: CallOptions,
  ): Promise<NcipAnswer<Type, M>>;
}

const anyNcip: Family = ncip;

/** Sends one request of any service, and gives what `read` makes of the answer. */
export async function askNcip<M extends Mode, T>(
  url: URL,
  type: string,
  request: unknown,
  options: ClientOptions<M>,
  read: Read<M, T>,
): Promise<T> {
  const { codecs } = anyNcip;
  if (![type, `${type}Response`].every((name) => codecs.some((codec) => codec.type === name))) {
    const message = `${describeValue(type)} begins no NCIP service, as "ncip1.LookupUser" does.`;
    throw refusal('unknown-message', message);
  }
  const body = anyNcip.encode(type, request, covering(options.encodeOptions, anyNcip, type));
  return postXml(url, { type, body, codecs }, options, read);
}

/** A client for one NCIP responder, whose answers are typed by the mode that it reads in. */
export function createNcipClient<M extends Mode = WholeMode>(
  address: string | URL,
  options: ClientOptions<M, typeof DCB_PROFILE> | undefined,
): NcipClient<ModeKind<M>>;
// `Parameters` and `ReturnType` read the last signature, so that is the one for whole values.
/** A client for one NCIP responder, in either version. It never sends a request twice. */
export function createNcipClient(
  address: string | URL,
  options?: ClientOptions<WholeMode, typeof DCB_PROFILE>,
): NcipClient;
export function createNcipClient(address: string | URL, options: ClientOptions<Mode> = {}): object {
  const url = parseAddress(address);
  const send = (type: string, request: unknown, call?: CallOptions): Promise<unknown> =>
    askNcip(url, type, request, forCall(options, call), (answer) =>
      responseIn(answer, type, { request }),
    );
  return { send };
}
