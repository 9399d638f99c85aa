import type { Statement } from '../../core/enumeration/span.js';
import { refusal } from '../../core/error.js';
import type { Input } from '../../core/model/index.js';
import type { Release } from '../models/release.js';
import type { ClaimTransaction } from '../models/transactions.js';
import { type ReleaseOptions, toReleases } from '../statements/to-releases.js';

/** A claim for any number of releases of one resource. */
export interface RangeClaim extends Omit<Input<ClaimTransaction>, 'transactionId' | 'release'> {
  /** Gives each release its id. A string gets `-1`, `-2` and so on, if there are several. */
  readonly transactionId: string | ((release: Release, index: number) => string);
  /** What is claimed, such as `v.41:no.2-4` or the result of `findGaps`. */
  readonly releases: Statement;
}

/**
 * One transaction for each release, as section 4 demands. Throws a `BibwireError` for a statement
 * that cannot be read, or a range that cannot be counted.
 */
export function splitClaim(
  { transactionId: id, releases: statement, ...shared }: RangeClaim,
  options?: ReleaseOptions,
): Input<ClaimTransaction>[] {
  if (typeof id !== 'function' && (typeof id !== 'string' || id.trim() === '')) {
    const message = 'A claim needs a transactionId: a string, or a function that gives one.';
    throw refusal('missing', message, ['transactionId']);
  }
  return toReleases(statement, options).map((release, index, { length }) => {
    const suffix = length > 1 ? `-${index + 1}` : '';
    const transactionId = typeof id === 'string' ? id + suffix : id(release, index);
    return { ...shared, transactionId, release };
  });
}
