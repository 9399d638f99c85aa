import { optionalAttribute, ownText, sequence } from '../../../../core/model/index.js';
import { identifier, uri } from '../../../../core/values/index.js';

// Systems that speak both versions send version 1's pair of elements here too.
/** A code from an open list. */
export const SchemeValuePair = sequence({
  /** The URI of the list that the value is from. */
  scheme: optionalAttribute('Scheme', uri, { qualified: 'element', oftenElement: true }),
  value: ownText(identifier, { oftenElement: 'Value' }),
});
