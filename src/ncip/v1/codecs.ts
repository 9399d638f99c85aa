import { type Codec, defineMessage } from '../../core/codec/index.js';
import type { Model } from '../../core/model/index.js';
import { dcbProfilesOf } from '../dcb/profile.js';
import { ncipMessage, ncipVersionMessage } from '../models/v1/documents.js';
import {
  AgencyCreated,
  AgencyResponse,
  AgencyUpdated,
  CreateAgency,
  LookupAgency,
  LookupAgencyResponse,
  UpdateAgency,
} from '../models/v1/services/agencies.js';
import {
  CirculationStatusChangeReported,
  CirculationStatusUpdated,
  ReportCirculationStatusChange,
  ReportCirculationStatusChangeResponse,
  UpdateCirculationStatus,
} from '../models/v1/services/circulation-status.js';
import { NotificationResponse } from '../models/v1/services/common.js';
import {
  CreateUserFiscalTransaction,
  CreateUserFiscalTransactionResponse,
  UserFiscalTransactionCreated,
} from '../models/v1/services/fees.js';
import {
  CreateItem,
  ItemCreated,
  ItemResponse,
  ItemUpdated,
  LookupItem,
  LookupItemResponse,
  UpdateItem,
} from '../models/v1/services/items.js';
import {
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
} from '../models/v1/services/loans.js';
import {
  CancelRecallItem,
  CancelRecallItemResponse,
  ItemRecallCancelled,
  ItemRecalled,
  RecallItem,
  RecallItemResponse,
} from '../models/v1/services/recalls.js';
import {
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
} from '../models/v1/services/requests.js';
import {
  AcceptItem,
  AcceptItemResponse,
  ItemReceived,
  ItemShipped,
} from '../models/v1/services/shipping.js';
import {
  AuthenticateUser,
  CreateUser,
  LookupUser,
  LookupUserResponse,
  SendUserNotice,
  SendUserNoticeResponse,
  UpdateUser,
  UserCreated,
  UserNoticeSent,
  UserResponse,
  UserUpdated,
} from '../models/v1/services/users.js';
import { LookupVersion, LookupVersionResponse } from '../models/v1/services/version.js';
import type { Ncip1MessageName, Ncip1Messages } from './messages.js';

/** The codec of each NCIP 1 message, by its element's name. */
export type Ncip1Codecs = {
  readonly [Name in Ncip1MessageName]: Codec<`ncip1.${Name}`, Ncip1Messages[Name]>;
};

function message<Name extends string, T>(
  body: Name,
  model: Model<T>,
  document = ncipMessage,
): Codec<`ncip1.${Name}`, T> {
  return defineMessage({
    type: `ncip1.${body}`,
    document,
    body,
    model,
    profiles: dcbProfilesOf(body),
  });
}

