import type { NcipMessage } from '../codecs.js';
import type { SchemeValue } from '../codes/scheme.js';
import type * as Ncip1 from '../v1/types.js';

/** What version 1 requires and a message of version 2 may lack. None replaces what it has. */
export interface ToNcip1Options {
  /**
   * The version 1 request that a response answers. It gives the service, the header, the agencies
   * of ids, the sender's own schemes and the element of a problem that names none.
   */
  readonly inReplyTo?: NcipMessage;
  /** The sender, for a message without a header. */
  readonly fromAgency?: string | SchemeValue;
  /** The receiver, for a message without a header. */
  readonly toAgency?: string | SchemeValue;
  /** The agency of a user, item or request id that has none. */
  readonly agency?: string | SchemeValue;
  /** The scheme of a value that has none and is in no standard list. `element` is version 1's. */
  readonly scheme?: string | ((element: string, value: string) => string | undefined);
  /** The element at fault, for a problem that names none. */
  readonly problemElement?: string;
  /** For a `LoanedItem` without a `ReminderLevel` of 1 or more. */
  readonly reminderLevel?: number;
  /** For a `LoanedItem` without an `Amount`. */
  readonly amount?: Ncip1.AmountInput;
}
