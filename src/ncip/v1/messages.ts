import type { Ncip1 } from './types.js';

/** The value of each NCIP 1 message, by its element's name. */
export interface Ncip1Messages {
  AcceptItem: Ncip1.AcceptItem;
  AcceptItemResponse: Ncip1.AcceptItemResponse;
  AgencyCreated: Ncip1.AgencyCreated;
  AgencyCreatedResponse: Ncip1.AgencyCreatedResponse;
  AgencyUpdated: Ncip1.AgencyUpdated;
  AgencyUpdatedResponse: Ncip1.AgencyUpdatedResponse;
  AuthenticateUser: Ncip1.AuthenticateUser;
  AuthenticateUserResponse: Ncip1.AuthenticateUserResponse;
  CancelRecallItem: Ncip1.CancelRecallItem;
  CancelRecallItemResponse: Ncip1.CancelRecallItemResponse;
  CancelRequestItem: Ncip1.CancelRequestItem;
  CancelRequestItemResponse: Ncip1.CancelRequestItemResponse;
  CheckInItem: Ncip1.CheckInItem;
  CheckInItemResponse: Ncip1.CheckInItemResponse;
  CheckOutItem: Ncip1.CheckOutItem;
  CheckOutItemResponse: Ncip1.CheckOutItemResponse;
  CirculationStatusChangeReported: Ncip1.CirculationStatusChangeReported;
  CirculationStatusChangeReportedResponse: Ncip1.CirculationStatusChangeReportedResponse;
  CirculationStatusUpdated: Ncip1.CirculationStatusUpdated;
  CirculationStatusUpdatedResponse: Ncip1.CirculationStatusUpdatedResponse;
  CreateAgency: Ncip1.CreateAgency;
  CreateAgencyResponse: Ncip1.CreateAgencyResponse;
  CreateItem: Ncip1.CreateItem;
  CreateItemResponse: Ncip1.CreateItemResponse;
  CreateUser: Ncip1.CreateUser;
  CreateUserResponse: Ncip1.CreateUserResponse;
  CreateUserFiscalTransaction: Ncip1.CreateUserFiscalTransaction;
  CreateUserFiscalTransactionResponse: Ncip1.CreateUserFiscalTransactionResponse;
  ItemCheckedIn: Ncip1.ItemCheckedIn;
  ItemCheckedInResponse: Ncip1.ItemCheckedInResponse;
  ItemCheckedOut: Ncip1.ItemCheckedOut;
  ItemCheckedOutResponse: Ncip1.ItemCheckedOutResponse;
  ItemCreated: Ncip1.ItemCreated;
  ItemCreatedResponse: Ncip1.ItemCreatedResponse;
  ItemRecallCancelled: Ncip1.ItemRecallCancelled;
  ItemRecallCancelledResponse: Ncip1.ItemRecallCancelledResponse;
  ItemRecalled: Ncip1.ItemRecalled;
  ItemRecalledResponse: Ncip1.ItemRecalledResponse;
  ItemReceived: Ncip1.ItemReceived;
  ItemReceivedResponse: Ncip1.ItemReceivedResponse;
  ItemRenewed: Ncip1.ItemRenewed;
  ItemRenewedResponse: Ncip1.ItemRenewedResponse;
  ItemRequestCancelled: Ncip1.ItemRequestCancelled;
  ItemRequestCancelledResponse: Ncip1.ItemRequestCancelledResponse;
  ItemRequestUpdated: Ncip1.ItemRequestUpdated;
  ItemRequestUpdatedResponse: Ncip1.ItemRequestUpdatedResponse;
  ItemRequested: Ncip1.ItemRequested;
  ItemRequestedResponse: Ncip1.ItemRequestedResponse;
  ItemShipped: Ncip1.ItemShipped;
  ItemShippedResponse: Ncip1.ItemShippedResponse;
  ItemUpdated: Ncip1.ItemUpdated;
  ItemUpdatedResponse: Ncip1.ItemUpdatedResponse;
  LookupAgency: Ncip1.LookupAgency;
  LookupAgencyResponse: Ncip1.LookupAgencyResponse;
  LookupItem: Ncip1.LookupItem;
  LookupItemResponse: Ncip1.LookupItemResponse;
  LookupRequest: Ncip1.LookupRequest;
  LookupRequestResponse: Ncip1.LookupRequestResponse;
  LookupUser: Ncip1.LookupUser;
  LookupUserResponse: Ncip1.LookupUserResponse;
  RecallItem: Ncip1.RecallItem;
  RecallItemResponse: Ncip1.RecallItemResponse;
  RenewItem: Ncip1.RenewItem;
  RenewItemResponse: Ncip1.RenewItemResponse;
  ReportCirculationStatusChange: Ncip1.ReportCirculationStatusChange;
  ReportCirculationStatusChangeResponse: Ncip1.ReportCirculationStatusChangeResponse;
  RequestItem: Ncip1.RequestItem;
  RequestItemResponse: Ncip1.RequestItemResponse;
  SendUserNotice: Ncip1.SendUserNotice;
  SendUserNoticeResponse: Ncip1.SendUserNoticeResponse;
  UndoCheckOutItem: Ncip1.UndoCheckOutItem;
  UndoCheckOutItemResponse: Ncip1.UndoCheckOutItemResponse;
  UpdateAgency: Ncip1.UpdateAgency;
  UpdateAgencyResponse: Ncip1.UpdateAgencyResponse;
  UpdateCirculationStatus: Ncip1.UpdateCirculationStatus;
  UpdateCirculationStatusResponse: Ncip1.UpdateCirculationStatusResponse;
  UpdateItem: Ncip1.UpdateItem;
  UpdateItemResponse: Ncip1.UpdateItemResponse;
  UpdateRequestItem: Ncip1.UpdateRequestItem;
  UpdateRequestItemResponse: Ncip1.UpdateRequestItemResponse;
  UpdateUser: Ncip1.UpdateUser;
  UpdateUserResponse: Ncip1.UpdateUserResponse;
  UserCreated: Ncip1.UserCreated;
  UserCreatedResponse: Ncip1.UserCreatedResponse;
  UserFiscalTransactionCreated: Ncip1.UserFiscalTransactionCreated;
  UserFiscalTransactionCreatedResponse: Ncip1.UserFiscalTransactionCreatedResponse;
  UserNoticeSent: Ncip1.UserNoticeSent;
  UserNoticeSentResponse: Ncip1.UserNoticeSentResponse;
  UserUpdated: Ncip1.UserUpdated;
  UserUpdatedResponse: Ncip1.UserUpdatedResponse;
  LookupVersion: Ncip1.LookupVersion;
  LookupVersionResponse: Ncip1.LookupVersionResponse;
}

/** The name of an NCIP 1 message's element. */
export type Ncip1MessageName = keyof Ncip1Messages;

type Initiating<Name> = Name extends `${infer Service}Response` ? Service : never;

/** One of the 45 services. `LookupVersion` is not among them: it has no header and cannot fail. */
export type Ncip1Service = Exclude<Initiating<Ncip1MessageName>, 'LookupVersion'>;

/** The response that belongs to a service. */
export type Ncip1ResponseTo<Service extends Ncip1Service> = Ncip1Messages[`${Service}Response`];
