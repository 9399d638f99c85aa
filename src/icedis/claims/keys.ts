// The keys of what the builders are given. Those of the values inside are checked by the writer.
import { checkDraftKeys, type KeysOf, type WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import { describeValue } from '../../core/wording.js';
import type {
  CancellationTransaction,
  ClaimTransaction,
  Header,
  ResponseTransaction,
} from '../types.js';

// biome-ignore format: a list
export const HEADER_KEYS: KeysOf<Header> = {
  sender: true, addressee: true, messageNumber: true, messageRepeat: true, sentDateTime: true,
  messageNote: true, $unknown: true,
};

// biome-ignore format: a list
export const CANCELLATION_KEYS: KeysOf<CancellationTransaction> = {
  transactionId: true, resource: true, component: true, release: true, customer: true,
  orderReferenceCoded: true, quantityOrdered: true, paymentReferenceCoded: true, location: true,
  $unknown: true,
};

export const CLAIM_KEYS: KeysOf<ClaimTransaction> = { ...CANCELLATION_KEYS, claimDetails: true };

export const RESPONSE_KEYS: KeysOf<ResponseTransaction> = {
  ...CANCELLATION_KEYS,
  claimResponseDetails: true,
};

const OPTION_KEYS = { codeLists: true, onWarning: true, header: true, only: true, maxClaims: true };

/** Options share their object with a pattern, so only a near miss is a fault. */
export function checkOptions(options: object = {}): void {
  checkDraftKeys<object>(options, OPTION_KEYS, { onWarning: () => {} });
}

/** A copy of a draft without the keys that it was warned of. */
export function withKnownKeys<T extends object>(
  draft: T,
  known: object,
  options: WarningOptions | undefined,
  path: Path,
): T {
  if (typeof draft !== 'object' || draft === null) {
    throw refusal(
      draft === undefined ? 'missing' : 'invalid-value',
      `It is ${describeValue(draft)}, and must be an object.`,
      path,
    );
  }
  checkDraftKeys<object>(draft, known, options, path);
  const copy = { ...draft };
  for (const key in copy) if (!Object.hasOwn(known, key)) delete copy[key];
  return copy;
}
