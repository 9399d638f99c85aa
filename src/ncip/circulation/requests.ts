// What a client is given and a handler gets. `Time` is `string` for a handler.
import type {
  FlatConflicts,
  FlatFee,
  FlatHeader,
  FlatItem,
  FlatItemDetails,
  FlatLoanPeriod,
  FlatLogin,
  FlatPatron,
  FlatPickup,
  FlatRequestId,
  FlatRequestKind,
  FlatUser,
} from '../flat/fields.js';

/** What every request can have. In a call, the agencies outrank the client's own. */
export interface CirculationRequest extends FlatHeader, FlatConflicts {}

/** A request for a change. */
export interface CirculationUpdate<Time = string | Date> extends CirculationRequest {
  /** When it happened, if it has happened already and is only to be recorded. */
  transactionDate?: Time;
}

/** Asks about a patron, who is named by `userId`, `patronBarcode` or `credentials`. */
export interface LookupUserRequest extends CirculationRequest, FlatLogin {
  /** What to tell, as `Name Information`. A client asks for all that the result has keys for. */
  userElementTypes?: readonly string[];
  /** Whether to list the patron's loans. A client's default is `true`. */
  loansDesired?: boolean;
  /** Whether to list the patron's holds. A client's default is `true`. */
  requestsDesired?: boolean;
}

/** Asks about a copy, which is named by `itemId`, `itemBarcode` or `requestId`. */
export interface LookupItemRequest extends CirculationRequest, FlatItem, FlatRequestId {
  /** What to tell, as `Circulation Status`. A client asks for all that the result has keys for. */
  itemElementTypes?: readonly string[];
}

/** Places a patron's hold on a copy (`itemId`), or on a title (`recordId` or `standardNumber`). */
export interface RequestItemRequest<Time = string | Date>
  extends CirculationUpdate<Time>,
    FlatLogin,
    FlatItem,
    FlatItemDetails,
    FlatRequestId,
    FlatRequestKind,
    FlatPickup<Time> {
  /** After this the patron has no use for it. */
  needBeforeDate?: Time;
}

/** Withdraws a patron's hold, which is named by `requestId` or `itemId`. */
export interface CancelRequestItemRequest<Time = string | Date>
  extends CirculationUpdate<Time>,
    FlatLogin,
    FlatItem,
    FlatRequestId,
    FlatRequestKind {}

/** Has a library take in another's copy for one of its patrons. */
export interface AcceptItemRequest<Time = string | Date>
  extends CirculationUpdate<Time>,
    FlatUser,
    FlatItem,
    FlatItemDetails,
    FlatRequestId,
    FlatPickup<Time>,
    FlatFee {
  /** The number of the request that the copy fills. */
  requestId: string;
  /** What to do with the copy. A client's default is `Hold For Pickup`. */
  requestedAction?: string;
  /** When the lender wants it back. */
  dueDate?: Time;
  /** The loan has no fixed end, or the copy need not come back. */
  noDueDate?: true;
  /** The patron's category. */
  patronType?: string;
}

/** Lends a copy to a patron. */
export interface CheckOutItemRequest<Time = string | Date>
  extends CirculationUpdate<Time>,
    FlatLogin,
    FlatItem,
    FlatRequestId {
  /** The id by which the message names the copy. With many systems it is the barcode. */
  itemId: string;
  /** The due date that is asked for. */
  dueDate?: Time;
}

/** Records that a copy is back. */
export interface CheckInItemRequest<Time = string | Date>
  extends CirculationUpdate<Time>,
    FlatItem {
  /** The id by which the message names the copy. With many systems it is the barcode. */
  itemId: string;
}

/** Extends a patron's loan. */
export interface RenewItemRequest<Time = string | Date>
  extends CirculationUpdate<Time>,
    FlatLogin,
    FlatItem {
  /** The id by which the message names the copy. With many systems it is the barcode. */
  itemId: string;
  /** The due date that is asked for. */
  dueDate?: Time;
}

/** Removes the record of a copy, such as the one that `acceptItem` made. Only version 2 has it. */
export interface DeleteItemRequest<Time = string | Date> extends CheckInItemRequest<Time> {}

/** Enters a charge or a payment in a patron's account. It may name the copy or request it is for. */
export interface CreateUserFiscalTransactionRequest<Time = string | Date>
  extends CirculationUpdate<Time>,
    FlatLogin,
    FlatFee,
    FlatItem,
    FlatRequestId {}

/** Tells of something that has happened to a copy or a request. `transactionDate` is when. */
export interface CirculationNotification
  extends CirculationUpdate<string>,
    FlatUser,
    FlatPatron,
    FlatItem,
    FlatItemDetails,
    FlatRequestId,
    FlatRequestKind,
    FlatLoanPeriod,
    FlatPickup,
    FlatFee {
  /** The courier's stop for the pickup location. */
  deliveryStop?: string;
  /** After this the patron has no use for the copy. */
  needBeforeDate?: string;
}
