import { type Instant, one, type Scalar, sequence } from '../../../../core/model/index.js';
import * as plain from '../../../../core/values/index.js';

/** A DTD has no value types, so this one names each in a fixed `datatype` attribute. */
function typed<T>(datatype: string, scalar: Scalar<T>): Scalar<T> {
  return { ...scalar, fixedAttributes: { datatype } };
}

export const text: Scalar<string> = typed('string', plain.text);
export const identifier: Scalar<string> = typed('string', plain.identifier);
export const secret: Scalar<string> = typed('string', plain.secret);
export const dateTime: Scalar<Instant> = typed('dateTime', plain.dateTime);
export const integer: Scalar<number> = typed('integer', plain.integer);
export const positiveInteger: Scalar<number> = typed('positiveInteger', plain.positiveInteger);
export const nonNegativeInteger: Scalar<number> = typed(
  'nonNegativeInteger',
  plain.nonNegativeInteger,
);

// Systems that speak both versions send version 2's text and attribute here too.
/** A value, with the URI of the list that it is from. Any list and any value are allowed. */
export const SchemeValuePair = sequence({
  /** The URI of the list of valid values. */
  scheme: one('Scheme', identifier, { oftenAttribute: true }),
  value: one('Value', identifier, { oftenBare: true }),
});
