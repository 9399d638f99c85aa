import type { Mode } from '../../core/codec/index.js';
import { defined } from '../../core/defined.js';
import { refusal } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import { isData } from '../../core/model/types.js';
import type { Answer } from '../../transport/http/answer.js';
import { type ClientOptions, forCall } from '../../transport/http/client.js';
import type { CallOptions } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { postXml } from '../../transport/soap/client.js';
import { iso18626 } from '../codecs.js';
import type { ErrorType } from '../codes/closed.js';
import type {
  IllRequestInput,
  RequestingAgencyMessageConfirmation,
  RequestingAgencyMessageInput,
  SupplyingAgencyMessageConfirmation,
  SupplyingAgencyMessageInput,
} from '../types.js';
import { type IllMessageType, isMessage, leniently } from './reception.js';

/** A message that one library sends to another, and that is confirmed. */
export type IllMessage =
  IllRequestInput | SupplyingAgencyMessageInput | RequestingAgencyMessageInput;

/** Any of the three confirmations, with as much as the partner put in it. */
export interface ReceivedConfirmation
  extends DeepPartial<SupplyingAgencyMessageConfirmation>,
    DeepPartial<RequestingAgencyMessageConfirmation> {}

/** What the partner said of a message. */
export interface IllAnswer {
  /** True for `OK`, which says only that the message arrived. False for `ERROR`, and for any `errorData`. */
  readonly ok: boolean;
  /** Why it was not accepted, if the partner says so. */
  readonly errorType?: ErrorType;
  readonly errorValue?: string;
  readonly type: `${IllMessageType}Confirmation`;
  readonly value: ReceivedConfirmation;
  /** The warnings from reading the confirmation. */
  readonly issues: readonly Issue[];
}

/** Sends messages to one partner. */
export interface IllClient {
  /** `OK` and `ERROR` are answers; an exchange that gives neither is a `TransportError`. */
  send(message: IllMessage, options?: CallOptions): Promise<IllAnswer>;
}

const VERDICT = /<(?:[^\s<>:]+:)?(?:messageStatus|errorType)[\s>]/i;

/** The confirmation in an answer, whatever its HTTP status, or the error for there being none. */
export function responseIn(answer: Answer<Mode>, asked: string, requestId?: string): IllAnswer {
  const result = answer.decode(iso18626);
  if (!result.ok) throw answer.unusable(result);
  if (isMessage(result)) {
    throw answer.error('wrong-response', `with an ${result.type}, not a confirmation`);
  }
  const { type, value, issues } = result;
  const { messageStatus, requestingAgencyRequestId: confirmed } = value.confirmationHeader ?? {};
  if (confirmed && requestId !== undefined && confirmed !== requestId.trim()) {
    const other = answer.redactor.excerpt(confirmed);
    throw answer.error('wrong-response', `with the confirmation of another request, ${other}`);
  }
  const { errorType, errorValue, $unknown } = value.errorData ?? {};
  if (messageStatus === 'ERROR' || errorType || errorValue || $unknown) {
    answer.log.refuse([errorType ?? 'ERROR', errorValue].filter(Boolean).join(': '));
    return defined({ ok: false, errorType, errorValue, type, value, issues });
  }
  // A partner that could not read a message does not know its kind, so only OK must be of that kind.
  if (type !== `${asked}Confirmation`) throw answer.error('wrong-response', `with an ${type}`);
  // A second status, or errorData that was set aside, may say the opposite.
  const strays = [...(value.$unknown ?? []), ...(value.confirmationHeader?.$unknown ?? [])];
  const isInDoubt = strays.some(
    (stray) => stray.kind === 'element' && VERDICT.test(stray.xml ?? ''),
  );
  if (messageStatus !== 'OK' || isInDoubt) {
    throw answer.error('invalid-response', 'with a confirmation that is not plainly OK or ERROR', {
      issues,
    });
  }
  return { ok: true, type, value, issues };
}

function typeOf(message: IllMessage): IllMessageType {
  if (isData(message)) {
    if ('bibliographicInfo' in message) return 'iso18626.Request';
    if ('messageInfo' in message) return 'iso18626.SupplyingAgencyMessage';
    if ('action' in message) return 'iso18626.RequestingAgencyMessage';
  }
  const needed = 'A message must have bibliographicInfo, messageInfo or action.';
  throw refusal('unknown-message', needed);
}

/** A client for one partner. It reads in lenient mode by default, and never sends a message twice. */
export function createIllClient(
  address: string | URL,
  options: ClientOptions<Mode> = {},
): IllClient {
  const url = parseAddress(address);
  return {
    async send(message, call): Promise<IllAnswer> {
      const type = typeOf(message);
      const body = iso18626.encode(type, message, options.encodeOptions);
      const outgoing = { type, body, codecs: iso18626.codecs };
      return postXml(url, outgoing, leniently(forCall(options, call)), (answer) =>
        responseIn(answer, type, message.header.requestingAgencyRequestId),
      );
    },
  };
}
