// What a client's call gives. It holds only what the partner said, so nearly every key is optional.
import type { Issue } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/types.js';
import type {
  FlatConflicts,
  FlatFee,
  FlatHeader,
  FlatItem,
  FlatItemDetails,
  FlatLoanPeriod,
  FlatPatron,
  FlatPickup,
  FlatRequestId,
  FlatRequestKind,
  FlatUser,
  PatronLoan,
  PatronRequest,
} from '../flat/fields.js';
import type { LenientNcipResponse } from '../outcome.js';
import type { NcipProblem } from '../problems.js';
import type { Ncip1Messages } from '../v1/messages.js';
import type { Ncip2Messages } from '../v2/messages.js';

/** A whole message of either version, as lenient mode reads it. `type` narrows `value`. */
export type CirculationMessage<Name extends string> =
  | (Name extends keyof Ncip1Messages
      ? { type: `ncip1.${Name}`; value: DeepPartial<Ncip1Messages[Name]> }
      : never)
  | (Name extends keyof Ncip2Messages
      ? { type: `ncip2.${Name}`; value: DeepPartial<Ncip2Messages[Name]> }
      : never);

/** The service was done. `Name` is that of its response. */
export interface CirculationSuccess<Name extends string = string>
  extends FlatHeader,
    FlatConflicts {
  ok: true;
  /** Where the answer departs from the standard. All are warnings. */
  issues: Issue[];
  /** The whole answer, for what has no flat key. */
  message: CirculationMessage<Name>;
}

/** The service was not done, or the partner did not say that it was. */
export interface CirculationFailure {
  ok: false;
  problems: [NcipProblem, ...NcipProblem[]];
  /** A renewal has not been decided yet. */
  pending?: true;
  /** Where the answer departs from the standard. All are warnings. */
  issues: Issue[];
  /** The whole answer. Some systems refuse with another service's response. */
  message: LenientNcipResponse;
}

/** A patron. */
export interface LookupUserResult
  extends CirculationSuccess<'LookupUserResponse'>,
    FlatUser,
    FlatPatron {
  loans?: PatronLoan[];
  /** The patron's holds and other requests. */
  requests?: PatronRequest[];
}

/** A copy. */
export interface LookupItemResult
  extends CirculationSuccess<'LookupItemResponse'>,
    FlatItem,
    FlatRequestId,
    FlatItemDetails {
  /** When it is due back. Only version 2 says. */
  dueDate?: string;
}

/** What the answer about a loan or a hold can tell of its copy, its patron and a fee. */
export interface CirculationDetails
  extends FlatUser,
    FlatPatron,
    FlatItem,
    FlatItemDetails,
    FlatFee {}

/** The hold that was placed. */
export interface RequestItemResult
  extends CirculationSuccess<'RequestItemResponse'>,
    CirculationDetails,
    FlatRequestId,
    FlatRequestKind,
    FlatPickup {
  /** 1 for the patron who is next. */
  holdQueuePosition?: number;
}

/** The hold that was withdrawn. */
export interface CancelRequestItemResult
  extends CirculationSuccess<'CancelRequestItemResponse'>,
    CirculationDetails,
    FlatRequestId {}

/** The copy that was taken in. The ids may be new ones of the library's own. */
export interface AcceptItemResult
  extends CirculationSuccess<'AcceptItemResponse'>,
    FlatItem,
    FlatRequestId {}

/** The loan that was made. */
export interface CheckOutItemResult
  extends CirculationSuccess<'CheckOutItemResponse'>,
    CirculationDetails,
    FlatLoanPeriod {}

/** The loan that has ended. */
export interface CheckInItemResult
  extends CirculationSuccess<'CheckInItemResponse'>,
    CirculationDetails {}

/** The loan that was extended. */
export interface RenewItemResult
  extends CirculationSuccess<'RenewItemResponse'>,
    CirculationDetails,
    FlatLoanPeriod {}

/** The copy whose record was removed. */
export interface DeleteItemResult extends CirculationSuccess<'DeleteItemResponse'>, FlatItem {}

/** The entry that was made. */
export interface CreateUserFiscalTransactionResult
  extends CirculationSuccess<'CreateUserFiscalTransactionResponse'>,
    FlatUser {
  /** The number of the entry in the patron's account. */
  transactionId?: string;
}
