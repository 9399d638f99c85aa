import { type Codec, defineMessage } from '../../core/codec/index.js';
import type { Model } from '../../core/model/index.js';
import { document } from '../models/v2/document.js';
import * as agencies from '../models/v2/services/agencies.js';
import * as circulationStatus from '../models/v2/services/circulation-status.js';
import {
  ExtMessage,
  NotificationResponse,
  ProblemMessage,
} from '../models/v2/services/envelope.js';
import * as fees from '../models/v2/services/fees.js';
import * as items from '../models/v2/services/items.js';
import * as loans from '../models/v2/services/loans.js';
import * as notices from '../models/v2/services/notices.js';
import * as recalls from '../models/v2/services/recalls.js';
import * as requests from '../models/v2/services/requests.js';
import * as shipping from '../models/v2/services/shipping.js';
import * as users from '../models/v2/services/users.js';
import { ElementCodecs } from './element-codecs.js';
import { extRule } from './ext-rule.js';
import type { Ncip2MessageName, Ncip2Messages } from './messages.js';

/** The codec of each message, by the name of its element. */
export type Ncip2Codecs = {
  readonly [Name in Ncip2MessageName]: Codec<`ncip2.${Name}`, Ncip2Messages[Name]>;
};

export type Ncip2Codec = Ncip2Codecs[Ncip2MessageName];

/** NCIP's own elements, as they stand in an `Ext`. */
export const elementCodecs: ElementCodecs = new ElementCodecs(() =>
  ncip2Codecs.map((codec) => codec['~definition'].model),
);

function message<Name extends string, T>(body: Name, model: Model<T>): Codec<`ncip2.${Name}`, T> {
  const rules = [extRule(elementCodecs, body === 'Ext')];
  return defineMessage({ type: `ncip2.${body}`, document, body, model, rules });
}

