// Whether two transactions are about one release of one resource. A supplier may spell it otherwise.
import { isExtra, isIndex } from '../../core/enumeration/captions.js';
import { placesOf } from '../../core/enumeration/compare.js';
import { compareOrdinals } from '../../core/enumeration/numbers.js';
import { compareKnownParts, type Designation, type Span } from '../../core/enumeration/span.js';
import { BibwireError } from '../../core/error.js';
import { fromRelease } from '../statements/from-release.js';
import type { CancellationTransaction, Release, Resource } from '../types.js';

interface Identifier {
  readonly scheme: string;
  readonly value: string;
}

function identifier(type: string, name: string | undefined, value: string): Identifier {
  return { scheme: `${type} ${name ?? ''}`, value: value.replace(/[\s-]/g, '').toUpperCase() };
}

/** Undefined where the two have no scheme in common. */
function agree(ours: readonly Identifier[], theirs: readonly Identifier[]): boolean | undefined {
  const schemes = new Set(theirs.map(({ scheme }) => scheme));
  const known = new Set(theirs.map(({ scheme, value }) => `${scheme}\n${value}`));
  const shared = ours.filter(({ scheme }) => schemes.has(scheme));
  const agreed = new Set(
    shared.flatMap(({ scheme, value }) => (known.has(`${scheme}\n${value}`) ? scheme : [])),
  );
  return shared.length === 0 ? undefined : shared.every(({ scheme }) => agreed.has(scheme));
}

function isSameResource(a: Resource, b: Resource): boolean {
  const idsOf = ({ resourceIdentifier }: Resource): Identifier[] =>
    resourceIdentifier.map((one) => identifier(one.resourceIdType, one.idTypeName, one.idValue));
  const [ours, theirs] = [a, b].map(({ resourceTitle }) =>
    resourceTitle?.toLowerCase().replace(/[^\p{L}0-9]/gu, ''),
  );
  return agree(idsOf(a), idsOf(b)) ?? (!ours || !theirs || ours === theirs);
}

function spanOf(release: Release): Span | undefined {
  try {
    return fromRelease(release);
  } catch (error) {
    if (error instanceof BibwireError) return undefined;
    throw error;
  }
}

/** A combined issue is the same as any issue in it. Beside a number, only the year must agree. */
function isSameEnd(a: Designation, b: Designation): boolean | undefined {
  if (a.levels.some(isExtra) !== b.levels.some(isExtra) || isIndex(a.levels) !== isIndex(b.levels))
    return false;
  const areNumbered = [a, b].every(({ levels }) => levels.some(({ number }) => number));
  const [ours, theirs] = [a.chronology, b.chronology];
  const isApart =
    ours &&
    theirs &&
    (areNumbered
      ? ours.year > (theirs.through ?? theirs).year || theirs.year > (ours.through ?? ours).year
      : compareKnownParts(ours, theirs.through ?? theirs) > 0 ||
        compareKnownParts(theirs, ours.through ?? ours) > 0 ||
        (!ours.through &&
          !theirs.through &&
          (ours.season ?? theirs.season) !== (theirs.season ?? ours.season)));
  if (isApart || !areNumbered) return ours && theirs && !isApart;
  const [own, others] = [placesOf(a.levels), placesOf(b.levels)];
  return (
    own.length === others.length &&
    own.every(({ first, last }, at) => {
      const other = others[at];
      return (
        other && compareOrdinals(first, other.last) <= 0 && compareOrdinals(other.first, last) <= 0
      );
    })
  );
}

function isSameRelease(a: Release, b: Release): boolean {
  const idsOf = ({ releaseIdentifier }: Release): Identifier[] =>
    releaseIdentifier.map((one) => identifier(one.releaseIdType, one.idTypeName, one.idValue));
  const [ours, theirs] = [spanOf(a), spanOf(b)];
  const verdicts = [
    agree(idsOf(a), idsOf(b)),
    ours && theirs && isSameEnd(ours.from, theirs.from),
    ours && theirs && isSameEnd(ours.to ?? ours.from, theirs.to ?? theirs.from),
  ];
  if (verdicts.includes(false)) return false;
  // Such as two dates in the Hebrew calendar.
  const datesOf = ({ nominalDate }: Release): string => nominalDate.map(({ date }) => date).join();
  return verdicts.includes(true) || Boolean(ours ?? theirs) || datesOf(a) === datesOf(b);
}

/** What a response contradicts of its claim. Where they cannot be compared, the id decides. */
export function differenceBetween(
  claim: CancellationTransaction,
  response: CancellationTransaction,
): 'resource' | 'release' | undefined {
  if (!isSameResource(claim.resource, response.resource)) return 'resource';
  return isSameRelease(claim.release, response.release) ? undefined : 'release';
}
