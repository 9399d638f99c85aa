import {
  choice,
  foreignElement,
  many,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  ownText,
  sequence,
} from '../../../core/model/index.js';
import { dateTime, decimal, identifier, secret, text, uri } from '../../../core/values/index.js';
import { rightsTypes, serviceRequestTypes } from '../../codes/requests.js';
import { CodeOrIdentifier } from './code-or-identifier.js';
import { untyped } from './untyped.js';

/** A wish that cannot be read is set aside. A service that cannot be read must not be. */
const lenient = { lenient: true };

/** One service that is asked for, and the requester's wishes for it. */
export const RequestRequirements = sequence({
  /** A loan, a copy, access or a look-up. */
  serviceRequestType: one('serviceRequestType', serviceRequestTypes),
  /** The latest time at which it is of use. */
  needBeforeDateTime: optional('needBeforeDateTime', dateTime, lenient),
  /** The form that is preferred, where there are several. */
  requestedMaterialFormat: optional('requestedMaterialFormat', CodeOrIdentifier, lenient),
  /** The language that is preferred, best as a code of ISO 639-2. */
  requestedMaterialLanguage: optional('requestedMaterialLanguage', identifier, lenient),
  /** The edition that is preferred. */
  requestedEdition: optional('requestedEdition', text, lenient),
  /** What it is needed for, so that the supplier can offer something else. */
  reasonForRequest: optional('reasonForRequest', text, lenient),
  /** For the requester's own use. */
  userNote: optional('userNote', text, lenient),
});

/** Something that the requester may do with the resource, such as a copyright clearance. */
export const Rights = sequence({
  /** What may be done. */
  rightsInformationType: one('rightsInformationType', rightsTypes),
  /** The terms, such as a clearance code or a copyright declaration. */
  rightsInformationDetail: one('rightsInformationDetail', text),
  /** Who holds or gave the right. */
  rightsAccordedBy: optional('rightsAccordedBy', text),
  /** When the right begins. */
  dateTimeRightsCommence: optional('dateTimeRightsCommence', dateTime),
  /** When it ends. */
  dateTimeRightsEnd: optional('dateTimeRightsEnd', dateTime),
});

/** A right in the profile's own form, or in another language such as XACML. */
export const RightsInformation = choice(
  { rights: one('rights', Rights) },
  { xml: foreignElement() },
);

const authoriser = {
  /** Who guarantees the costs, or has paid them already. */
  authorisationInstitution: one('authorisationInstitution', text),
  /** It can be a session cookie or a signature, so no issue shows it. */
  authorisationDetail: optional('authorisationDetail', secret),
  /** The account that is to be charged. */
  authorisationAccount: optional('authorisationAccount', identifier),
};
const expiry = {
  /** When the guarantee runs out. */
  dateTimeAuthorisationExpires: one('dateTimeAuthorisationExpires', dateTime),
};
const methods = {
  /** The ways in which the requester can pay. */
  paymentMethod: oneOrMore('paymentMethod', CodeOrIdentifier),
};

/** Who pays: an institution or the requester. Amounts are free text, as `50 EUR`. */
export const PaymentInformation = choice(
  {
    /** An institution pays. */
    paymentAuthorisation: one(
      'paymentAuthorisation',
      sequence(
        authoriser,
        {
          /** The most that may be spent. Zero says that no charge is expected. */
          authorisationLimit: optional('authorisationLimit', text, lenient),
        },
        expiry,
      ),
    ),
  },
  {
    /** The requester pays. */
    selfPayment: one(
      'selfPayment',
      sequence(methods, {
        /** The most that the requester will pay. Zero says that no charge is expected. */
        maximumAmount: one('maximumAmount', text),
      }),
    ),
  },
);

/** A sum of money in `rtm_svc-200908`. */
export const Amount = sequence({
  /** A code of ISO 4217, though the schema types it as a URI. */
  currency: optionalAttribute('Currency', uri),
  value: ownText(decimal),
});

/** Who pays: an institution or the requester. */
export const PaymentInformation200908 = choice(
  {
    /** An institution pays. */
    paymentAuthorisation: one(
      'paymentAuthorisation',
      sequence(
        authoriser,
        {
          /** The most that may be spent. Zero says that no charge is expected. */
          authorisationLimit: optional('authorisationLimit', Amount, lenient),
        },
        expiry,
      ),
    ),
  },
  {
    /** The requester pays. */
    selfPayment: one(
      'selfPayment',
      sequence(methods, {
        /** The most that the requester will pay. Zero says that no charge is expected. */
        maximumAmount: one('maximumAmount', Amount),
      }),
    ),
  },
);

const request = {
  /** When the request was made. */
  dateOfRequest: one('dateOfRequest', dateTime),
  /** The requester's lasting name for the request. */
  requestIdentifier: optional('requestIdentifier', identifier, lenient),
  /** One for each service that is asked for. */
  requestRequirements: oneOrMore('requestRequirements', RequestRequirements),
};
const permissions = {
  /** The rights that the requester has been given. */
  rightsInformation: many('rightsInformation', RightsInformation, lenient),
};

const service = sequence(
  request,
  { paymentInformation: one('paymentInformation', PaymentInformation) },
  permissions,
);

/** What is to be done, and who pays: the format `rtm_svc`. */
export const ResourceDeliveryService = untyped(service);

/** What is to be done, and who pays: the format `rtm_svc-200908`. */
export const ResourceDeliveryService200908 = sequence(
  request,
  { paymentInformation: one('paymentInformation', PaymentInformation200908) },
  permissions,
);
