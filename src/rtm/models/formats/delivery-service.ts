import {
  choice,
  foreignElement,
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  ownText,
  sequence,
  type Value,
} from '../../../core/model/index.js';
import { dateTime, decimal, identifier, secret, text, uri } from '../../../core/values/index.js';
import { rightsTypes, serviceRequestTypes } from '../../codes/requests.js';
import { CodeOrIdentifier } from './code-or-identifier.js';
import { untyped } from './untyped.js';

const requestRequirements = sequence({
  serviceRequestType: one('serviceRequestType', serviceRequestTypes),
  needBeforeDateTime: optional('needBeforeDateTime', dateTime),
  requestedMaterialFormat: optional('requestedMaterialFormat', CodeOrIdentifier),
  requestedMaterialLanguage: optional('requestedMaterialLanguage', identifier),
  requestedEdition: optional('requestedEdition', text),
  reasonForRequest: optional('reasonForRequest', text),
  /** For the requester's own use. */
  userNote: optional('userNote', text),
});
/** One service that is asked for, and the requester's wishes for it. */
export interface RequestRequirements extends Value<typeof requestRequirements> {}
const RequestRequirements: Model<RequestRequirements> = requestRequirements;

const rights = sequence({
  rightsInformationType: one('rightsInformationType', rightsTypes),
  rightsInformationDetail: one('rightsInformationDetail', text),
  rightsAccordedBy: optional('rightsAccordedBy', text),
  dateTimeRightsCommence: optional('dateTimeRightsCommence', dateTime),
  dateTimeRightsEnd: optional('dateTimeRightsEnd', dateTime),
});
/** Something that the requester may do with the resource, such as a copyright clearance. */
export interface Rights extends Value<typeof rights> {}
const Rights: Model<Rights> = rights;

const rightsInformation = choice({ rights: one('rights', Rights) }, { xml: foreignElement() });
/** A right in the profile's own form, or in another language such as XACML. */
export type RightsInformation = Value<typeof rightsInformation>;
const RightsInformation: Model<RightsInformation> = rightsInformation;

const authoriser = {
  authorisationInstitution: one('authorisationInstitution', text),
  /** It can be a session cookie or a signature, so no issue shows it. */
  authorisationDetail: optional('authorisationDetail', secret),
  authorisationAccount: optional('authorisationAccount', identifier),
};
const expiry = { dateTimeAuthorisationExpires: one('dateTimeAuthorisationExpires', dateTime) };
const methods = { paymentMethod: oneOrMore('paymentMethod', CodeOrIdentifier) };

const paymentInformation = choice(
  {
    paymentAuthorisation: one(
      'paymentAuthorisation',
      sequence(authoriser, { authorisationLimit: optional('authorisationLimit', text) }, expiry),
    ),
  },
  {
    selfPayment: one(
      'selfPayment',
      sequence(methods, { maximumAmount: one('maximumAmount', text) }),
    ),
  },
);
/** Who pays: an institution or the requester. Amounts are free text, as `50 EUR`. */
export type PaymentInformation = Value<typeof paymentInformation>;
const PaymentInformation: Model<PaymentInformation> = paymentInformation;

const amount = sequence({
  /** A code of ISO 4217, though the schema types it as a URI. */
  currency: optionalAttribute('Currency', uri),
  value: ownText(decimal),
});
/** A sum of money in `rtm_svc-200908`. */
export interface Amount extends Value<typeof amount> {}
const Amount: Model<Amount> = amount;

const paymentInformation200908 = choice(
  {
    paymentAuthorisation: one(
      'paymentAuthorisation',
      sequence(authoriser, { authorisationLimit: optional('authorisationLimit', Amount) }, expiry),
    ),
  },
  {
    selfPayment: one(
      'selfPayment',
      sequence(methods, { maximumAmount: one('maximumAmount', Amount) }),
    ),
  },
);
/** Who pays: an institution or the requester. */
export type PaymentInformation200908 = Value<typeof paymentInformation200908>;
const PaymentInformation200908: Model<PaymentInformation200908> = paymentInformation200908;

const request = {
  dateOfRequest: one('dateOfRequest', dateTime),
  requestIdentifier: optional('requestIdentifier', identifier),
  requestRequirements: oneOrMore('requestRequirements', RequestRequirements),
};
const permissions = { rightsInformation: many('rightsInformation', RightsInformation) };

const service = sequence(
  request,
  { paymentInformation: one('paymentInformation', PaymentInformation) },
  permissions,
);
/** What is to be done, and who pays: the format `rtm_svc`. */
export interface ResourceDeliveryService extends Value<typeof service> {}
export const ResourceDeliveryService: Model<ResourceDeliveryService> = untyped(service);

const service200908 = sequence(
  request,
  { paymentInformation: one('paymentInformation', PaymentInformation200908) },
  permissions,
);
/** What is to be done, and who pays: the format `rtm_svc-200908`. */
export interface ResourceDeliveryService200908 extends Value<typeof service200908> {}
export const ResourceDeliveryService200908: Model<ResourceDeliveryService200908> = service200908;
