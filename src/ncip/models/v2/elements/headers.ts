import { one, optional, sequence } from '../../../../core/model/index.js';
import { dateTime, secret } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** An agency in some role, as in `FromAgencyId`. */
export const AgencyReference = sequence({ agencyId: one('AgencyId', SchemeValuePair) }, Extensible);

/** Who sends a message, and to whom. */
export const InitiationHeader = sequence(
  {
    fromSystemId: optional('FromSystemId', SchemeValuePair),
    /** Proves the sending system. A responder may demand it. */
    fromSystemAuthentication: optional('FromSystemAuthentication', secret),
    /** The agency in whose name the message is sent. */
    fromAgencyId: one('FromAgencyId', AgencyReference),
    /** Proves the sending agency. A responder may demand it. */
    fromAgencyAuthentication: optional('FromAgencyAuthentication', secret),
    onBehalfOfAgency: optional('OnBehalfOfAgency', AgencyReference),
    toSystemId: optional('ToSystemId', SchemeValuePair),
    /** The agency that the message is for. */
    toAgencyId: one('ToAgencyId', AgencyReference),
    applicationProfileType: optional('ApplicationProfileType', SchemeValuePair),
  },
  Extensible,
);

/** Who answers, and to whom. */
export const ResponseHeader = sequence(
  {
    fromSystemId: optional('FromSystemId', SchemeValuePair),
    /** Proves the sending system. A responder may demand it. */
    fromSystemAuthentication: optional('FromSystemAuthentication', secret),
    /** The agency in whose name the message is sent. */
    fromAgencyId: one('FromAgencyId', AgencyReference),
    /** Proves the sending agency. A responder may demand it. */
    fromAgencyAuthentication: optional('FromAgencyAuthentication', secret),
    toSystemId: optional('ToSystemId', SchemeValuePair),
    /** The agency that the message is for. */
    toAgencyId: one('ToAgencyId', AgencyReference),
  },
  Extensible,
);

/** Says that the action has happened already, so that it is to be recorded, not judged. */
export const MandatedAction = sequence(
  {
    /** When the transaction took place. */
    dateEventOccurred: one('DateEventOccurred', dateTime),
  },
  Extensible,
);
