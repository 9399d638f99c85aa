import { type Model, one, optional, sequence, type Value } from '../../../../core/model/index.js';
import { dateTime, secret } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const agencyReference = sequence({ agencyId: one('AgencyId', SchemeValuePair) }, Extensible);
/** An agency in some role, as in `FromAgencyId`. */
export interface AgencyReference extends Value<typeof agencyReference> {}
const AgencyReference: Model<AgencyReference> = agencyReference;

const initiationHeader = sequence(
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
/** Who sends a message, and to whom. */
export interface InitiationHeader extends Value<typeof initiationHeader> {}
export const InitiationHeader: Model<InitiationHeader> = initiationHeader;

const responseHeader = sequence(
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
/** Who answers, and to whom. */
export interface ResponseHeader extends Value<typeof responseHeader> {}
export const ResponseHeader: Model<ResponseHeader> = responseHeader;

const mandatedAction = sequence(
  {
    /** When the transaction took place. */
    dateEventOccurred: one('DateEventOccurred', dateTime),
  },
  Extensible,
);
/** Says that the action has happened already, so that it is to be recorded, not judged. */
export interface MandatedAction extends Value<typeof mandatedAction> {}
export const MandatedAction: Model<MandatedAction> = mandatedAction;
