import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { UserOrCredentials } from '../elements/authentication.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { UniqueItemId, UniqueUserId } from '../elements/identifiers.js';
import { ItemReportedReturned } from '../elements/items.js';
import { SchemeValuePair } from '../elements/values.js';
import { Failure, OptionalFields, WantedElements } from './common.js';

/** An item and its new status. */
const newStatus = {
  uniqueItemId: one('UniqueItemId', UniqueItemId),
  circulationStatus: one('CirculationStatus', SchemeValuePair),
};

/** Asks for an item's status to be set. */
export const UpdateCirculationStatus = sequence(Update, newStatus);

/** Tells that an item's status has been set. */
export const CirculationStatusUpdated = sequence(Initiation, newStatus);

/** What a user says has become of an item. */
const reportedChange = choice(
  { itemReportedReturned: one('ItemReportedReturned', ItemReportedReturned) },
  { itemReportedNeverBorrowed: one('ItemReportedNeverBorrowed', flag) },
  { itemReportedLost: one('ItemReportedLost', flag) },
  { itemReportedMissing: one('ItemReportedMissing', flag) },
);

/** Passes on a user's claim that an item is returned, lost, missing or was never borrowed. */
export const ReportCirculationStatusChange = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  UserOrCredentials,
  reportedChange,
  WantedElements,
);

/** Confirms that the claim is recorded. */
export const ReportCirculationStatusChangeResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      {
        uniqueItemId: one('UniqueItemId', UniqueItemId),
        uniqueUserId: optional('UniqueUserId', UniqueUserId),
      },
      OptionalFields,
    ),
  ),
);

/** Tells that a user has made a claim about an item. */
export const CirculationStatusChangeReported = sequence(
  Initiation,
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    uniqueUserId: one('UniqueUserId', UniqueUserId),
  },
  reportedChange,
  OptionalFields,
  {
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
);
