import {
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { Amount } from '../elements/fees.js';
import { Answer } from '../elements/headers.js';
import { ItemOptionalFields } from '../elements/items.js';
import { MessagingError, Problem } from '../elements/problems.js';
import { UserOptionalFields } from '../elements/users.js';
import { SchemeValuePair } from '../elements/values.js';

const wantedElements = sequence({
  itemElementType: many('ItemElementType', SchemeValuePair),
  /** A part of the patron's record that the response is to have. */
  userElementType: many('UserElementType', SchemeValuePair),
});
/** What the response is to tell about the item and the user. */
export interface WantedElements extends Value<typeof wantedElements> {}
export const WantedElements: Model<WantedElements> = wantedElements;

const optionalFields = sequence({
  itemOptionalFields: optional('ItemOptionalFields', ItemOptionalFields),
  userOptionalFields: optional('UserOptionalFields', UserOptionalFields),
});
/** What a message tells about its item and its user. */
export interface OptionalFields extends Value<typeof optionalFields> {}
export const OptionalFields: Model<OptionalFields> = optionalFields;

const failure = sequence({ problem: one('Problem', Problem) });
/** Why a service failed. */
export interface Failure extends Value<typeof failure> {}
export const Failure: Model<Failure> = failure;

const failureWithTerms = sequence({
  problem: one('Problem', Problem),
  requiredFeeAmount: optional('RequiredFeeAmount', Amount),
  requiredItemUseRestrictionType: many('RequiredItemUseRestrictionType', SchemeValuePair),
});
/** Why a service failed, and the terms on which it would succeed. */
export interface FailureWithTerms extends Value<typeof failureWithTerms> {}
export const FailureWithTerms: Model<FailureWithTerms> = failureWithTerms;

const notificationResponse = sequence(Answer, {
  messagingError: many('MessagingError', MessagingError),
});
/** Acknowledges a notification. It cannot refuse one, only say that it was not understood. */
export interface NotificationResponse extends Value<typeof notificationResponse> {}
export const NotificationResponse: Model<NotificationResponse> = notificationResponse;
