import {
  choice,
  type Model,
  one,
  optional,
  type Scalar,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { identifier } from '../../core/values/index.js';
import { editxDate } from './dates.js';

const numberOrDate = choice(
  {
    referenceNumber: one('ReferenceNumber', identifier),
    referenceDate: optional('ReferenceDate', editxDate),
  },
  { referenceDate: one('ReferenceDate', editxDate) },
);

/** Each place where a reference stands has its own list of types. */
export function referenceTo<Type extends string>(
  types: Scalar<Type>,
): Model<{ referenceTypeCode: Type } & Value<typeof numberOrDate>> {
  return sequence({ referenceTypeCode: one('ReferenceTypeCode', types) }, numberOrDate);
}