/** The codecs of NCIP 1.0 and 1.01, as in `ncip1.AcceptItem.encode(value)`. */
export const ncip1: Ncip1Codecs = {
  AcceptItem: message('AcceptItem', AcceptItem),
  AcceptItemResponse: message('AcceptItemResponse', AcceptItemResponse),
  AgencyCreated: message('AgencyCreated', AgencyCreated),
  AgencyCreatedResponse: message('AgencyCreatedResponse', NotificationResponse),
  AgencyUpdated: message('AgencyUpdated', AgencyUpdated),
  AgencyUpdatedResponse: message('AgencyUpdatedResponse', NotificationResponse),
  AuthenticateUser: message('AuthenticateUser', AuthenticateUser),
  AuthenticateUserResponse: message('AuthenticateUserResponse', UserResponse),
  CancelRecallItem: message('CancelRecallItem', CancelRecallItem),
  CancelRecallItemResponse: message('CancelRecallItemResponse', CancelRecallItemResponse),
  CancelRequestItem: message('CancelRequestItem', CancelRequestItem),
  CancelRequestItemResponse: message('CancelRequestItemResponse', CancelRequestItemResponse),
  CheckInItem: message('CheckInItem', CheckInItem),
  CheckInItemResponse: message('CheckInItemResponse', CheckInItemResponse),
  CheckOutItem: message('CheckOutItem', CheckOutItem),
  CheckOutItemResponse: message('CheckOutItemResponse', CheckOutItemResponse),
  CirculationStatusChangeReported: message(
    'CirculationStatusChangeReported',
    CirculationStatusChangeReported,
  ),
  CirculationStatusChangeReportedResponse: message(
    'CirculationStatusChangeReportedResponse',
    NotificationResponse,
  ),
  CirculationStatusUpdated: message('CirculationStatusUpdated', CirculationStatusUpdated),
  CirculationStatusUpdatedResponse: message(
    'CirculationStatusUpdatedResponse',
    NotificationResponse,
  ),
  CreateAgency: message('CreateAgency', CreateAgency),
  CreateAgencyResponse: message('CreateAgencyResponse', AgencyResponse),
  CreateItem: message('CreateItem', CreateItem),
  CreateItemResponse: message('CreateItemResponse', ItemResponse),
  CreateUser: message('CreateUser', CreateUser),
  CreateUserResponse: message('CreateUserResponse', UserResponse),
  CreateUserFiscalTransaction: message('CreateUserFiscalTransaction', CreateUserFiscalTransaction),
  CreateUserFiscalTransactionResponse: message(
    'CreateUserFiscalTransactionResponse',
    CreateUserFiscalTransactionResponse,
  ),
  ItemCheckedIn: message('ItemCheckedIn', ItemCheckedIn),
  ItemCheckedInResponse: message('ItemCheckedInResponse', NotificationResponse),
  ItemCheckedOut: message('ItemCheckedOut', ItemCheckedOut),
  ItemCheckedOutResponse: message('ItemCheckedOutResponse', NotificationResponse),
  ItemCreated: message('ItemCreated', ItemCreated),
  ItemCreatedResponse: message('ItemCreatedResponse', NotificationResponse),
  ItemRecallCancelled: message('ItemRecallCancelled', ItemRecallCancelled),
  ItemRecallCancelledResponse: message('ItemRecallCancelledResponse', NotificationResponse),
  ItemRecalled: message('ItemRecalled', ItemRecalled),
  ItemRecalledResponse: message('ItemRecalledResponse', NotificationResponse),
  ItemReceived: message('ItemReceived', ItemReceived),
  ItemReceivedResponse: message('ItemReceivedResponse', NotificationResponse),
  ItemRenewed: message('ItemRenewed', ItemRenewed),
  ItemRenewedResponse: message('ItemRenewedResponse', NotificationResponse),
  ItemRequestCancelled: message('ItemRequestCancelled', ItemRequestCancelled),
  ItemRequestCancelledResponse: message('ItemRequestCancelledResponse', NotificationResponse),
  ItemRequestUpdated: message('ItemRequestUpdated', ItemRequestUpdated),
  ItemRequestUpdatedResponse: message('ItemRequestUpdatedResponse', NotificationResponse),
  ItemRequested: message('ItemRequested', ItemRequested),
  ItemRequestedResponse: message('ItemRequestedResponse', NotificationResponse),
  ItemShipped: message('ItemShipped', ItemShipped),
  ItemShippedResponse: message('ItemShippedResponse', NotificationResponse),
  ItemUpdated: message('ItemUpdated', ItemUpdated),
  ItemUpdatedResponse: message('ItemUpdatedResponse', NotificationResponse),
  LookupAgency: message('LookupAgency', LookupAgency),
  LookupAgencyResponse: message('LookupAgencyResponse', LookupAgencyResponse),
  LookupItem: message('LookupItem', LookupItem),
  LookupItemResponse: message('LookupItemResponse', LookupItemResponse),
  LookupRequest: message('LookupRequest', LookupRequest),
  LookupRequestResponse: message('LookupRequestResponse', LookupRequestResponse),
  LookupUser: message('LookupUser', LookupUser),
  LookupUserResponse: message('LookupUserResponse', LookupUserResponse),
  RecallItem: message('RecallItem', RecallItem),
  RecallItemResponse: message('RecallItemResponse', RecallItemResponse),
  RenewItem: message('RenewItem', RenewItem),
  RenewItemResponse: message('RenewItemResponse', RenewItemResponse),
  ReportCirculationStatusChange: message(
    'ReportCirculationStatusChange',
    ReportCirculationStatusChange,
  ),
  ReportCirculationStatusChangeResponse: message(
    'ReportCirculationStatusChangeResponse',
    ReportCirculationStatusChangeResponse,
  ),
  RequestItem: message('RequestItem', RequestItem),
  RequestItemResponse: message('RequestItemResponse', RequestItemResponse),
  SendUserNotice: message('SendUserNotice', SendUserNotice),
  SendUserNoticeResponse: message('SendUserNoticeResponse', SendUserNoticeResponse),
  UndoCheckOutItem: message('UndoCheckOutItem', UndoCheckOutItem),
  UndoCheckOutItemResponse: message('UndoCheckOutItemResponse', UndoCheckOutItemResponse),
  UpdateAgency: message('UpdateAgency', UpdateAgency),
  UpdateAgencyResponse: message('UpdateAgencyResponse', AgencyResponse),
  UpdateCirculationStatus: message('UpdateCirculationStatus', UpdateCirculationStatus),
  UpdateCirculationStatusResponse: message('UpdateCirculationStatusResponse', ItemResponse),
  UpdateItem: message('UpdateItem', UpdateItem),
  UpdateItemResponse: message('UpdateItemResponse', ItemResponse),
  UpdateRequestItem: message('UpdateRequestItem', UpdateRequestItem),
  UpdateRequestItemResponse: message('UpdateRequestItemResponse', UpdateRequestItemResponse),
  UpdateUser: message('UpdateUser', UpdateUser),
  UpdateUserResponse: message('UpdateUserResponse', UserResponse),
  UserCreated: message('UserCreated', UserCreated),
  UserCreatedResponse: message('UserCreatedResponse', NotificationResponse),
  UserFiscalTransactionCreated: message(
    'UserFiscalTransactionCreated',
    UserFiscalTransactionCreated,
  ),
  UserFiscalTransactionCreatedResponse: message(
    'UserFiscalTransactionCreatedResponse',
    NotificationResponse,
  ),
  UserNoticeSent: message('UserNoticeSent', UserNoticeSent),
  UserNoticeSentResponse: message('UserNoticeSentResponse', NotificationResponse),
  UserUpdated: message('UserUpdated', UserUpdated),
  UserUpdatedResponse: message('UserUpdatedResponse', NotificationResponse),
  LookupVersion: message('LookupVersion', LookupVersion, ncipVersionMessage),
  LookupVersionResponse: message(
    'LookupVersionResponse',
    LookupVersionResponse,
    ncipVersionMessage,
  ),
};

export type Ncip1Codec = Ncip1Codecs[Ncip1MessageName];

export const ncip1Codecs: readonly Ncip1Codec[] = Object.values(ncip1);
