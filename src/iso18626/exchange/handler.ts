import type { ResultOf } from '../../core/codec/family.js';
import type { EncodeOptions, Mode } from '../../core/codec/index.js';
import { checkDraftKeys } from '../../core/draft-keys.js';
import type { Issue } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import {
  type Call,
  type Handler,
  type HandlerOptions,
  httpHandler,
  xmlResponse,
} from '../../transport/http/handler.js';
import { agencyAsSent } from '../building/follow-ups.js';
import {
  type Iso18626Codec,
  iso18626,
  requestConfirmation,
  requestingAgencyMessageConfirmation,
  supplyingAgencyMessageConfirmation,
} from '../codecs.js';
import {
  type Action,
  type Action2021,
  actions,
  type ErrorType,
  type ReasonForMessage,
  reasonsForMessage,
} from '../codes/closed.js';
import type {
  ErrorData,
  RequestingAgencyMessage,
  SupplyingAgencyMessage,
} from '../models/messages.js';
import { leniently } from './conventions.js';
import {
  type ReceivedHeader,
  type ReceivedRequest,
  type ReceivedRequestingAgencyMessage,
  type ReceivedSupplyingAgencyMessage,
  Refusal,
  receiveFromRequester,
  receiveFromSupplier,
  receiveRequest,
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
export type IllHandler<Message> = (message: Message, context: IllContext) => unknown;

/** One handler for all such messages, or one for each action or reason that is supported. */
export type IllHandlersBy<Code extends string, Message> =
  IllHandler<Message> | { readonly [Key in Code]?: IllHandler<Message> };

/** A supplier serves `request` and `requestingAgencyMessage`, and a requester the third. */
export interface IllHandlers {
  readonly request?: IllHandler<ReceivedRequest>;
  readonly requestingAgencyMessage?: IllHandlersBy<
    Action | Action2021,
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

function fail(errorType: ErrorType, errorValue?: string): never {
  throw new Refusal(errorType, errorValue);
}

async function dispatch(
  result: Result,
  handlers: IllHandlers,
  { authenticate }: IllHandlerOptions,
  context: IllContext,
): Promise<unknown> {
  async function hand<Code extends string, Message extends { header: ReceivedHeader }>(
    message: Message,
    served: IllHandlersBy<Code, Message> | undefined,
    code: Code,
    unsupported: ErrorType,
  ): Promise<unknown> {
    if (authenticate && !(await authenticate(message.header, context))) {
      fail('UnrecognisedDataValue', 'The sender could not be authenticated.');
    }
    const handler = typeof served === 'function' ? served : served?.[code];
    return handler ? handler(message, context) : fail(unsupported, code);
  }

  if (result.ok && result.type === 'iso18626.Request') {
    return hand(
      receiveRequest(result.value),
      handlers.request,
      'request',
      'UnrecognisedDataElement',
    );
  }
  if (result.ok && result.type === 'iso18626.RequestingAgencyMessage') {
    const message = receiveFromRequester(result.value);
    return hand(message, handlers.requestingAgencyMessage, message.action, 'UnsupportedActionType');
  }
  if (result.ok && result.type === 'iso18626.SupplyingAgencyMessage') {
    const message = receiveFromSupplier(result.value);
    const reason = message.messageInfo.reasonForMessage;
    return hand(
      message,
      handlers.supplyingAgencyMessage,
      reason,
      'UnsupportedReasonForMessageType',
    );
  }
  return fail('BadlyFormedMessage', 'A confirmation answers a message, and is not posted.');
}

/** The confirmation, with as many of the message's ids as could be read. */
function confirm(
  result: Result,
  errorData: ErrorData | undefined,
  options?: EncodeOptions,
): string {
  const {
    header = {},
    messageInfo,
    action,
  }: Sent = (result.ok ? result.value : result.partial) ?? {};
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
  const confirmation = { confirmationHeader, errorData };
  if (result.type === 'iso18626.SupplyingAgencyMessage') {
    const reasonForMessage = messageInfo?.reasonForMessage;
    return supplyingAgencyMessageConfirmation.encode(
      { ...confirmation, reasonForMessage },
      options,
    );
  }
  if (result.type === 'iso18626.RequestingAgencyMessage') {
    const listed = action && actions.isListed?.(action) ? action : undefined;
    return requestingAgencyMessageConfirmation.encode({ ...confirmation, action: listed }, options);
  }
  return requestConfirmation.encode(confirmation, options);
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

/** A misspelt key would have every such message refused as unsupported. */
function checkHandlers(handlers: IllHandlers): void {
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
  checkHandlers(handlers);
  return httpHandler({ codecs: iso18626.codecs }, leniently(options), (call) =>
    serve(call, handlers, options),
  );
}
