import type { Mode, WholeMode } from '../../core/codec/index.js';
import type { Answer } from '../../transport/http/answer.js';
import { forCall } from '../../transport/http/client.js';
import { type CallOptions, Deadline } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { interruption } from '../../transport/http/network-failure.js';
import type { ModeKind } from '../../transport/options.js';
import {
  insideEnvelope,
  postSoap,
  postXml,
  type SoapClientOptions,
  type SoapOperation,
} from '../../transport/soap/client.js';
import { newTransactionId } from '../asking/requests.js';
import { coreRequest } from '../codecs.js';
import type { CoreRequest, CoreRequestInput } from '../types.js';
import { type CoreAnswer, responseIn } from './responses.js';

export { responseIn };

/** What a CORE client takes. `M` is the mode in which it reads answers. */
export interface CoreClientOptions<M extends Mode = WholeMode> extends SoapClientOptions<M> {
  /** CORE leaves these to the partners. Default: no wrapper and no action. */
  readonly operation?: SoapOperation;
  /** `false` posts the document by itself, without SOAP and so without `credentials`. */
  readonly envelope?: boolean;
  /** How often to ask again after `system-problem`. Default 2. */
  readonly resubmissions?: number;
  /** Milliseconds before the first resubmission, doubled for each later one. Default 1,000. */
  readonly resubmitDelay?: number;
}

/** Asks one responder. `M` is the mode in which it reads the answers. */
export interface CoreClient<M extends Mode = WholeMode> {
  /** A refusal in CORE's own terms is an answer; any other failure is a `TransportError`. */
  send(request: CoreRequestInput, options?: CallOptions): Promise<CoreAnswer<M>>;
}

function ask(
  url: URL,
  request: CoreRequest,
  options: CoreClientOptions<Mode>,
  deadline: Deadline,
): Promise<CoreAnswer<Mode>> {
  const { envelope = true, operation = {}, encodeOptions } = options;
  const body = coreRequest.encode(
    request,
    envelope ? insideEnvelope(encodeOptions) : encodeOptions,
  );
  const outgoing = { type: coreRequest.type, body, deadline };
  const read = (answer: Answer<Mode>): CoreAnswer<Mode> => responseIn(answer, request);
  return envelope
    ? postSoap(url, outgoing, operation, options, read)
    : postXml(url, outgoing, options, read);
}

/** A CORE request changes nothing, so it is safe to repeat; 8.3 wants a new transaction id. */
async function askUntilAnswered(
  url: URL,
  first: CoreRequest,
  options: CoreClientOptions<Mode>,
): Promise<CoreAnswer<Mode>> {
  const { resubmissions = 2, resubmitDelay = 1000 } = options;
  const deadline = new Deadline(options);
  try {
    let answer = await ask(url, first, options, deadline);
    for (let count = 0; count < resubmissions; count++) {
      if (answer.value.requestProblem?.problem !== 'system-problem') break;
      await deadline.pause(resubmitDelay * 2 ** count);
      if (deadline.hasExpired) break;
      if (deadline.signal.aborted) throw interruption(deadline, url.origin, true);
      const documentId = { ...first.documentId, transactionId: newTransactionId() };
      answer = await ask(url, { ...first, documentId }, options, deadline);
    }
    return answer;
  } finally {
    deadline.clear();
  }
}

/** A client for one CORE responder. */
export function createCoreClient<M extends Mode = WholeMode>(
  address: string | URL,
  options: CoreClientOptions<M> = {},
): CoreClient<ModeKind<M>> {
  const url = parseAddress(address);
  function send(request: CoreRequestInput, call?: CallOptions): Promise<CoreAnswer<ModeKind<M>>>;
  async function send(request: CoreRequestInput, call?: CallOptions): Promise<unknown> {
    const checked = coreRequest.normalize(request, {
      ...options.encodeOptions,
      onWarning: undefined,
    });
    return askUntilAnswered(url, checked, forCall(options, call));
  }
  return { send };
}
