import type { DecodeOptions } from '../../core/codec/index.js';
import { type Issue, isError } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import type { XmlInput } from '../../core/xml/events.js';
import { coreRequest } from '../codecs.js';
import type { Problem } from '../codes.js';
import { type CoreRequest, USUAL_VERSION } from '../models/messages.js';

/** A request as far as it can be repeated in a response, and what is wrong with it. */
export interface Reception {
  readonly request: CoreRequest;
  readonly fault?: Problem | 'invalid-period';
}

/** Stands in a response for a name that could not be read; the schema demands one. */
const UNREADABLE = 'unknown';

/** A valid request made of what could be read of an invalid one. */
function salvage({ version, documentId, query }: DeepPartial<CoreRequest> = {}): CoreRequest {
  const { customerId, orderId, productId } = query ?? {};
  return {
    version: version ?? USUAL_VERSION,
    documentId: {
      transactionId: documentId?.transactionId ?? '1',
      requester: documentId?.requester ?? UNREADABLE,
      responder: documentId?.responder ?? UNREADABLE,
    },
    query: {
      ...(customerId && { customerId }),
      ...(orderId ? { orderId } : productId ? { productId } : { requestAll: true }),
    },
  };
}

/** Section 8.1 demands a problem for an invalid document, and names none; this is our choice. */
function faultOf(errors: readonly Issue[]): Reception['fault'] {
  const [first] = errors;
  if (!first) return undefined;
  const isAboutValue = ({ code }: Issue): boolean =>
    ['rule', 'missing', 'invalid-value', 'conflict'].includes(code);
  if (!errors.every(isAboutValue)) return 'service-refused';
  if (errors.every(({ path }) => path[1] === 'period')) return 'invalid-period';
  if (first.path[0] === 'version') return 'unknown-version';
  if (first.path[1] === 'transactionId') return 'transaction-id-problem';
  if (first.path[1] === 'requester') return 'unknown-requester';
  return first.path[1] === 'responder' ? 'unknown-responder' : 'service-refused';
}

/** Takes a request as a value or as the document that arrived, which may be anything at all. */
export function receive(input: CoreRequest | XmlInput, options?: DecodeOptions): Reception {
  if (typeof input === 'string' || ArrayBuffer.isView(input)) {
    const result = coreRequest.safeDecode(input, { ...options, rules: false });
    if (result.ok) return receive(result.value);
    return { request: salvage(result.partial), fault: faultOf(result.issues.filter(isError)) };
  }
  const request = coreRequest.normalize(input, { rules: false });
  return { request, fault: faultOf(coreRequest.check(request).filter(isError)) };
}
