import isbn3 from 'isbn3';
import { toIsbn13 } from './check-digits.js';

/**
 * An ISBN of either length as a hyphenated ISBN-13. Undefined when it is not valid, or lies in a
 * range that has not been allotted.
 */
export function hyphenateIsbn(identifier: string): string | undefined {
  const digits = toIsbn13(identifier);
  return digits && isbn3.parse(digits)?.isbn13h;
}