/** The codecs of NCIP 2, as in `ncip2.AcceptItem.encode(…)`. */
export const ncip2: Ncip2Codecs = {
  AcceptItem: message('AcceptItem', shipping.AcceptItem),
  AcceptItemResponse: message('AcceptItemResponse', shipping.AcceptItemResponse),
  AgencyCreated: message('AgencyCreated', agencies.AgencyCreated),
  AgencyCreatedResponse: message('AgencyCreatedResponse', NotificationResponse),
  AgencyUpdated: message('AgencyUpdated', agencies.AgencyUpdated),
  AgencyUpdatedResponse: message('AgencyUpdatedResponse', NotificationResponse),
  CancelRecallItem: message('CancelRecallItem', recalls.CancelRecallItem),
  CancelRecallItemResponse: message('CancelRecallItemResponse', recalls.CancelRecallItemResponse),
  CancelRequestItem: message('CancelRequestItem', requests.CancelRequestItem),
  CancelRequestItemResponse: message(
    'CancelRequestItemResponse',
    requests.CancelRequestItemResponse,
  ),
  CheckInItem: message('CheckInItem', loans.CheckInItem),
  CheckInItemResponse: message('CheckInItemResponse', loans.CheckInItemResponse),
  CheckOutItem: message('CheckOutItem', loans.CheckOutItem),
  CheckOutItemResponse: message('CheckOutItemResponse', loans.CheckOutItemResponse),
  CirculationStatusChangeReported: message(
    'CirculationStatusChangeReported',
    circulationStatus.CirculationStatusChangeReported,
  ),
  CirculationStatusChangeReportedResponse: message(
    'CirculationStatusChangeReportedResponse',
    NotificationResponse,
  ),
  CirculationStatusUpdated: message(
    'CirculationStatusUpdated',
    circulationStatus.CirculationStatusUpdated,
  ),
  CirculationStatusUpdatedResponse: message(
    'CirculationStatusUpdatedResponse',
    NotificationResponse,
  ),
  CreateAgency: message('CreateAgency', agencies.CreateAgency),
  CreateAgencyResponse: message('CreateAgencyResponse', agencies.CreateAgencyResponse),
  CreateItem: message('CreateItem', items.CreateItem),
  CreateItemResponse: message('CreateItemResponse', items.CreateItemResponse),
  CreateUser: message('CreateUser', users.CreateUser),
  CreateUserResponse: message('CreateUserResponse', users.CreateUserResponse),
  CreateUserFiscalTransaction: message(
    'CreateUserFiscalTransaction',
    fees.CreateUserFiscalTransaction,
  ),
  CreateUserFiscalTransactionResponse: message(
    'CreateUserFiscalTransactionResponse',
    fees.CreateUserFiscalTransactionResponse,
  ),
  DeleteItem: message('DeleteItem', items.DeleteItem),
  DeleteItemResponse: message('DeleteItemResponse', items.DeleteItemResponse),
  DeleteUser: message('DeleteUser', users.DeleteUser),
  DeleteUserResponse: message('DeleteUserResponse', users.DeleteUserResponse),
  ItemCheckedIn: message('ItemCheckedIn', loans.ItemCheckedIn),
  ItemCheckedInResponse: message('ItemCheckedInResponse', NotificationResponse),
  ItemCheckedOut: message('ItemCheckedOut', loans.ItemCheckedOut),
  ItemCheckedOutResponse: message('ItemCheckedOutResponse', NotificationResponse),
  ItemCreated: message('ItemCreated', items.ItemCreated),
  ItemCreatedResponse: message('ItemCreatedResponse', NotificationResponse),
  ItemRecallCancelled: message('ItemRecallCancelled', recalls.ItemRecallCancelled),
  ItemRecallCancelledResponse: message('ItemRecallCancelledResponse', NotificationResponse),
  ItemRecalled: message('ItemRecalled', recalls.ItemRecalled),
  ItemRecalledResponse: message('ItemRecalledResponse', NotificationResponse),
  ItemReceived: message('ItemReceived', shipping.ItemReceived),
  ItemReceivedResponse: message('ItemReceivedResponse', NotificationResponse),
  ItemRenewed: message('ItemRenewed', loans.ItemRenewed),
  ItemRenewedResponse: message('ItemRenewedResponse', NotificationResponse),
  ItemRequestCancelled: message('ItemRequestCancelled', requests.ItemRequestCancelled),
  ItemRequestCancelledResponse: message('ItemRequestCancelledResponse', NotificationResponse),
  ItemRequestUpdated: message('ItemRequestUpdated', requests.ItemRequestUpdated),
  ItemRequestUpdatedResponse: message('ItemRequestUpdatedResponse', NotificationResponse),
  ItemRequested: message('ItemRequested', requests.ItemRequested),
  ItemRequestedResponse: message('ItemRequestedResponse', NotificationResponse),
  ItemShipped: message('ItemShipped', shipping.ItemShipped),
  ItemShippedResponse: message('ItemShippedResponse', NotificationResponse),
  ItemUpdated: message('ItemUpdated', items.ItemUpdated),
  ItemUpdatedResponse: message('ItemUpdatedResponse', NotificationResponse),
  LookupAgency: message('LookupAgency', agencies.LookupAgency),
  LookupAgencyResponse: message('LookupAgencyResponse', agencies.LookupAgencyResponse),
  LookupItem: message('LookupItem', items.LookupItem),
  LookupItemResponse: message('LookupItemResponse', items.LookupItemResponse),
  LookupItemSet: message('LookupItemSet', items.LookupItemSet),
  LookupItemSetResponse: message('LookupItemSetResponse', items.LookupItemSetResponse),
  LookupRequest: message('LookupRequest', requests.LookupRequest),
  LookupRequestResponse: message('LookupRequestResponse', requests.LookupRequestResponse),
  LookupUser: message('LookupUser', users.LookupUser),
  LookupUserResponse: message('LookupUserResponse', users.LookupUserResponse),
  RecallItem: message('RecallItem', recalls.RecallItem),
  RecallItemResponse: message('RecallItemResponse', recalls.RecallItemResponse),
  RenewItem: message('RenewItem', loans.RenewItem),
  RenewItemResponse: message('RenewItemResponse', loans.RenewItemResponse),
  ReportCirculationStatusChange: message(
    'ReportCirculationStatusChange',
    circulationStatus.ReportCirculationStatusChange,
  ),
  ReportCirculationStatusChangeResponse: message(
    'ReportCirculationStatusChangeResponse',
    circulationStatus.ReportCirculationStatusChangeResponse,
  ),
  RequestItem: message('RequestItem', requests.RequestItem),
  RequestItemResponse: message('RequestItemResponse', requests.RequestItemResponse),
  SendUserNotice: message('SendUserNotice', notices.SendUserNotice),
  SendUserNoticeResponse: message('SendUserNoticeResponse', notices.SendUserNoticeResponse),
  UndoCheckOutItem: message('UndoCheckOutItem', loans.UndoCheckOutItem),
  UndoCheckOutItemResponse: message('UndoCheckOutItemResponse', loans.UndoCheckOutItemResponse),
  UpdateAgency: message('UpdateAgency', agencies.UpdateAgency),
  UpdateAgencyResponse: message('UpdateAgencyResponse', agencies.UpdateAgencyResponse),
  UpdateCirculationStatus: message(
    'UpdateCirculationStatus',
    circulationStatus.UpdateCirculationStatus,
  ),
  UpdateCirculationStatusResponse: message(
    'UpdateCirculationStatusResponse',
    circulationStatus.UpdateCirculationStatusResponse,
  ),
  UpdateItem: message('UpdateItem', items.UpdateItem),
  UpdateItemResponse: message('UpdateItemResponse', items.UpdateItemResponse),
  UpdateRequestItem: message('UpdateRequestItem', requests.UpdateRequestItem),
  UpdateRequestItemResponse: message(
    'UpdateRequestItemResponse',
    requests.UpdateRequestItemResponse,
  ),
  UpdateUser: message('UpdateUser', users.UpdateUser),
  UpdateUserResponse: message('UpdateUserResponse', users.UpdateUserResponse),
  UserCreated: message('UserCreated', users.UserCreated),
  UserCreatedResponse: message('UserCreatedResponse', NotificationResponse),
  UserFiscalTransactionCreated: message(
    'UserFiscalTransactionCreated',
    fees.UserFiscalTransactionCreated,
  ),
  UserFiscalTransactionCreatedResponse: message(
    'UserFiscalTransactionCreatedResponse',
    NotificationResponse,
  ),
  UserNoticeSent: message('UserNoticeSent', notices.UserNoticeSent),
  UserNoticeSentResponse: message('UserNoticeSentResponse', NotificationResponse),
  UserUpdated: message('UserUpdated', users.UserUpdated),
  UserUpdatedResponse: message('UserUpdatedResponse', NotificationResponse),
  Problem: defineMessage({ type: 'ncip2.Problem', document, model: ProblemMessage }),
  Ext: message('Ext', ExtMessage),
};

export const ncip2Codecs: readonly Ncip2Codec[] = Object.values(ncip2);
