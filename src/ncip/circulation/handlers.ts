import type { NcipContext, NcipHandlers } from '../exchange/handlers.js';
import type * as Answers from './answers.js';
import type { CirculationFault, CirculationProblemType, CirculationRefusal } from './faults.js';
import type * as Requests from './requests.js';
import type { CirculationMessage } from './results.js';

/** How a request came, and the way to refuse it. `Name` is that of its element. */
export interface CirculationContext<Name extends string = string> extends NcipContext {
  /** The version that the request is in, and that the answer will be in. */
  readonly version: 1 | 2;
  /** The whole request, for what has no flat key. */
  readonly message: CirculationMessage<Name>;
  /** Says why the service failed, as in `return fail('Unknown Item')`. */
  fail(
    fault: CirculationProblemType | CirculationFault | readonly CirculationFault[],
    detail?: string,
  ): CirculationRefusal;
}

/** Serves one service in both versions. */
export type CirculationHandler<Request, Answer, Name extends string = string> = (
  request: Request,
  context: CirculationContext<Name>,
) => Answer | CirculationRefusal | Promise<Answer | CirculationRefusal>;

/** What a handler returns when the request's own ids are answer enough. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit
export type NoAnswer = undefined | void;

/** Takes a notification in both versions. It returns nothing. */
export type NotificationHandler<Name extends string = string> = CirculationHandler<
  Requests.CirculationNotification,
  NoAnswer | Record<string, never>,
  Name
>;

/**
 * A function for each service that is offered. A key such as `ncip2.LookupRequest` takes any other
 * service by its full type, and outranks a flat handler of the same service.
 */
export interface CirculationHandlers extends NcipHandlers<'lenient'> {
  /** Also serves version 1's `AuthenticateUser`. It must check `credentials` when it gets them. */
  readonly lookupUser?: CirculationHandler<
    Requests.LookupUserRequest,
    Answers.LookupUserAnswer,
    'LookupUser' | 'AuthenticateUser'
  >;
  readonly lookupItem?: CirculationHandler<
    Requests.LookupItemRequest,
    Answers.LookupItemAnswer,
    'LookupItem'
  >;
  readonly requestItem?: CirculationHandler<
    Requests.RequestItemRequest<string>,
    Answers.RequestItemAnswer | NoAnswer,
    'RequestItem'
  >;
  readonly cancelRequestItem?: CirculationHandler<
    Requests.CancelRequestItemRequest<string>,
    Answers.CancelRequestItemAnswer | NoAnswer,
    'CancelRequestItem'
  >;
  readonly acceptItem?: CirculationHandler<
    Requests.AcceptItemRequest<string>,
    Answers.AcceptItemAnswer | NoAnswer,
    'AcceptItem'
  >;
  readonly checkOutItem?: CirculationHandler<
    Requests.CheckOutItemRequest<string>,
    Answers.CheckOutItemAnswer,
    'CheckOutItem'
  >;
  readonly checkInItem?: CirculationHandler<
    Requests.CheckInItemRequest<string>,
    Answers.CheckInItemAnswer | NoAnswer,
    'CheckInItem'
  >;
  readonly renewItem?: CirculationHandler<
    Requests.RenewItemRequest<string>,
    Answers.RenewItemAnswer | NoAnswer,
    'RenewItem'
  >;
  readonly deleteItem?: CirculationHandler<
    Requests.DeleteItemRequest<string>,
    Answers.DeleteItemAnswer | NoAnswer,
    'DeleteItem'
  >;
  readonly createUserFiscalTransaction?: CirculationHandler<
    Requests.CreateUserFiscalTransactionRequest<string>,
    Answers.CreateUserFiscalTransactionAnswer,
    'CreateUserFiscalTransaction'
  >;
  readonly itemRequested?: NotificationHandler<'ItemRequested'>;
  readonly itemRequestCancelled?: NotificationHandler<'ItemRequestCancelled'>;
  readonly itemShipped?: NotificationHandler<'ItemShipped'>;
  readonly itemCheckedOut?: NotificationHandler<'ItemCheckedOut'>;
  readonly itemRenewed?: NotificationHandler<'ItemRenewed'>;
  readonly itemRecalled?: NotificationHandler<'ItemRecalled'>;
  readonly itemCheckedIn?: NotificationHandler<'ItemCheckedIn'>;
  readonly itemReceived?: NotificationHandler<'ItemReceived'>;
}

type Returned<Handler> = Handler extends (...given: never) => infer Result
  ? Awaited<Result>
  : never;

/** A client's own result may be passed on, so it is not held to the keys of an answer. */
type AnswerKeys<Result> = Result extends { ok: boolean }
  ? never
  : Result extends object
    ? keyof Result
    : never;

type StrayKeys<Handler, Name> = Name extends `ncip${string}`
  ? never
  : Name extends keyof CirculationHandlers
    ? Exclude<AnswerKeys<Returned<Handler>>, AnswerKeys<Returned<CirculationHandlers[Name]>>>
    : never;

/**
 * Refuses a handler whose name or whose answer has a misspelt key. TypeScript does not check what a
 * function returns for keys that are too many.
 */
export type CheckedHandlers<Handlers> = {
  readonly [Name in keyof Handlers]: Name extends keyof CirculationHandlers
    ? [StrayKeys<Handlers[Name], Name>] extends [never]
      ? unknown
      : { 'its answer has no key': StrayKeys<Handlers[Name], Name> }
    : { 'there is no service': Name };
};
