import type { SchemeValue } from '../codes/scheme.js';

/** One reason why a service failed. */
export interface Ncip1Fault {
  /** As `ncipSchemes.lookupUserProcessingError.pair('Unknown User')`, or a pair of your own. */
  readonly type: SchemeValue;
  /** The element at fault, or the names down to it, joined by `/`. Default: the service. */
  readonly element?: string;
  /** What that element held. */
  readonly value?: string;
}
