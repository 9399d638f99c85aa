import type { ResultOf } from '../../core/codec/family.js';
import type { EncodeOptions, Mode } from '../../core/codec/index.js';
import { checkDraftKeys } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import {
  type Call,
  type Handler,
  type HandlerOptions,
  httpHandler,
  xmlResponse,
} from '../../transport/http/handler.js';
import { agencyAsSent } from '../building/header.js';
import { type Iso18626Codec, iso18626 } from '../codecs.js';
import {
  actions,
  type ErrorType,
  type ReasonForMessage,
  reasonsForMessage,
} from '../codes/closed.js';
import type { ErrorData, RequestingAgencyMessage, SupplyingAgencyMessage } from '../types.js';
import {
  fail,
  isMessage,
  leniently,
  type ReceivedHeader,
  type ReceivedRequest,
  type ReceivedRequestingAgencyMessage,
  type ReceivedSupplyingAgencyMessage,
  Refusal,
  receiveHeader,
  required,
  requireReadable,
} from './reception.js';

/** What a handler gets beside its message. */
export interface IllContext {
  /** The HTTP request, for its headers and its URL. */
  readonly request: Request;
  /** The warnings from reading the message. */
  readonly issues: readonly Issue[];
  /** Ends the handler, and has the message confirmed with `ERROR`. */
  readonly fail: (errorType: ErrorType, errorValue?: string) => never;
}

/** Takes a message in. Once it has returned, the message is confirmed with `OK`. */
type IllHandler<Message> = (message: Message, context: IllContext) => unknown;

/** One handler for all such messages, or one for each action or reason that is supported. */
type IllHandlersBy<Code extends string, Message> =
  IllHandler<Message> | { readonly [Key in Code]?: IllHandler<Message> };

/** A supplier serves `request` and `requestingAgencyMessage`, and a requester the third. */
export interface IllHandlers {
  readonly request?: IllHandler<ReceivedRequest>;
  readonly requestingAgencyMessage?: IllHandlersBy<
    RequestingAgencyMessage['action'],
    ReceivedRequestingAgencyMessage
  >;
  readonly supplyingAgencyMessage?: IllHandlersBy<ReasonForMessage, ReceivedSupplyingAgencyMessage>;
}

/** What `createIllHandler` takes. It reads in lenient mode by default. */
export interface IllHandlerOptions extends HandlerOptions<Mode> {
  /** Whether the sender is who the header says. False gives `ERROR`. Default: everyone is. */
  readonly authenticate?: (
    header: ReceivedHeader,
    context: IllContext,
  ) => boolean | Promise<boolean>;
}

type Result = ResultOf<Iso18626Codec, 'lenient'>;
type Sent = DeepPartial<SupplyingAgencyMessage> & DeepPartial<RequestingAgencyMessage>;

function handlerFor<Code extends string, Message>(
  served: IllHandlersBy<Code, Message> | undefined,
  code: Code,
  unsupported: ErrorType,
): IllHandler<Message> {
  return (typeof served === 'function' ? served : served?.[code]) ?? fail(unsupported, code);
}

async function dispatch(
  result: Result,
  handlers: IllHandlers,
  { authenticate }: IllHandlerOptions,
  context: IllContext,
): Promise<unknown> {
  if (!result.ok || !isMessage(result)) {
    fail('BadlyFormedMessage', 'A confirmation answers a message, and is not posted.');
  }
  const header = receiveHeader(result.value.header);
  if (authenticate && !(await authenticate(header, context))) {
    fail('UnrecognisedDataValue', 'The sender could not be authenticated.');
  }
  if (result.type === 'iso18626.Request') {
    const bibliographicInfo = required(result.value.bibliographicInfo, 'bibliographicInfo');
    const handle = handlerFor(handlers.request, 'request', 'UnrecognisedDataElement');
    return handle({ ...result.value, header, bibliographicInfo }, context);
  }
  if (result.type === 'iso18626.RequestingAgencyMessage') {
    const action = required(result.value.action, 'action');
    const handle = handlerFor(handlers.requestingAgencyMessage, action, 'UnsupportedActionType');
    return handle({ ...result.value, header, action }, context);
  }
  const { value } = result;
  const reason = required(value.messageInfo?.reasonForMessage, 'reasonForMessage');
  if (reason !== 'Notification') required(value.statusInfo?.status, 'status');
  const messageInfo = { ...value.messageInfo, reasonForMessage: reason };
  const served = handlers.supplyingAgencyMessage;
  const handle = handlerFor(served, reason, 'UnsupportedReasonForMessageType');
  return handle({ ...value, header, messageInfo }, context);
}

