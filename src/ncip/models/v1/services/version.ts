import {
  type Model,
  many,
  one,
  oneOrMore,
  sequence,
  type Value,
  versionAttribute,
} from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';
import type { AgencyReference } from '../elements/headers.js';

/** The address of the schema of `NCIPVersionMessage`, and the usual value of its `version`. */
export const VERSION_SCHEMA = 'http://www.niso.org/ncip/v1_0/imp1/xsd/ncip_version.xsd';

/** As in the other messages, but this schema allows no `datatype` attributes. */
const Agency: Model<AgencyReference> = sequence({
  uniqueAgencyId: one(
    'UniqueAgencyId',
    sequence({
      /** The URI of the list of valid values. */
      scheme: one('Scheme', identifier),
      value: one('Value', identifier),
    }),
  ),
});

const lookupVersion = sequence({
  version: versionAttribute(identifier, VERSION_SCHEMA),
  /** The agency in whose name the message is sent. */
  fromAgencyId: one('FromAgencyId', Agency),
  /** The agency that the message is for. */
  toAgencyId: one('ToAgencyId', Agency),
});
/** Asks which versions of NCIP an agency speaks. */
export interface LookupVersion extends Value<typeof lookupVersion> {}
export const LookupVersion: Model<LookupVersion> = lookupVersion;

const lookupVersionResponse = sequence(LookupVersion, {
  versionSupported: oneOrMore('VersionSupported', identifier),
  serviceSupported: many('ServiceSupported', identifier),
});
/** The versions that an agency speaks, and the services that it offers. */
export interface LookupVersionResponse extends Value<typeof lookupVersionResponse> {}
export const LookupVersionResponse: Model<LookupVersionResponse> = lookupVersionResponse;
