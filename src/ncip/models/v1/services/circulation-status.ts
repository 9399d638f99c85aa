import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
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

const updateCirculationStatus = sequence(Update, newStatus);
/** Asks for an item's status to be set. */
export interface UpdateCirculationStatus extends Value<typeof updateCirculationStatus> {}
export const UpdateCirculationStatus: Model<UpdateCirculationStatus> = updateCirculationStatus;

const circulationStatusUpdated = sequence(Initiation, newStatus);
/** Tells that an item's status has been set. */
export interface CirculationStatusUpdated extends Value<typeof circulationStatusUpdated> {}
export const CirculationStatusUpdated: Model<CirculationStatusUpdated> = circulationStatusUpdated;

/** What a user says has become of an item. */
const reportedChange = choice(
  { itemReportedReturned: one('ItemReportedReturned', ItemReportedReturned) },
  { itemReportedNeverBorrowed: one('ItemReportedNeverBorrowed', flag) },
  { itemReportedLost: one('ItemReportedLost', flag) },
  { itemReportedMissing: one('ItemReportedMissing', flag) },
);

const reportCirculationStatusChange = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  UserOrCredentials,
  reportedChange,
  WantedElements,
);
/** Passes on a user's claim that an item is returned, lost, missing or was never borrowed. */
export type ReportCirculationStatusChange = Value<typeof reportCirculationStatusChange>;
export const ReportCirculationStatusChange: Model<ReportCirculationStatusChange> =
  reportCirculationStatusChange;

const reportCirculationStatusChangeResponse = sequence(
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
/** Confirms that the claim is recorded. */
export type ReportCirculationStatusChangeResponse = Value<
  typeof reportCirculationStatusChangeResponse
>;
export const ReportCirculationStatusChangeResponse: Model<ReportCirculationStatusChangeResponse> =
  reportCirculationStatusChangeResponse;

const circulationStatusChangeReported = sequence(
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
/** Tells that a user has made a claim about an item. */
export type CirculationStatusChangeReported = Value<typeof circulationStatusChangeReported>;
export const CirculationStatusChangeReported: Model<CirculationStatusChangeReported> =
  circulationStatusChangeReported;
