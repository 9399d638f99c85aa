import { sameValue } from '../codes/comparison.js';

/** The keys of version 1, each with its key in version 2. */
export const RENAMED: readonly (readonly [string, string])[] = [
  ['uniqueAgencyId', 'agencyId'],
  ['uniqueBibliographicId', 'bibliographicId'],
  ['uniqueItemId', 'itemId'],
  ['uniqueRequestId', 'requestId'],
  ['uniqueUserId', 'userId'],
];

/** The parts of version 1's visible ids, each with its key in a typed id of version 2. */
export const VISIBLE_PARTS: readonly (readonly [string, string])[] = [
  ['visibleItemIdentifierType', 'itemIdentifierType'],
  ['visibleItemIdentifier', 'itemIdentifierValue'],
  ['visibleUserIdentifierType', 'userIdentifierType'],
  ['visibleUserIdentifier', 'userIdentifierValue'],
];

/** The `UserElementType` that asks for a user's visible ids, in version 1 and in version 2. */
export const ASKS_FOR_IDS = { ncip1: 'Visible User Id', ncip2: 'User Id' } as const;

/** A pair with another value if it has the given one, and else as it is. */
export function withValue(pair: unknown, from: string, to: string): unknown {
  const isPair = typeof pair === 'object' && pair !== null && 'value' in pair;
  return isPair && sameValue(String(pair.value), from) ? { ...pair, value: to } : pair;
}
