import { expandStatement } from '../../core/enumeration/expand.js';
import type { Statement } from '../../core/enumeration/span.js';
import { BibwireError, refusal } from '../../core/error.js';
import type { Issue, Path } from '../../core/issues.js';
import { describeValue, quote } from '../../core/wording.js';
import { type ReleaseOptions, releaseOf } from '../statements/to-releases.js';
import type { ClaimTransactionInput, Release } from '../types.js';
import { CLAIM_KEYS, checkOptions, withKnownKeys } from './keys.js';

/** A claim for any number of releases of one resource. */
export interface RangeClaim extends Omit<ClaimTransactionInput, 'transactionId' | 'release'> {
  /**
   * Gives each release its id; `stableTransactionIds` makes such a function. A string gets `-1`,
   * `-2` and so on if there are several, and so names other releases when the statement changes.
   */
  readonly transactionId: string | ((release: Release, index: number) => string);
  /** What is claimed, such as `v.41:no.2-4` or the result of `findGaps`. */
  readonly releases: Statement;
}

/** How a claim for several releases is split. */
export interface SplitOptions extends ReleaseOptions {
  /** The most claims that one statement may become. Default: 366, a year of a daily. */
  readonly maxClaims?: number;
  /** Receives the warnings. A key that is not known is logged when this is not given. */
  readonly onWarning?: (issue: Issue) => void;
}

const MOST_CLAIMS = 366;

function releasesOf(statement: Statement, options: SplitOptions): Release[] {
  const { maxClaims = MOST_CLAIMS } = options;
  if (!(maxClaims >= 1))
    throw refusal(
      'invalid-value',
      `maxClaims is ${describeValue(maxClaims)}, and must be 1 or more.`,
    );
  const pieces = expandStatement(statement, options);
  if (pieces.length > maxClaims) {
    throw refusal(
      'limit',
      `Its statement makes ${pieces.length} claims, and the limit is ${maxClaims}; raise maxClaims if that is meant.`,
    );
  }
  // A piece that a statement names twice, or with two runs of its pages, is claimed once.
  const releases = new Map<string, Release>();
  for (const piece of pieces) {
    const key = JSON.stringify([piece.from, piece.to]);
    const pages = releases.get(key)?.releaseNote;
    const release = releaseOf(piece, options);
    const notes = new Set([pages, release.releaseNote].filter(Boolean));
    releases.set(
      key,
      notes.size > 0 ? { ...release, releaseNote: [...notes].join('; ') } : release,
    );
  }
  return [...releases.values()];
}

/** `splitClaim` for a claim at a place in a draft. */
export function splitAt(
  path: Path,
  claim: RangeClaim,
  options: SplitOptions = {},
): ClaimTransactionInput[] {
  if (claim && 'release' in claim && claim.release !== undefined) {
    throw refusal('conflict', 'A claim has release or releases, and not both.', [
      ...path,
      'release',
    ]);
  }
  const { release: _release, ...keys } = CLAIM_KEYS;
  const {
    transactionId: id,
    releases: statement,
    ...shared
  } = withKnownKeys(claim, { ...keys, releases: true }, options, path);
  if (typeof id !== 'function' && (typeof id !== 'string' || id.trim() === '')) {
    const message = 'A claim needs a transactionId: a string, or a function that gives one.';
    throw refusal('missing', message, [...path, 'transactionId']);
  }
  let releases: Release[];
  try {
    releases = releasesOf(statement, options);
  } catch (error) {
    if (!(error instanceof BibwireError)) throw error;
    const { resourceTitle, resourceIdentifier } = shared.resource ?? {};
    const title = resourceTitle ?? resourceIdentifier?.[0]?.idValue ?? '';
    const name = typeof id === 'string' ? quote(id) : `for ${quote(title)}`;
    throw new BibwireError(
      error.issues.map((issue) =>
        // A fault in the pattern has a path of its own, and is no claim's.
        issue.path.length > 0
          ? issue
          : {
              ...issue,
              message: `The claim ${name}: ${issue.message}`,
              path: [...path, 'releases'],
            },
      ),
    );
  }
  return releases.map((release, index, { length }) => {
    const suffix = length > 1 ? `-${index + 1}` : '';
    const transactionId = typeof id === 'string' ? id + suffix : id(release, index);
    return { ...shared, transactionId, release };
  });
}

/**
 * One transaction for each release, as section 4 demands. Throws a `BibwireError` for a statement
 * that cannot be read, a range that cannot be counted, and more claims than `maxClaims`.
 */
export function splitClaim(claim: RangeClaim, options?: SplitOptions): ClaimTransactionInput[] {
  checkOptions(options);
  return splitAt([], claim, options);
}
