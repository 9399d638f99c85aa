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

/** Points to another document or to a line of one: by number, by date or both. */
export type Reference<Type extends string = string> = { referenceTypeCode: Type } & Value<
  typeof numberOrDate
>;

/** Each place where a reference stands has its own list of types. */
export function referenceTo<Type extends string>(types: Scalar<Type>): Model<Reference<Type>> {
  return sequence({ referenceTypeCode: one('ReferenceTypeCode', types) }, numberOrDate);
}
