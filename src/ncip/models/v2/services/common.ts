import { many, optional, sequence } from '../../../../core/model/index.js';
import { Amount } from '../elements/fees.js';
import { ItemOptionalFields } from '../elements/items.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { UserOptionalFields } from '../elements/users.js';

/** What the response is to tell of the item and the user. */
export const WantedElements = sequence({
  itemElementType: many('ItemElementType', SchemeValuePair),
  /** A part of the patron's record that the response is to have. */
  userElementType: many('UserElementType', SchemeValuePair),
});

/** What a message tells of its item and its user. */
export const OptionalFields = sequence({
  itemOptionalFields: optional('ItemOptionalFields', ItemOptionalFields),
  userOptionalFields: optional('UserOptionalFields', UserOptionalFields),
});

/** A refusal that may name the fee or the restrictions which the user must accept first. */
export const FailureWithTerms = sequence(Failure, {
  requiredFeeAmount: optional('RequiredFeeAmount', Amount),
  requiredItemUseRestrictionType: many('RequiredItemUseRestrictionType', SchemeValuePair),
});
