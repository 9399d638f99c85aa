import { many, one, optional, sequence, versionAttribute } from '../../core/model/index.js';
import { identifier, text } from '../../core/values/index.js';
import { actions, errorTypes, reasonsForMessage } from '../codes/closed.js';
import { ConfirmationHeader, Header, headerOfRequest } from './headers.js';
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

/** Asks another library for a loan or a copy. */
export const IllRequest = sequence(versioned, {
  header: one('header', headerOfRequest),
  bibliographicInfo: one('bibliographicInfo', BibliographicInfo),
  publicationInfo: optional('publicationInfo', PublicationInfo),
  serviceInfo: optional('serviceInfo', ServiceInfo, { oftenEmpty: true }),
  supplierInfo: many('supplierInfo', SupplierInfo),
  requestedDeliveryInfo: many('requestedDeliveryInfo', RequestedDeliveryInfo),
  requestingAgencyInfo: optional('requestingAgencyInfo', RequestingAgencyInfo),
  patronInfo: optional('patronInfo', PatronInfo),
  billingInfo: optional('billingInfo', BillingInfo),
});

/** The supplying library answers, or reports a change. */
export const SupplyingAgencyMessage = sequence(versioned, {
  header: one('header', Header),
  messageInfo: one('messageInfo', MessageInfo),
  statusInfo: one('statusInfo', StatusInfo),
  deliveryInfo: optional('deliveryInfo', DeliveryInfo, { oftenEmpty: true }),
  returnInfo: optional('returnInfo', ReturnInfo),
});

/** The requesting library asks for something more, or reports what it did. */
export const RequestingAgencyMessage = sequence(versioned, {
  header: one('header', Header),
  // ReShare wrapped these two until early 2024.
  action: one('action', actions, { oftenInside: 'activeSection' }),
  note: optional('note', text, { oftenInside: 'activeSection' }),
});

/** Why a message was not accepted. */
export const ErrorData = sequence({
  errorType: one('errorType', errorTypes),
  errorValue: optional('errorValue', text),
});

const confirmation = sequence(versioned, {
  confirmationHeader: one('confirmationHeader', ConfirmationHeader),
});
const inHeader = { oftenInside: 'confirmationHeader' };
const failure = { errorData: optional('errorData', ErrorData, { oftenEmpty: true }) };

/** Says that a request arrived, not that it will be filled. */
export const RequestConfirmation = sequence(confirmation, failure);

/** Says that the supplying library's message arrived. */
export const SupplyingAgencyMessageConfirmation = sequence(
  confirmation,
  { reasonForMessage: optional('reasonForMessage', reasonsForMessage, inHeader) },
  failure,
);

/** Says that the requesting library's message arrived, not that it is agreed to. */
export const RequestingAgencyMessageConfirmation = sequence(
  confirmation,
  { action: optional('action', actions, inHeader) },
  failure,
);
