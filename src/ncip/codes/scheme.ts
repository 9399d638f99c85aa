import { refusal } from '../../core/error.js';
import { describeValue } from '../../core/wording.js';
import { type AnySchemeValue, sameScheme, sameValue } from './comparison.js';

/** A value, with the URI of the list that it is from. It fits both versions of NCIP. */
export interface SchemeValue {
  scheme: string;
  value: string;
}

/** A list of values that has a URI. */
export interface Scheme<Value extends string = string> {
  readonly uri: string;
  /** The known values, as the standard spells them. */
  readonly values: readonly Value[];
  /** One of the values with the URI, ready to be put in a message. */
  pair(value: Value): SchemeValue;
  /** The standard's spelling of a pair's value, whatever its URI: brokers send their own. */
  match(pair: AnySchemeValue | undefined): Value | undefined;
  /** Whether a pair has one of the values, and this scheme's URI or none. */
  has(pair: AnySchemeValue | undefined): boolean;
}

export function scheme<const Value extends string>(
  uri: string,
  values: readonly Value[],
): Scheme<Value> {
  const match = (pair: AnySchemeValue | undefined): Value | undefined =>
    pair && values.find((value) => sameValue(value, pair.value));
  return {
    uri,
    values,
    pair(value) {
      if (typeof value === 'string') return { scheme: uri, value };
      throw refusal(
        'invalid-value',
        `A scheme's value must be a string, not ${describeValue(value)}.`,
      );
    },
    match,
    has: (pair) => match(pair) !== undefined && sameScheme(uri, pair?.scheme ?? uri),
  };
}

const BASE = 'http://www.niso.org/ncip/v1_0';

/** A scheme of the protocol itself. */
export function protocolScheme<const Value extends string>(
  name: string,
  values: readonly Value[],
): Scheme<Value> {
  return scheme(`${BASE}/schemes/${name}/${name}.scm`, values);
}

/** A scheme of Implementation Profile 1. */
export function profileScheme<const Value extends string>(
  name: string,
  values: readonly Value[],
): Scheme<Value> {
  return scheme(`${BASE}/imp1/schemes/${name}/${name}.scm`, values);
}

/** The processing errors of one service. */
export function errorScheme<const Value extends string>(
  service: string,
  values: readonly Value[],
): Scheme<Value> {
  return scheme(`${BASE}/schemes/processingerrortype/${service}processingerror.scm`, values);
}
