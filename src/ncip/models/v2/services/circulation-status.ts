import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { UserOrAuthentication } from '../elements/authentication.js';
import { Extensible } from '../elements/ext.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { ItemId, UserId } from '../elements/identifiers.js';
import { StatusReport } from '../elements/items.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { OptionalFields, WantedElements } from './common.js';
import { Answer, Initiation, Update } from './envelope.js';

const updateCirculationStatus = sequence(
  Update,
  { itemId: one('ItemId', ItemId), circulationStatus: one('CirculationStatus', SchemeValuePair) },
  Extensible,
);
/** Asks for an item's circulation status to be set. */
export interface UpdateCirculationStatus extends Value<typeof updateCirculationStatus> {}
export const UpdateCirculationStatus: Model<UpdateCirculationStatus> = updateCirculationStatus;

const updateCirculationStatusResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);
/** Confirms the new status. */
export type UpdateCirculationStatusResponse = Value<typeof updateCirculationStatusResponse>;
export const UpdateCirculationStatusResponse: Model<UpdateCirculationStatusResponse> =
  updateCirculationStatusResponse;

const reportCirculationStatusChange = sequence(
  Update,
  { itemId: one('ItemId', ItemId) },
  UserOrAuthentication,
  StatusReport,
  WantedElements,
  Extensible,
);
/** Passes on a user's claim that an item is returned, lost, missing or was never borrowed. */
export type ReportCirculationStatusChange = Value<typeof reportCirculationStatusChange>;
export const ReportCirculationStatusChange: Model<ReportCirculationStatusChange> =
  reportCirculationStatusChange;

const reportCirculationStatusChangeResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence({ itemId: one('ItemId', ItemId), userId: optional('UserId', UserId) }, OptionalFields),
  ),
  Extensible,
);
/** Confirms that the claim was recorded. */
export type ReportCirculationStatusChangeResponse = Value<
  typeof reportCirculationStatusChangeResponse
>;
export const ReportCirculationStatusChangeResponse: Model<ReportCirculationStatusChangeResponse> =
  reportCirculationStatusChangeResponse;

const circulationStatusUpdated = sequence(
  Initiation,
  { itemId: one('ItemId', ItemId), circulationStatus: one('CirculationStatus', SchemeValuePair) },
  Extensible,
);
/** Tells that an item's circulation status was set. */
export interface CirculationStatusUpdated extends Value<typeof circulationStatusUpdated> {}
export const CirculationStatusUpdated: Model<CirculationStatusUpdated> = circulationStatusUpdated;

const circulationStatusChangeReported = sequence(
  Initiation,
  { itemId: one('ItemId', ItemId), userId: one('UserId', UserId) },
  StatusReport,
  OptionalFields,
  {
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  Extensible,
);
/** Tells of a user's claim about an item. */
export type CirculationStatusChangeReported = Value<typeof circulationStatusChangeReported>;
export const CirculationStatusChangeReported: Model<CirculationStatusChangeReported> =
  circulationStatusChangeReported;
