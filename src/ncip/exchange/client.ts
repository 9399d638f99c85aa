import type { Family } from '../../core/codec/index.js';
import type { Decoded } from '../../core/codec/results.js';
import { refusal } from '../../core/error.js';
import type { Input } from '../../core/model/index.js';
import { describeValue } from '../../core/wording.js';
import type { Answer } from '../../transport/http/answer.js';
import { type ClientOptions, forCall } from '../../transport/http/client.js';
import type { CallOptions } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { secretsIn } from '../../transport/secrets.js';
import { postXml } from '../../transport/soap/client.js';
import { ncip } from '../codecs.js';
import { failuresOf } from '../outcome.js';
import type { NcipRequestType, ValueOf } from './services.js';

/** The response to a request of the given type. */
export type NcipAnswer<Type extends NcipRequestType> = Type extends unknown
  ? Decoded<`${Type}Response`, ValueOf<`${Type}Response`>>
  : never;

export interface NcipClient {
  /** A `Problem` is an answer, which `ncipOutcome` reads; any other failure is a `TransportError`. */
  send<Type extends NcipRequestType>(
    type: Type,
    request: NoInfer<Input<ValueOf<Type>>>,
    options?: CallOptions,
  ): Promise<NcipAnswer<Type>>;
}

const anyNcip: Family = ncip;

/** The response in an answer to a request of the given type, or the error for there being none. */
export function responseIn(answer: Answer, asked: string): Decoded {
  const expected = `${asked}Response`;
  const result = anyNcip.safeDecode(answer.reply.body, answer.decodeOptions);
  // Version 2 lets a Problem stand alone, and each of its responses can hold the same.
  const isProblem = result.type === 'ncip2.Problem' && asked.startsWith('ncip2.');
  if (result.type !== undefined && result.type !== expected && !isProblem) {
    const [problem] = failuresOf(result.ok && result.value);
    const saying = problem ? `; it says ${answer.redactor.excerpt(problem.type.value)}` : '';
    throw answer.error('wrong-response', `with ${result.type}, not ${expected}${saying}`);
  }
  if (!result.ok) throw answer.unusable(result);
  const { ok: _ok, ...decoded } = result;
  return { ...decoded, type: expected };
}

/** A client for one NCIP responder, in either version. It never sends a request twice. */
export function createNcipClient(address: string | URL, options: ClientOptions = {}): NcipClient {
  const url = parseAddress(address);
  function send<Type extends NcipRequestType>(
    type: Type,
    request: unknown,
    call?: CallOptions,
  ): Promise<NcipAnswer<Type>>;
  async function send(type: string, request: unknown, call?: CallOptions): Promise<unknown> {
    const codec = anyNcip.codecs.find((each) => each.type === type);
    if (!codec || !anyNcip.codecs.some((each) => each.type === `${type}Response`)) {
      const message = `${describeValue(type)} begins no NCIP service, as "ncip1.LookupUser" does.`;
      throw refusal('unknown-message', message);
    }
    const body = anyNcip.encode(type, request, options.encodeOptions);
    const outgoing = { body, secrets: () => secretsIn(body, [codec]) };
    return responseIn(await postXml(url, outgoing, forCall(options, call)), type);
  }
  return { send };
}