/** The confirmation, with as many of the message's ids as could be read. */
function confirm(result: Result, errorData?: ErrorData, options?: EncodeOptions): string {
  const sent: Sent = (result.ok ? result.value : result.partial) ?? {};
  const { header = {}, action } = sent;
  const now = new Date();
  const confirmationHeader = {
    supplyingAgencyId: agencyAsSent(header.supplyingAgencyId),
    requestingAgencyId: agencyAsSent(header.requestingAgencyId),
    timestamp: now,
    requestingAgencyRequestId: header.requestingAgencyRequestId,
    // The other editions have no place for it, so it is repeated only where it says something.
    multipleItemRequestId: header.multipleItemRequestId || undefined,
    timestampReceived: header.timestamp ?? now,
    messageStatus: errorData ? 'ERROR' : 'OK',
  } as const;
  const type = isMessage(result) ? result.type : 'iso18626.Request';
  const echo =
    type === 'iso18626.SupplyingAgencyMessage'
      ? { reasonForMessage: sent.messageInfo?.reasonForMessage }
      : type === 'iso18626.RequestingAgencyMessage' &&
        action &&
        actions.isListed?.(action) && { action };
  return iso18626.encode(
    `${type}Confirmation`,
    { confirmationHeader, ...echo, errorData },
    options,
  );
}

async function serve(
  call: Call<Mode>,
  handlers: IllHandlers,
  options: IllHandlerOptions,
): Promise<Response> {
  const { request, log } = call;
  const result = call.decode(iso18626);
  let errorData: ErrorData | undefined;
  try {
    requireReadable(result, (issue) => log.redactor.issue(issue));
    await dispatch(result, handlers, options, { request, issues: result.issues, fail });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    log.refuse(error.message);
    errorData = error.errorData;
  }
  return xmlResponse(confirm(result, errorData, options.encodeOptions), result.type ? 200 : 400);
}

/** A misspelt handler would have its messages refused, and a misspelt `authenticate` let all in. */
function checkKeys(handlers: IllHandlers, options: IllHandlerOptions): void {
  const slip = Object.keys(options).find((key) => /^auth(?!enticate$)/i.test(key));
  if (slip) {
    throw refusal('unknown-element', 'There is no such option; write authenticate.', [slip]);
  }
  const lists = { requestingAgencyMessage: actions, supplyingAgencyMessage: reasonsForMessage };
  checkDraftKeys(handlers, { request: true, ...lists });
  for (const key of ['requestingAgencyMessage', 'supplyingAgencyMessage'] as const) {
    const served = handlers[key];
    const codes = Object.fromEntries(lists[key].codes.map((code) => [code, true]));
    if (typeof served === 'object') checkDraftKeys<object>(served, codes, {}, [key]);
  }
}

/**
 * Receives messages over HTTP, and confirms each. It keeps no state, and enforces no order of
 * statuses. What a handler throws gives HTTP 500, since no type of error says "try again".
 */
export function createIllHandler(handlers: IllHandlers, options: IllHandlerOptions = {}): Handler {
  checkKeys(handlers, options);
  return httpHandler({ codecs: iso18626.codecs }, leniently(options), (call) =>
    serve(call, handlers, options),
  );
}
