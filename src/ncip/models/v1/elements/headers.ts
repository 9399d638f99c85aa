import {
  type Model,
  one,
  optional,
  sequence,
  type Value,
  versionAttribute,
} from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';
import { dateTime, SchemeValuePair, secret } from './values.js';

/** What `version` is unless the caller gives another: the address of the DTD. */
export const NCIP1_VERSION = 'http://www.niso.org/ncip/v1_0/imp1/dtd/ncip_v1_0.dtd';

const version = versionAttribute(identifier, NCIP1_VERSION);

const agencyReference = sequence({ uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) });
/** Names an agency in a header. */
export interface AgencyReference extends Value<typeof agencyReference> {}
const AgencyReference: Model<AgencyReference> = agencyReference;

const initiationHeader = sequence({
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
});
/** Who sends a message to whom, and how they prove it. */
export interface InitiationHeader extends Value<typeof initiationHeader> {}
const InitiationHeader: Model<InitiationHeader> = initiationHeader;

const responseHeader = sequence({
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
});
/** Who answers whom. */
export interface ResponseHeader extends Value<typeof responseHeader> {}
const ResponseHeader: Model<ResponseHeader> = responseHeader;

const mandatedAction = sequence({
  /** When the transaction took place. */
  dateEventOccurred: one('DateEventOccurred', dateTime),
});
/** Says that the event has happened already, so that the responder is only to record it. */
export interface MandatedAction extends Value<typeof mandatedAction> {}
const MandatedAction: Model<MandatedAction> = mandatedAction;

const initiation = sequence({
  version,
  initiationHeader: one('InitiationHeader', InitiationHeader),
});
/** How every message that starts a service begins. */
export interface Initiation extends Value<typeof initiation> {}
export const Initiation: Model<Initiation> = initiation;

const update = sequence(Initiation, { mandatedAction: optional('MandatedAction', MandatedAction) });
/** How a message that asks for a change begins. */
export interface Update extends Value<typeof update> {}
export const Update: Model<Update> = update;

const answer = sequence({ version, responseHeader: one('ResponseHeader', ResponseHeader) });
/** How every response begins. */
export interface Answer extends Value<typeof answer> {}
export const Answer: Model<Answer> = answer;
