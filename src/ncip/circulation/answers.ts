// What a handler returns. An id that it leaves out is echoed from the request.
import type {
  FlatFee,
  FlatItem,
  FlatItemDetails,
  FlatPatron,
  FlatRequestId,
  FlatRequestKind,
  FlatUser,
  PatronLoan,
  PatronRequest,
} from '../flat/fields.js';

/** A patron. Only what the request asks for is sent. */
export interface LookupUserAnswer extends FlatUser, FlatPatron<string | Date> {
  /** Each needs `itemId`, and `dueDate` or `noDueDate`. Version 1 lists them only with `amount`. */
  loans?: readonly PatronLoan<string | Date>[];
  /** Each needs `transactionDate`, and `requestId` or `itemId`. */
  requests?: readonly PatronRequest<string | Date>[];
}

/** A copy. */
export interface LookupItemAnswer extends FlatItem, FlatRequestId, FlatItemDetails {
  /** When it is due back. Only version 2 sends it. */
  dueDate?: string | Date;
}

/** The copy that is back. The fee may be a fine. */
export interface CheckInItemAnswer extends FlatUser, FlatItem, FlatItemDetails, FlatFee {}

/** The hold that was withdrawn. */
export interface CancelRequestItemAnswer extends CheckInItemAnswer, FlatRequestId {}

/** The hold that was placed. It needs `requestId` or `itemId` if the request has neither. */
export interface RequestItemAnswer extends CancelRequestItemAnswer, FlatRequestKind {}

/** The copy that was taken in. `itemId` may name a temporary record that the library made. */
export interface AcceptItemAnswer extends FlatItem, FlatRequestId {}

/** The loan that was made. */
export interface CheckOutItemAnswer extends CheckInItemAnswer {
  /** When the copy must be back; `null` for a loan with no fixed end. */
  dueDate: string | Date | null;
  /** How often the loan has been renewed. */
  renewalCount?: number;
}

/** The loan that was extended. */
export interface RenewItemAnswer extends CheckInItemAnswer {
  /** When the copy must be back. */
  dueDate?: string | Date;
  /** How often the loan has been renewed. */
  renewalCount?: number;
  /** The renewal has not been decided yet. Nothing else is sent then. */
  pending?: true;
}

/** The copy whose record was removed. */
export interface DeleteItemAnswer extends FlatItem {}

/** The entry that was made. */
export interface CreateUserFiscalTransactionAnswer extends FlatUser {
  /** The number of the entry in the patron's account. */
  transactionId: string;
}
