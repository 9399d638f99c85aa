import type { Decoded } from '../../core/codec/results.js';
import type { Input } from '../../core/model/index.js';
import type { Answer } from '../../transport/http/answer.js';
import { forCall } from '../../transport/http/client.js';
import { type CallOptions, Deadline } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { interruption } from '../../transport/http/network-failure.js';
import {
  insideEnvelope,
  postSoap,
  postXml,
  type SoapClientOptions,
  type SoapOperation,
} from '../../transport/soap/client.js';
import { checkEcho, strayRecords } from '../asking/answer-check.js';
import { newTransactionId } from '../asking/requests.js';
import { coreRequest, nisoCore } from '../codecs.js';
import type { CoreRequest, CoreResponse } from '../models/messages.js';

export interface CoreClientOptions extends SoapClientOptions {
  /** CORE leaves these to the partners. Default: no wrapper and no action. */
  readonly operation?: SoapOperation;
  /** `false` posts the document by itself, without SOAP and so without `credentials`. */
  readonly envelope?: boolean;
  /** How often to ask again after `system-problem`. Default 2. */
  readonly resubmissions?: number;
  /** Milliseconds before the first resubmission, doubled for each later one. Default 1,000. */
  readonly resubmitDelay?: number;
}

/** A response that belongs to its request. Its issues include the warnings of `checkAnswer`. */
export interface CoreAnswer extends Decoded<'niso-core.Response', CoreResponse> {
  /** The request that was sent last, whose transaction id is new after a resubmission. */
  request: CoreRequest;
}

export interface CoreClient {
  /** A refusal in CORE's own terms is an answer; any other failure is a `TransportError`. */
  send(request: Input<CoreRequest>, options?: CallOptions): Promise<CoreAnswer>;
}

/** The response in an answer to the given request, or the error for there being none. */
export function responseIn(answer: Answer, request: CoreRequest): CoreAnswer {
  const result = nisoCore.safeDecode(answer.reply.body, answer.decodeOptions);
  if (result.type === 'niso-core.Request') {
    throw answer.error('wrong-response', 'with a request, not a response');
  }
  if (!result.ok) throw answer.unusable(result);
  const issues = [...checkEcho(request, result.value)];
  if (issues.length > 0) {
    throw answer.error('wrong-response', 'with the response to another request', { issues });
  }
  const { ok: _ok, ...decoded } = result;
  // With the rules on, the reading has held the records to this very query.
  const strays =
    answer.decodeOptions.rules === false ? strayRecords(request.query, result.value) : [];
  return { ...decoded, issues: [...result.issues, ...strays], request };
}

async function ask(
  url: URL,
  request: CoreRequest,
  options: CoreClientOptions,
  deadline: Deadline,
): Promise<CoreAnswer> {
  const { envelope = true, operation = {}, encodeOptions } = options;
  const body = coreRequest.encode(
    request,
    envelope ? insideEnvelope(encodeOptions) : encodeOptions,
  );
  const answer = await (envelope
    ? postSoap(url, { body, deadline }, operation, options)
    : postXml(url, { body, deadline }, options));
  return responseIn(answer, request);
}

/** A CORE request changes nothing, so it is safe to repeat; 8.3 wants a new transaction id. */
async function askUntilAnswered(
  url: URL,
  first: CoreRequest,
  options: CoreClientOptions,
): Promise<CoreAnswer> {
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
export function createCoreClient(
  address: string | URL,
  options: CoreClientOptions = {},
): CoreClient {
  const url = parseAddress(address);
  return {
    async send(request, call): Promise<CoreAnswer> {
      const checked = coreRequest.normalize(request, {
        ...options.encodeOptions,
        onWarning: undefined,
      });
      return askUntilAnswered(url, checked, forCall(options, call));
    },
  };
}
