import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const userId = sequence(
  {
    agencyId: optional('AgencyId', SchemeValuePair),
    userIdentifierType: optional('UserIdentifierType', SchemeValuePair),
    /** The key of the patron's record. */
    userIdentifierValue: one('UserIdentifierValue', identifier),
  },
  Extensible,
);
/** Names a user. With a type it may be an id that people see, such as a barcode. */
export interface UserId extends Value<typeof userId> {}
export const UserId: Model<UserId> = userId;

const previousUserId = sequence(
  {
    agencyId: one('AgencyId', SchemeValuePair),
    /** The key of the patron's record. */
    userIdentifierValue: one('UserIdentifierValue', identifier),
  },
  Validity,
  Extensible,
);
/** An id that a user once had. */
export interface PreviousUserId extends Value<typeof previousUserId> {}
export const PreviousUserId: Model<PreviousUserId> = previousUserId;

const itemId = sequence(
  {
    agencyId: optional('AgencyId', SchemeValuePair),
    itemIdentifierType: optional('ItemIdentifierType', SchemeValuePair),
    /** The key of the copy's record, or its barcode. */
    itemIdentifierValue: one('ItemIdentifierValue', identifier),
  },
  Extensible,
);
/** Names a copy. With a type it may be an id that people see, such as a barcode. */
export interface ItemId extends Value<typeof itemId> {}
export const ItemId: Model<ItemId> = itemId;

const requestId = sequence(
  {
    agencyId: optional('AgencyId', SchemeValuePair),
    requestIdentifierType: optional('RequestIdentifierType', SchemeValuePair),
    /** The number of the transaction. */
    requestIdentifierValue: one('RequestIdentifierValue', identifier),
  },
  Extensible,
);
/** Names a request. */
export interface RequestId extends Value<typeof requestId> {}
export const RequestId: Model<RequestId> = requestId;

const itemOrRequest = choice(
  { itemId: one('ItemId', ItemId) },
  { requestId: one('RequestId', RequestId), itemId: optional('ItemId', ItemId) },
);
/** An item, a request or both. */
export type ItemOrRequest = Value<typeof itemOrRequest>;
export const ItemOrRequest: Model<ItemOrRequest> = itemOrRequest;

const bibliographicItemId = sequence(
  {
    bibliographicItemIdentifier: one('BibliographicItemIdentifier', identifier),
    bibliographicItemIdentifierCode: optional('BibliographicItemIdentifierCode', SchemeValuePair),
  },
  Extensible,
);
/** A standard number, such as an ISBN. */
export interface BibliographicItemId extends Value<typeof bibliographicItemId> {}
export const BibliographicItemId: Model<BibliographicItemId> = bibliographicItemId;

const bibliographicRecordId = sequence(
  { bibliographicRecordIdentifier: one('BibliographicRecordIdentifier', identifier) },
  choice(
    { agencyId: one('AgencyId', SchemeValuePair) },
    {
      bibliographicRecordIdentifierCode: one('BibliographicRecordIdentifierCode', SchemeValuePair),
    },
  ),
  Extensible,
);
/** The number of a catalogue record, and whose numbering it is. */
export type BibliographicRecordId = Value<typeof bibliographicRecordId>;
export const BibliographicRecordId: Model<BibliographicRecordId> = bibliographicRecordId;

const bibliographicId = sequence(
  choice(
    { bibliographicItemId: one('BibliographicItemId', BibliographicItemId) },
    { bibliographicRecordId: one('BibliographicRecordId', BibliographicRecordId) },
  ),
  Extensible,
);
/** Names a title rather than a copy. */
export type BibliographicId = Value<typeof bibliographicId>;
export const BibliographicId: Model<BibliographicId> = bibliographicId;

const userReference = sequence({ userId: one('UserId', UserId) }, Extensible);
/** A user in some role, as in `CurrentBorrower`. */
export interface UserReference extends Value<typeof userReference> {}
export const UserReference: Model<UserReference> = userReference;
