import {
  type Model,
  optionalAttribute,
  ownText,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier, uri } from '../../../../core/values/index.js';

const schemeValuePair = sequence({
  /** The URI of the list that the value is from. */
  scheme: optionalAttribute('Scheme', uri, { qualified: 'element' }),
  value: ownText(identifier),
});
/** A code from an open list. */
export interface SchemeValuePair extends Value<typeof schemeValuePair> {}
export const SchemeValuePair: Model<SchemeValuePair> = schemeValuePair;
