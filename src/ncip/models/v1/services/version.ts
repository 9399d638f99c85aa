import { many, one, oneOrMore, sequence, versionAttribute } from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';

/** The address of the schema of `NCIPVersionMessage`, and the usual value of its `version`. */
export const VERSION_SCHEMA = 'http://www.niso.org/ncip/v1_0/imp1/xsd/ncip_version.xsd';

/** As in the other messages, but this schema allows no `datatype` attributes. */
const Agency = sequence({
  uniqueAgencyId: one(
    'UniqueAgencyId',
    sequence({
      /** The URI of the list of valid values. */
      scheme: one('Scheme', identifier),
      value: one('Value', identifier),
    }),
  ),
});

/** Asks which versions of NCIP an agency speaks. */
export const LookupVersion = sequence({
  version: versionAttribute(identifier, VERSION_SCHEMA),
  /** The agency in whose name the message is sent. */
  fromAgencyId: one('FromAgencyId', Agency),
  /** The agency that the message is for. */
  toAgencyId: one('ToAgencyId', Agency),
});

/** The versions that an agency speaks, and the services that it offers. */
export const LookupVersionResponse = sequence(LookupVersion, {
  versionSupported: oneOrMore('VersionSupported', identifier),
  serviceSupported: many('ServiceSupported', identifier),
});
