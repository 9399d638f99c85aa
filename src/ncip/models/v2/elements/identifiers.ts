import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** Names a user. With a type it may be an id that people see, such as a barcode. */
export const UserId = sequence(
  {
    agencyId: optional('AgencyId', SchemeValuePair),
    userIdentifierType: optional('UserIdentifierType', SchemeValuePair),
    /** The key of the patron's record. */
    userIdentifierValue: one('UserIdentifierValue', identifier),
  },
  Extensible,
);

/** An id that a user once had. */
export const PreviousUserId = sequence(
  {
    agencyId: one('AgencyId', SchemeValuePair),
    /** The key of the patron's record. */
    userIdentifierValue: one('UserIdentifierValue', identifier),
  },
  Validity,
  Extensible,
);

/** Names a copy. With a type it may be an id that people see, such as a barcode. */
export const ItemId = sequence(
  {
    agencyId: optional('AgencyId', SchemeValuePair),
    itemIdentifierType: optional('ItemIdentifierType', SchemeValuePair),
    /** The key of the copy's record, or its barcode. */
    itemIdentifierValue: one('ItemIdentifierValue', identifier),
  },
  Extensible,
);

/** Names a request. */
export const RequestId = sequence(
  {
    agencyId: optional('AgencyId', SchemeValuePair),
    requestIdentifierType: optional('RequestIdentifierType', SchemeValuePair),
    /** The number of the transaction. */
    requestIdentifierValue: one('RequestIdentifierValue', identifier),
  },
  Extensible,
);

/** An item, a request or both. */
export const ItemOrRequest = choice(
  { itemId: one('ItemId', ItemId) },
  { requestId: one('RequestId', RequestId), itemId: optional('ItemId', ItemId) },
);

/** A standard number, such as an ISBN. */
export const BibliographicItemId = sequence(
  {
    bibliographicItemIdentifier: one('BibliographicItemIdentifier', identifier),
    bibliographicItemIdentifierCode: optional('BibliographicItemIdentifierCode', SchemeValuePair),
  },
  Extensible,
);

/** The number of a catalogue record, and whose numbering it is. */
export const BibliographicRecordId = sequence(
  { bibliographicRecordIdentifier: one('BibliographicRecordIdentifier', identifier) },
  choice(
    { agencyId: one('AgencyId', SchemeValuePair) },
    {
      bibliographicRecordIdentifierCode: one('BibliographicRecordIdentifierCode', SchemeValuePair),
    },
  ),
  Extensible,
);

/** Names a title rather than a copy. */
export const BibliographicId = sequence(
  choice(
    { bibliographicItemId: one('BibliographicItemId', BibliographicItemId) },
    { bibliographicRecordId: one('BibliographicRecordId', BibliographicRecordId) },
  ),
  Extensible,
);

/** A user in some role, as in `CurrentBorrower`. */
export const UserReference = sequence({ userId: one('UserId', UserId) }, Extensible);
