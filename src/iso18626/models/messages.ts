import {
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
  versionAttribute,
} from '../../core/model/index.js';
import { identifier, text } from '../../core/values/index.js';
import { actions, errorTypes, reasonsForMessage } from '../codes/closed.js';
import { ConfirmationHeader, Header, RequestHeader } from './headers.js';
import {
  BibliographicInfo,
  BillingInfo,
  PatronInfo,
  PublicationInfo,
  RequestedDeliveryInfo,
  RequestingAgencyInfo,
  ServiceInfo,
  SupplierInfo,
} from './request.js';
import { DeliveryInfo, MessageInfo, ReturnInfo, StatusInfo } from './supply.js';

const versioned = {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. */
  version: versionAttribute(identifier, '1.2', { qualified: 'element' }),
};

const illRequest = sequence(versioned, {
  header: one('header', RequestHeader),
  bibliographicInfo: one('bibliographicInfo', BibliographicInfo),
  publicationInfo: optional('publicationInfo', PublicationInfo),
  serviceInfo: optional('serviceInfo', ServiceInfo),
  supplierInfo: many('supplierInfo', SupplierInfo),
  requestedDeliveryInfo: many('requestedDeliveryInfo', RequestedDeliveryInfo),
  requestingAgencyInfo: optional('requestingAgencyInfo', RequestingAgencyInfo),
  patronInfo: optional('patronInfo', PatronInfo),
  billingInfo: optional('billingInfo', BillingInfo),
});
/** Asks another library for a loan or a copy. */
export interface IllRequest extends Value<typeof illRequest> {}
export const IllRequest: Model<IllRequest> = illRequest;

const supplyingAgencyMessage = sequence(versioned, {
  header: one('header', Header),
  messageInfo: one('messageInfo', MessageInfo),
  statusInfo: one('statusInfo', StatusInfo),
  deliveryInfo: optional('deliveryInfo', DeliveryInfo, { oftenEmpty: true }),
  returnInfo: optional('returnInfo', ReturnInfo),
});
/** The supplying library answers, or reports a change. */
export interface SupplyingAgencyMessage extends Value<typeof supplyingAgencyMessage> {}
export const SupplyingAgencyMessage: Model<SupplyingAgencyMessage> = supplyingAgencyMessage;

const requestingAgencyMessage = sequence(versioned, {
  header: one('header', Header),
  // ReShare wrapped these two until early 2024.
  action: one('action', actions, { oftenInside: 'activeSection' }),
  note: optional('note', text, { oftenInside: 'activeSection' }),
});
/** The requesting library asks for something more, or reports what it did. */
export interface RequestingAgencyMessage extends Value<typeof requestingAgencyMessage> {}
export const RequestingAgencyMessage: Model<RequestingAgencyMessage> = requestingAgencyMessage;

const errorData = sequence({
  errorType: one('errorType', errorTypes),
  errorValue: optional('errorValue', text),
});
/** Why a message was not accepted. */
export interface ErrorData extends Value<typeof errorData> {}
const ErrorData: Model<ErrorData> = errorData;

const confirmation = sequence(versioned, {
  confirmationHeader: one('confirmationHeader', ConfirmationHeader),
});
const inHeader = { oftenInside: 'confirmationHeader' };
const failure = { errorData: optional('errorData', ErrorData, { oftenEmpty: true }) };

const requestConfirmation = sequence(confirmation, failure);
/** Says that a request arrived, not that it will be filled. */
export interface RequestConfirmation extends Value<typeof requestConfirmation> {}
export const RequestConfirmation: Model<RequestConfirmation> = requestConfirmation;

const supplierConfirmation = sequence(
  confirmation,
  { reasonForMessage: optional('reasonForMessage', reasonsForMessage, inHeader) },
  failure,
);
/** Says that the supplying library's message arrived. */
export interface SupplyingAgencyMessageConfirmation extends Value<typeof supplierConfirmation> {}
export const SupplyingAgencyMessageConfirmation: Model<SupplyingAgencyMessageConfirmation> =
  supplierConfirmation;

const requesterConfirmation = sequence(
  confirmation,
  { action: optional('action', actions, inHeader) },
  failure,
);
/** Says that the requesting library's message arrived, not that it is agreed to. */
export interface RequestingAgencyMessageConfirmation extends Value<typeof requesterConfirmation> {}
export const RequestingAgencyMessageConfirmation: Model<RequestingAgencyMessageConfirmation> =
  requesterConfirmation;
