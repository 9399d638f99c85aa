// The value types by element name. Users reach them as `Ncip1.AcceptItem`.
export type {
  ElectronicAddress,
  PhysicalAddress,
  ShippingInformation,
  StructuredAddress,
  UnstructuredAddress,
} from './elements/addresses.js';
export type {
  AgencyAddressInformation,
  AgencyFields,
  OrganizationNameInformation,
} from './elements/agencies.js';
export type {
  AuthenticationInput,
  AuthenticationPrompt,
  PromptInput,
  PromptOutput,
} from './elements/authentication.js';
export type {
  BibliographicDescription,
  BibliographicItemId,
  BibliographicRecordId,
  ComponentId,
  UniqueBibliographicId,
} from './elements/bibliographic.js';
export type {
  AccountDetails,
  Amount,
  FiscalTransactionInformation,
  FiscalTransactionReferenceId,
  ItemDetails,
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
  UniqueItemId,
  UniqueRequestId,
  UniqueUserId,
  VisibleItemId,
  VisibleUserId,
} from './elements/identifiers.js';
export type {
  Destination,
  ElectronicResource,
  ItemDescription,
  ItemFields,
  ItemOptionalFields,
  ItemReportedReturned,
  Location,
  LocationName,
  LocationNameInstance,
  PhysicalCondition,
  RoutingInformation,
} from './elements/items.js';
export type { NoticeItem, UserNoticeDetails } from './elements/notices.js';
export type {
  MessagingError,
  MessagingErrorElement,
  Problem,
  ProcessingError,
  ProcessingErrorElement,
} from './elements/problems.js';
export type {
  ItemTransaction,
  LoanedItem,
  LoanedItemsCount,
  Pending,
  RequestedItem,
  RequestedItemsCount,
  RequestFields,
  UserReference,
  UserTransaction,
} from './elements/transactions.js';
export type {
  BlockOrTrap,
  NameInformation,
  PersonalNameInformation,
  StructuredPersonalUserName,
  UserAddressInformation,
  UserFields,
  UserOptionalFields,
  UserPrivilege,
  UserPrivilegeFee,
  UserPrivilegeStatus,
} from './elements/users.js';
export type { SchemeValuePair } from './elements/values.js';
export type {
  AgencyCreated,
  AgencyResponse as CreateAgencyResponse,
  AgencyResponse as UpdateAgencyResponse,
  AgencyUpdated,
  CreateAgency,
  LookupAgency,
  LookupAgencyResponse,
  UpdateAgency,
} from './services/agencies.js';
export type {
  CirculationStatusChangeReported,
  CirculationStatusUpdated,
  ReportCirculationStatusChange,
  ReportCirculationStatusChangeResponse,
  UpdateCirculationStatus,
} from './services/circulation-status.js';
export type {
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
} from './services/common.js';
export type {
  CreateUserFiscalTransaction,
  CreateUserFiscalTransactionResponse,
  UserFiscalTransactionCreated,
} from './services/fees.js';
export type {
  CreateItem,
  ItemCreated,
  ItemResponse as CreateItemResponse,
  ItemResponse as UpdateCirculationStatusResponse,
  ItemResponse as UpdateItemResponse,
  ItemUpdated,
  LookupItem,
  LookupItemResponse,
  UpdateItem,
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
  AuthenticateUser,
  CreateUser,
  LookupUser,
  LookupUserResponse,
  SendUserNotice,
  SendUserNoticeResponse,
  UpdateUser,
  UserCreated,
  UserNoticeSent,
  UserResponse as AuthenticateUserResponse,
  UserResponse as CreateUserResponse,
  UserResponse as UpdateUserResponse,
  UserUpdated,
} from './services/users.js';
export type { LookupVersion, LookupVersionResponse } from './services/version.js';
