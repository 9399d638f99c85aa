import { many, one, optional, sequence } from '../../../../core/model/index.js';
import { Amount } from '../elements/fees.js';
import { Answer } from '../elements/headers.js';
import { ItemOptionalFields } from '../elements/items.js';
import { MessagingError, Problem } from '../elements/problems.js';
import { UserOptionalFields } from '../elements/users.js';
import { SchemeValuePair } from '../elements/values.js';

/** What the response is to tell about the item and the user. */
export const WantedElements = sequence({
  itemElementType: many('ItemElementType', SchemeValuePair),
  /** A part of the patron's record that the response is to have. */
  userElementType: many('UserElementType', SchemeValuePair),
});

/** What a message tells about its item and its user. */
export const OptionalFields = sequence({
  itemOptionalFields: optional('ItemOptionalFields', ItemOptionalFields),
  userOptionalFields: optional('UserOptionalFields', UserOptionalFields),
});

/** Why a service failed. */
export const Failure = sequence({ problem: one('Problem', Problem) });

/** Why a service failed, and the terms on which it would succeed. */
export const FailureWithTerms = sequence({
  problem: one('Problem', Problem),
  requiredFeeAmount: optional('RequiredFeeAmount', Amount),
  requiredItemUseRestrictionType: many('RequiredItemUseRestrictionType', SchemeValuePair),
});

/** Acknowledges a notification. It cannot refuse one, only say that it was not understood. */
export const NotificationResponse = sequence(Answer, {
  messagingError: many('MessagingError', MessagingError),
});
