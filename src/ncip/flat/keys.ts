// The keys of the groups in fields.ts, for what must know them at run time.
import type {
  FlatAmount,
  FlatConflicts,
  FlatFee,
  FlatHeader,
  FlatItem,
  FlatItemDetails,
  FlatLogin,
  FlatPickup,
  FlatRequestId,
  FlatRequestKind,
  FlatUser,
  PatronLoan,
  PatronRequest,
} from './fields.js';

/** The keys that some flat data may have. That of a list of objects has its entries' keys. */
export interface Keys {
  readonly [key: string]: Keys | boolean;
}

/** Has every key of a `T`, and no other. */
type KeyTable<T> = { readonly [Key in keyof T]-?: Keys | boolean };

export const CREDENTIAL_KEYS: Keys = { type: true, data: true };
export const FAULT_KEYS: Keys = { type: true, element: true, value: true, detail: true };

export const HEADER: KeyTable<FlatHeader & FlatConflicts> = {
  fromAgency: true,
  toAgency: true,
  agencyScheme: true,
  conflicts: true,
};
export const USER: KeyTable<FlatUser> = {
  userId: true,
  userIdType: true,
  userAgency: true,
  patronBarcode: true,
};
export const LOGIN: KeyTable<FlatLogin> = { ...USER, credentials: CREDENTIAL_KEYS };
export const ITEM: KeyTable<FlatItem> = {
  itemId: true,
  itemIdType: true,
  itemAgency: true,
  itemBarcode: true,
};
export const REQUEST: KeyTable<FlatRequestId> = {
  requestId: true,
  requestIdType: true,
  requestAgency: true,
};
export const KIND: KeyTable<FlatRequestKind> = { requestType: true, requestScope: true };
export const PICKUP: KeyTable<FlatPickup> = { pickupLocation: true, pickupExpiryDate: true };
export const AMOUNT: KeyTable<FlatAmount> = { amount: true, currency: true, monetaryValue: true };
export const FEE: KeyTable<FlatFee> = {
  ...AMOUNT,
  fiscalAction: true,
  fiscalType: true,
  fiscalDescription: true,
  transactionId: true,
};
export const DETAILS: KeyTable<FlatItemDetails> = {
  recordId: true,
  recordIdType: true,
  standardNumber: true,
  standardNumberType: true,
  title: true,
  author: true,
  itemType: true,
  callNumber: true,
  circulationStatus: true,
  location: true,
  holdQueueLength: true,
};
export const LOAN: KeyTable<PatronLoan> = {
  ...ITEM,
  ...AMOUNT,
  dueDate: true,
  noDueDate: true,
  renewalCount: true,
  reminderLevel: true,
  recordId: true,
  title: true,
  conflicts: true,
};
export const HOLD: KeyTable<PatronRequest> = {
  ...REQUEST,
  ...ITEM,
  ...PICKUP,
  recordId: true,
  title: true,
  requestType: true,
  requestStatus: true,
  transactionDate: true,
  holdQueuePosition: true,
  conflicts: true,
};
