import { type Model, many, optional, sequence, type Value } from '../../../../core/model/index.js';
import { Amount } from '../elements/fees.js';
import { ItemOptionalFields } from '../elements/items.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { UserOptionalFields } from '../elements/users.js';

const wantedElements = sequence({
  itemElementType: many('ItemElementType', SchemeValuePair),
  /** A part of the patron's record that the response is to have. */
  userElementType: many('UserElementType', SchemeValuePair),
});
/** What the response is to tell of the item and the user. */
export interface WantedElements extends Value<typeof wantedElements> {}
export const WantedElements: Model<WantedElements> = wantedElements;

const optionalFields = sequence({
  itemOptionalFields: optional('ItemOptionalFields', ItemOptionalFields),
  userOptionalFields: optional('UserOptionalFields', UserOptionalFields),
});
/** What a message tells of its item and its user. */
export interface OptionalFields extends Value<typeof optionalFields> {}
export const OptionalFields: Model<OptionalFields> = optionalFields;

const failureWithTerms = sequence(Failure, {
  requiredFeeAmount: optional('RequiredFeeAmount', Amount),
  requiredItemUseRestrictionType: many('RequiredItemUseRestrictionType', SchemeValuePair),
});
/** A refusal that may name the fee or the restrictions which the user must accept first. */
export interface FailureWithTerms extends Value<typeof failureWithTerms> {}
export const FailureWithTerms: Model<FailureWithTerms> = failureWithTerms;
