import { type Field, type OptionalField, one, optional } from '../../core/model/index.js';
import { nonEmptyIdentifier, text } from '../../core/values/index.js';

/** What follows the scheme's code in every coded identifier. */
export const schemeAndValue: { idTypeName: OptionalField<string>; idValue: Field<string> } = {
  /** The name of a proprietary scheme. */
  idTypeName: optional('IDTypeName', text),
  /** The identifier, in the scheme that the code names. */
  idValue: one('IDValue', nonEmptyIdentifier),
};
