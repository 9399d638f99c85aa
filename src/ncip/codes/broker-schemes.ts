import { refusal } from '../../core/error.js';
import { describeValue } from '../../core/wording.js';
import type { Scheme } from './scheme.js';

const AGENCY_ELEMENT = 'UniqueAgencyId';

/** The broker serves each list itself, at an address that ends in the element's name. */
const BROKERS_OWN = /[?&]scheme=UniqueAgencyId$/;

/** The `agencyScheme` of the broker at an address such as `http://dcb.example.org:6601/IRCIRCD`. */
export function dcbAgencyScheme(broker: string): string {
  if (!URL.canParse(broker) || /[?#]/.test(broker)) {
    const message = `The broker's address must be a URL without a query, not ${describeValue(broker)}.`;
    throw refusal('invalid-value', message);
  }
  return `${broker}?target=get_scheme_values&scheme=${AGENCY_ELEMENT}`;
}

/** Whether an agency scheme is a DCB broker's. */
export function isBrokers(agencyScheme: string): boolean {
  return BROKERS_OWN.test(agencyScheme);
}

/**
 * The URI to send with an element's value: the broker's own for that element. With a partner that
 * has none, it is the standard's if that has the value, and otherwise the agencies' scheme.
 */
export function schemeFor(
  agencyScheme: string,
  element: string,
  value: string,
  standard?: Scheme,
): string {
  if (isBrokers(agencyScheme)) return agencyScheme.slice(0, -AGENCY_ELEMENT.length) + element;
  return standard?.has({ value }) ? standard.uri : agencyScheme;
}
