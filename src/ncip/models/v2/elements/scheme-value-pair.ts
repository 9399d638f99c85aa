import {
  type Model,
  optionalAttribute,
  ownText,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier, uri } from '../../../../core/values/index.js';

// Systems that speak both versions send version 1's pair of elements here too.
const schemeValuePair = sequence({
  /** The URI of the list that the value is from. */
  scheme: optionalAttribute('Scheme', uri, { qualified: 'element', oftenElement: true }),
  value: ownText(identifier, { oftenElement: 'Value' }),
});
/** A code from an open list. */
export interface SchemeValuePair extends Value<typeof schemeValuePair> {}
export const SchemeValuePair: Model<SchemeValuePair> = schemeValuePair;
