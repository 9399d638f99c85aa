// The value types, which the entry exports as the namespace `Ncip2`.
export type {
  ElectronicAddress,
  PhysicalAddress,
  ShippingInformation,
  StructuredAddress,
  UnstructuredAddress,
} from './elements/addresses.js';
export type { AgencyAddressInformation, AgencyFields } from './elements/agencies.js';
export type {
  AuthenticationInput,
  AuthenticationPrompt,
  PromptInput,
  PromptOutput,
} from './elements/authentication.js';
export type { BibliographicDescription, ComponentId } from './elements/bibliographic.js';
export type { Ext } from './elements/ext.js';
export type {
  AccountDetails,
  Amount,
  FiscalTransactionInformation,
  FiscalTransactionReferenceId,
  UserFiscalAccount,
} from './elements/fees.js';
export type {
  AgencyReference,
  InitiationHeader,
  MandatedAction,
  ResponseHeader,
} from './elements/headers.js';
export type {
  ChronologyLevelInstance,
  EnumerationLevelInstance,
  HoldingsChronology,
  HoldingsEnumeration,
  HoldingsInformation,
  StructuredHoldingsData,
} from './elements/holdings.js';
export type {
  BibliographicId,
  BibliographicItemId,
  BibliographicRecordId,
  ItemId,
  PreviousUserId,
  RequestId,
  UserId,
  UserReference,
} from './elements/identifiers.js';
export type { BibInformation, HoldingsSet, ItemInformation } from './elements/item-sets.js';
export type {
  ElectronicResource,
  ItemDescription,
  ItemDetails,
  ItemFields,
  ItemOptionalFields,
  ItemReportedReturned,
  ItemTransaction,
  PhysicalCondition,
} from './elements/items.js';
export type { LoanedItem, LoanedItemsCount, Pending } from './elements/loans.js';
export type {
  Destination,
  Location,
  LocationName,
  LocationNameInstance,
  RoutingInformation,
} from './elements/locations.js';
export type {
  NameInformation,
  OrganizationNameInformation,
  PersonalNameInformation,
  StructuredPersonalUserName,
} from './elements/names.js';
export type { NoticeItem, UserNoticeDetails } from './elements/notices.js';
export type { Problem } from './elements/problems.js';
export type { RequestedItem, RequestedItemsCount, RequestFields } from './elements/requests.js';
export type { SchemeValuePair } from './elements/scheme-value-pair.js';
export type {
  BlockOrTrap,
  UserAddressInformation,
  UserFields,
  UserOptionalFields,
  UserPrivilege,
  UserPrivilegeFee,
  UserPrivilegeStatus,
} from './elements/users.js';
export type {
  AgencyCreated,
  AgencyUpdated,
  CreateAgency,
  CreateAgencyResponse,
  LookupAgency,
  LookupAgencyResponse,
  UpdateAgency,
  UpdateAgencyResponse,
} from './services/agencies.js';
export type {
  CirculationStatusChangeReported,
  CirculationStatusUpdated,
  ReportCirculationStatusChange,
  ReportCirculationStatusChangeResponse,
  UpdateCirculationStatus,
  UpdateCirculationStatusResponse,
} from './services/circulation-status.js';
export type {
  ExtMessage,
  NotificationResponse,
  NotificationResponse as AgencyCreatedResponse,
  NotificationResponse as AgencyUpdatedResponse,
  NotificationResponse as CirculationStatusChangeReportedResponse,
  NotificationResponse as CirculationStatusUpdatedResponse,
  NotificationResponse as ItemCheckedInResponse,
  NotificationResponse as ItemCheckedOutResponse,
  NotificationResponse as ItemCreatedResponse,
  NotificationResponse as ItemRecallCancelledResponse,
  NotificationResponse as ItemRecalledResponse,
  NotificationResponse as ItemReceivedResponse,
  NotificationResponse as ItemRenewedResponse,
  NotificationResponse as ItemRequestCancelledResponse,
  NotificationResponse as ItemRequestUpdatedResponse,
  NotificationResponse as ItemRequestedResponse,
  NotificationResponse as ItemShippedResponse,
  NotificationResponse as ItemUpdatedResponse,
  NotificationResponse as UserCreatedResponse,
  NotificationResponse as UserFiscalTransactionCreatedResponse,
  NotificationResponse as UserNoticeSentResponse,
  NotificationResponse as UserUpdatedResponse,
  ProblemMessage,
} from './services/envelope.js';
export type {
  CreateUserFiscalTransaction,
  CreateUserFiscalTransactionResponse,
  UserFiscalTransactionCreated,
} from './services/fees.js';
export type {
  CreateItem,
  CreateItemResponse,
  DeleteItem,
  DeleteItemResponse,
  ItemCreated,
  ItemUpdated,
  LookupItem,
  LookupItemResponse,
  LookupItemSet,
  LookupItemSetResponse,
  UpdateItem,
  UpdateItemResponse,
} from './services/items.js';
export type {
  CheckInItem,
  CheckInItemResponse,
  CheckOutItem,
  CheckOutItemResponse,
  ItemCheckedIn,
  ItemCheckedOut,
  ItemRenewed,
  RenewItem,
  RenewItemResponse,
  UndoCheckOutItem,
  UndoCheckOutItemResponse,
} from './services/loans.js';
export type { SendUserNotice, SendUserNoticeResponse, UserNoticeSent } from './services/notices.js';
export type {
  CancelRecallItem,
  CancelRecallItemResponse,
  ItemRecallCancelled,
  ItemRecalled,
  RecallItem,
  RecallItemResponse,
} from './services/recalls.js';
export type {
  CancelRequestItem,
  CancelRequestItemResponse,
  ItemRequestCancelled,
  ItemRequested,
  ItemRequestUpdated,
  LookupRequest,
  LookupRequestResponse,
  RequestItem,
  RequestItemResponse,
  UpdateRequestItem,
  UpdateRequestItemResponse,
} from './services/requests.js';
export type {
  AcceptItem,
  AcceptItemResponse,
  ItemReceived,
  ItemShipped,
} from './services/shipping.js';
export type {
  CreateUser,
  CreateUserResponse,
  DeleteUser,
  DeleteUserResponse,
  LookupUser,
  LookupUserResponse,
  UpdateUser,
  UpdateUserResponse,
  UserCreated,
  UserUpdated,
} from './services/users.js';
