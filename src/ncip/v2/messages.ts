import type { Ncip2 } from './types.js';

/** The value of each message, by the name of its element. */
export interface Ncip2Messages {
  AcceptItem: Ncip2.AcceptItem;
  AcceptItemResponse: Ncip2.AcceptItemResponse;
  AgencyCreated: Ncip2.AgencyCreated;
  AgencyCreatedResponse: Ncip2.AgencyCreatedResponse;
  AgencyUpdated: Ncip2.AgencyUpdated;
  AgencyUpdatedResponse: Ncip2.AgencyUpdatedResponse;
  CancelRecallItem: Ncip2.CancelRecallItem;
  CancelRecallItemResponse: Ncip2.CancelRecallItemResponse;
  CancelRequestItem: Ncip2.CancelRequestItem;
  CancelRequestItemResponse: Ncip2.CancelRequestItemResponse;
  CheckInItem: Ncip2.CheckInItem;
  CheckInItemResponse: Ncip2.CheckInItemResponse;
  CheckOutItem: Ncip2.CheckOutItem;
  CheckOutItemResponse: Ncip2.CheckOutItemResponse;
  CirculationStatusChangeReported: Ncip2.CirculationStatusChangeReported;
  CirculationStatusChangeReportedResponse: Ncip2.CirculationStatusChangeReportedResponse;
  CirculationStatusUpdated: Ncip2.CirculationStatusUpdated;
  CirculationStatusUpdatedResponse: Ncip2.CirculationStatusUpdatedResponse;
  CreateAgency: Ncip2.CreateAgency;
  CreateAgencyResponse: Ncip2.CreateAgencyResponse;
  CreateItem: Ncip2.CreateItem;
  CreateItemResponse: Ncip2.CreateItemResponse;
  CreateUser: Ncip2.CreateUser;
  CreateUserResponse: Ncip2.CreateUserResponse;
  CreateUserFiscalTransaction: Ncip2.CreateUserFiscalTransaction;
  CreateUserFiscalTransactionResponse: Ncip2.CreateUserFiscalTransactionResponse;
  DeleteItem: Ncip2.DeleteItem;
  DeleteItemResponse: Ncip2.DeleteItemResponse;
  DeleteUser: Ncip2.DeleteUser;
  DeleteUserResponse: Ncip2.DeleteUserResponse;
  ItemCheckedIn: Ncip2.ItemCheckedIn;
  ItemCheckedInResponse: Ncip2.ItemCheckedInResponse;
  ItemCheckedOut: Ncip2.ItemCheckedOut;
  ItemCheckedOutResponse: Ncip2.ItemCheckedOutResponse;
  ItemCreated: Ncip2.ItemCreated;
  ItemCreatedResponse: Ncip2.ItemCreatedResponse;
  ItemRecallCancelled: Ncip2.ItemRecallCancelled;
  ItemRecallCancelledResponse: Ncip2.ItemRecallCancelledResponse;
  ItemRecalled: Ncip2.ItemRecalled;
  ItemRecalledResponse: Ncip2.ItemRecalledResponse;
  ItemReceived: Ncip2.ItemReceived;
  ItemReceivedResponse: Ncip2.ItemReceivedResponse;
  ItemRenewed: Ncip2.ItemRenewed;
  ItemRenewedResponse: Ncip2.ItemRenewedResponse;
  ItemRequestCancelled: Ncip2.ItemRequestCancelled;
  ItemRequestCancelledResponse: Ncip2.ItemRequestCancelledResponse;
  ItemRequestUpdated: Ncip2.ItemRequestUpdated;
  ItemRequestUpdatedResponse: Ncip2.ItemRequestUpdatedResponse;
  ItemRequested: Ncip2.ItemRequested;
  ItemRequestedResponse: Ncip2.ItemRequestedResponse;
  ItemShipped: Ncip2.ItemShipped;
  ItemShippedResponse: Ncip2.ItemShippedResponse;
  ItemUpdated: Ncip2.ItemUpdated;
  ItemUpdatedResponse: Ncip2.ItemUpdatedResponse;
  LookupAgency: Ncip2.LookupAgency;
  LookupAgencyResponse: Ncip2.LookupAgencyResponse;
  LookupItem: Ncip2.LookupItem;
  LookupItemResponse: Ncip2.LookupItemResponse;
  LookupItemSet: Ncip2.LookupItemSet;
  LookupItemSetResponse: Ncip2.LookupItemSetResponse;
  LookupRequest: Ncip2.LookupRequest;
  LookupRequestResponse: Ncip2.LookupRequestResponse;
  LookupUser: Ncip2.LookupUser;
  LookupUserResponse: Ncip2.LookupUserResponse;
  RecallItem: Ncip2.RecallItem;
  RecallItemResponse: Ncip2.RecallItemResponse;
  RenewItem: Ncip2.RenewItem;
  RenewItemResponse: Ncip2.RenewItemResponse;
  ReportCirculationStatusChange: Ncip2.ReportCirculationStatusChange;
  ReportCirculationStatusChangeResponse: Ncip2.ReportCirculationStatusChangeResponse;
  RequestItem: Ncip2.RequestItem;
  RequestItemResponse: Ncip2.RequestItemResponse;
  SendUserNotice: Ncip2.SendUserNotice;
  SendUserNoticeResponse: Ncip2.SendUserNoticeResponse;
  UndoCheckOutItem: Ncip2.UndoCheckOutItem;
  UndoCheckOutItemResponse: Ncip2.UndoCheckOutItemResponse;
  UpdateAgency: Ncip2.UpdateAgency;
  UpdateAgencyResponse: Ncip2.UpdateAgencyResponse;
  UpdateCirculationStatus: Ncip2.UpdateCirculationStatus;
  UpdateCirculationStatusResponse: Ncip2.UpdateCirculationStatusResponse;
  UpdateItem: Ncip2.UpdateItem;
  UpdateItemResponse: Ncip2.UpdateItemResponse;
  UpdateRequestItem: Ncip2.UpdateRequestItem;
  UpdateRequestItemResponse: Ncip2.UpdateRequestItemResponse;
  UpdateUser: Ncip2.UpdateUser;
  UpdateUserResponse: Ncip2.UpdateUserResponse;
  UserCreated: Ncip2.UserCreated;
  UserCreatedResponse: Ncip2.UserCreatedResponse;
  UserFiscalTransactionCreated: Ncip2.UserFiscalTransactionCreated;
  UserFiscalTransactionCreatedResponse: Ncip2.UserFiscalTransactionCreatedResponse;
  UserNoticeSent: Ncip2.UserNoticeSent;
  UserNoticeSentResponse: Ncip2.UserNoticeSentResponse;
  UserUpdated: Ncip2.UserUpdated;
  UserUpdatedResponse: Ncip2.UserUpdatedResponse;
  Problem: Ncip2.ProblemMessage;
  Ext: Ncip2.ExtMessage;
}

/** The name of an NCIP 2 message's element. */
export type Ncip2MessageName = keyof Ncip2Messages;

type Answered<Name> = Name extends `${infer Service}Response` ? Service : never;

/** The name of a service, which is that of the message that begins it. */
export type Ncip2Service = Answered<Ncip2MessageName>;

/** The value of the response to a service. */
export type Ncip2ResponseTo<Service extends Ncip2Service> = Ncip2Messages[`${Service}Response`];
