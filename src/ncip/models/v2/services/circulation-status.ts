import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { UserOrAuthentication } from '../elements/authentication.js';
import { Extensible } from '../elements/ext.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { ItemId, UserId } from '../elements/identifiers.js';
import { StatusReport } from '../elements/items.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { OptionalFields, WantedElements } from './common.js';
import { Answer, Initiation, Update } from './envelope.js';

/** Asks for an item's circulation status to be set. */
export const UpdateCirculationStatus = sequence(
  Update,
  { itemId: one('ItemId', ItemId), circulationStatus: one('CirculationStatus', SchemeValuePair) },
  Extensible,
);

/** Confirms the new status. */
export const UpdateCirculationStatusResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);

/** Passes on a user's claim that an item is returned, lost, missing or was never borrowed. */
export const ReportCirculationStatusChange = sequence(
  Update,
  { itemId: one('ItemId', ItemId) },
  UserOrAuthentication,
  StatusReport,
  WantedElements,
  Extensible,
);

/** Confirms that the claim was recorded. */
export const ReportCirculationStatusChangeResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence({ itemId: one('ItemId', ItemId), userId: optional('UserId', UserId) }, OptionalFields),
  ),
  Extensible,
);

/** Tells that an item's circulation status was set. */
export const CirculationStatusUpdated = sequence(
  Initiation,
  { itemId: one('ItemId', ItemId), circulationStatus: one('CirculationStatus', SchemeValuePair) },
  Extensible,
);

/** Tells of a user's claim about an item. */
export const CirculationStatusChangeReported = sequence(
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
