import { one, optional, sequence, versionAttribute } from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';
import { dateTime, SchemeValuePair, secret } from './values.js';

/** What `version` is unless the caller gives another: the address of the DTD. */
export const NCIP1_VERSION = 'http://www.niso.org/ncip/v1_0/imp1/dtd/ncip_v1_0.dtd';

const version = versionAttribute(identifier, NCIP1_VERSION);

/** Names an agency in a header. */
export const AgencyReference = sequence({ uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) });

/** Who sends a message to whom, and how they prove it. */
export const InitiationHeader = sequence({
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

/** Who answers whom. */
export const ResponseHeader = sequence({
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

/** Says that the event has happened already, so that the responder is only to record it. */
export const MandatedAction = sequence({
  /** When the transaction took place. */
  dateEventOccurred: one('DateEventOccurred', dateTime),
});

/** How every message that starts a service begins. */
export const Initiation = sequence({
  version,
  initiationHeader: one('InitiationHeader', InitiationHeader),
});

/** How a message that asks for a change begins. */
export const Update = sequence(Initiation, {
  mandatedAction: optional('MandatedAction', MandatedAction),
});

/** How every response begins. */
export const Answer = sequence({ version, responseHeader: one('ResponseHeader', ResponseHeader) });
