import type { Scalar } from '../../core/model/index.js';
import { type CodeList, closedCodes } from '../../core/values/index.js';

/** A list that the 2021 edition lengthened. Its new codes are read with a warning. */
function lengthened<Code extends string>(
  name: string,
  codes: readonly Code[],
  added: readonly Code[],
): CodeList<Code> {
  const { xsd, expected, examples, has } = closedCodes(name, codes);
  return {
    ...closedCodes(name, [...codes, ...added]),
    xsd,
    expected,
    examples,
    isListed: has,
    respell: () => undefined,
    explain: (sent) =>
      added.some((code) => code === sent) ? 'it belongs to the 2021 edition' : undefined,
  };
}

export const ACTIONS = [
  'StatusRequest',
  'Received',
  'Cancel',
  'Renew',
  'ShippedReturn',
  'ShippedForward',
  'Notification',
] as const;

/** What the requesting library asks for or reports. */
export type Action = (typeof ACTIONS)[number];
/** The actions that the 2021 edition added. */
export type Action2021 = 'HoldReturn' | 'Lost';
export const actions: CodeList<Action | Action2021> = lengthened('iso18626-action', ACTIONS, [
  'HoldReturn',
  'Lost',
]);

export const STATUSES = [
  'RequestReceived',
  'ExpectToSupply',
  'WillSupply',
  'Loaned',
  'Overdue',
  'Recalled',
  'RetryPossible',
  'Unfilled',
  'CopyCompleted',
  'LoanCompleted',
  'CompletedWithoutReturn',
  'Cancelled',
] as const;

/** Where a request stands with the supplying library. */
export type Status = (typeof STATUSES)[number];
/** The statuses that the 2021 edition added. */
export type Status2021 = 'HoldReturn' | 'ReleaseHoldReturn';
export const statuses: Scalar<Status | Status2021> = lengthened('iso18626-status', STATUSES, [
  'HoldReturn',
  'ReleaseHoldReturn',
]);

const REASONS = [
  'RequestResponse',
  'StatusRequestResponse',
  'RenewResponse',
  'CancelResponse',
  'StatusChange',
  'Notification',
] as const;

/** Why the supplying library writes. */
export type ReasonForMessage = (typeof REASONS)[number];
export const reasonsForMessage: CodeList<ReasonForMessage> = closedCodes(
  'iso18626-reason',
  REASONS,
);

const ERROR_TYPES = [
  'UnsupportedActionType',
  'UnsupportedReasonForMessageType',
  'UnrecognisedDataElement',
  'UnrecognisedDataValue',
  'BadlyFormedMessage',
] as const;

/** Why a message was not accepted. */
export type ErrorType = (typeof ERROR_TYPES)[number];
const spelledWithS: CodeList<ErrorType> = closedCodes('iso18626-error-type', ERROR_TYPES);
export const errorTypes: Scalar<ErrorType> = {
  ...spelledWithS,
  // Koha spells it with a z.
  repair: (sent) => spelledWithS.repair?.(sent.replace(/^unrecognized/i, 'Unrecognised')),
};

const SUB_TYPES = [
  'BookingRequest',
  'MultipleItemRequest',
  'PatronRequest',
  'TransferRequest',
  'SupplyingLibrarysChoice',
] as const;

/** A special kind of request. */
export type RequestSubType = (typeof SUB_TYPES)[number];
export const requestSubTypes: Scalar<RequestSubType> = closedCodes('iso18626-sub-type', SUB_TYPES);

/** Whether a request is the first, a further try or a reminder. */
export type RequestType = 'New' | 'Retry' | 'Reminder';
export const requestTypes: Scalar<RequestType> = closedCodes('iso18626-request-type', [
  'New',
  'Retry',
  'Reminder',
]);

/** What is asked for. */
export type ServiceType = 'Copy' | 'Loan' | 'CopyOrLoan';
export const serviceTypes: Scalar<ServiceType> = closedCodes('iso18626-service-type', [
  'Copy',
  'Loan',
  'CopyOrLoan',
]);

/** Whether a message was accepted. */
export type MessageStatus = 'OK' | 'ERROR';
export const messageStatuses: Scalar<MessageStatus> = closedCodes('iso18626-message-status', [
  'OK',
  'ERROR',
]);

/** Yes or no. */
export type YesNo = 'Y' | 'N';
export const yesNo: Scalar<YesNo> = {
  ...closedCodes('iso18626-yes-no', ['Y', 'N']),
  repair: (sent) =>
    /^(y|yes|true)$/i.test(sent) ? 'Y' : /^(n|no|false)$/i.test(sent) ? 'N' : undefined,
};
