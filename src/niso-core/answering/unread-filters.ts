import type { Issue } from '../../core/issues.js';
import type { DeepPartial, Unknown } from '../../core/model/index.js';
import { nearestName } from '../../core/near-names.js';
import { quote } from '../../core/wording.js';
import type { CoreRequest } from '../types.js';

type Stray = DeepPartial<Unknown>;

const QUERY_NAMES: readonly string[] = [
  'Query',
  'CustomerId',
  'OrderId',
  'ProductId',
  'RequestAll',
  'Period',
  'AccessPeriod',
  'PaymentPeriod',
  'DatePair',
  'BeginDate',
  'EndDate',
];
const QUERY_TAG = new RegExp(`<(?:[^\\s<>:]+:)?(?:${QUERY_NAMES.join('|')})[\\s/>]`, 'i');

/** Whether something outside the query is a part of one, or holds one. */
function belongsInQuery(stray: Stray): boolean {
  if (!('name' in stray) || !stray.name) return false;
  if (nearestName(stray.name, QUERY_NAMES)) return true;
  return 'xml' in stray && QUERY_TAG.test(stray.xml ?? '');
}

function findStray({ $unknown, documentId, query }: DeepPartial<CoreRequest>): Stray | undefined {
  const { accessPeriod, paymentPeriod } = query?.period ?? {};
  const ranges = [accessPeriod, accessPeriod?.datePair, paymentPeriod, paymentPeriod?.datePair];
  return (
    [query, query?.period, ...ranges].map((part) => part?.$unknown?.[0]).find(Boolean) ??
    $unknown?.find(belongsInQuery) ??
    documentId?.$unknown?.find(belongsInQuery)
  );
}

/**
 * Why a request may mean less than was read of it. Whatever the reader set aside in a query could
 * have narrowed it, and the answer to the rest would pass for the answer to the whole.
 */
export function unreadFilter(
  request: DeepPartial<CoreRequest>,
  issues: readonly Issue[],
  omittedIssues = 0,
): string | undefined {
  const stray = findStray(request);
  if (stray) {
    const what = 'name' in stray ? `The ${stray.kind} ${quote(stray.name ?? '')}` : 'A text';
    return `${what} may be a filter, and cannot be read where it stands.`;
  }
  if (request.query?.customerId !== undefined) return undefined;
  // An empty <CustomerId> is read as none, and only its issue tells of it.
  if (issues.some(({ path }) => path[0] === 'query' && path[1] === 'customerId')) {
    return '<CustomerId> names no customer.';
  }
  return omittedIssues > 0 ? 'The request has too many faults to be sure of its query.' : undefined;
}
