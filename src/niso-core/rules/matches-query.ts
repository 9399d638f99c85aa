import {
  type Finding,
  type Report,
  type Rule,
  type RuleInfo,
  tallyRule,
  within,
} from '../../core/codec/index.js';
import type { DeepPartial } from '../../core/model/index.js';
import { quote } from '../../core/wording.js';
import { isForCustomer, isForOrder, isForProduct, isInPeriod } from '../filters.js';
import type { AcqRecord, CoreResponse, PaymentDetailsRecord, Query } from '../types.js';

export const MATCHES_QUERY: RuleInfo = {
  id: 'niso-core/matches-query',
  section: '5.5, 7.3.4.2.1, 7.3.4.2.11',
  severity: 'warning',
};

function stray(what: string, key: string, found: string, asked = ''): Finding {
  return { message: `${what} ${quote(found)}; the query asks for ${quote(asked)}.`, path: [key] };
}

function outOfPeriod(
  { period }: DeepPartial<Query>,
  payment: DeepPartial<PaymentDetailsRecord>,
): string {
  const { beginDate, endDate } = (period?.paymentPeriod ?? period?.accessPeriod)?.datePair ?? {};
  const asked = `outside the query's period, ${beginDate} to ${endDate}.`;
  if (!period?.paymentPeriod) return `The payment's <AccessPeriod> is ${asked}`;
  if (payment.paymentDate) return `The payment was made on ${payment.paymentDate}, ${asked}`;
  if (payment.period?.paymentPeriod) return `The payment's <PaymentPeriod> is ${asked}`;
  return `The payment has no date, and was invoiced on ${payment.invoiceDate}, ${asked}`;
}

/** Reports what contradicts the query. A record that is silent on a filter does not. */
function checkMatch(
  query: DeepPartial<Query>,
  record: DeepPartial<AcqRecord>,
  report: Report,
): void {
  const { productId, customerId, paymentDetailsRecord: payments = [] } = record;
  if (productId !== undefined && !isForProduct(query, record)) {
    report(stray('The record is for the product', 'productId', productId, query.productId));
  }
  if (customerId !== undefined && !isForCustomer(query, record)) {
    report(stray('The record is for the customer', 'customerId', customerId, query.customerId));
  }
  if (query.orderId === undefined && !query.period) return;
  for (let index = 0; index < payments.length; index++) {
    const payment = payments[index];
    if (payment?.orderId !== undefined && !isForOrder(query, payment)) {
      const finding = stray(
        'The payment is for the order',
        'orderId',
        payment.orderId,
        query.orderId,
      );
      within(report, 'paymentDetailsRecord', index)(finding);
    }
    if (payment && isInPeriod(query, payment) === false) {
      report({
        message: outOfPeriod(query, payment),
        path: ['paymentDetailsRecord', index, 'period'],
      });
    }
  }
}

/** As `checkMatch`, for all the records of a response. */
export function checkMatches(
  query: Query,
  { queryReply }: DeepPartial<CoreResponse>,
  report: Report,
): void {
  for (const [index, record] of (queryReply?.acqRecord ?? []).entries()) {
    checkMatch(query, record, within(report, 'queryReply', 'acqRecord', index));
  }
}

/** Records that were sent ahead of their query are checked at the end, if they are still there. */
export const matchesQuery: Rule<CoreResponse, AcqRecord> = tallyRule<
  CoreResponse,
  AcqRecord,
  boolean
>(MATCHES_QUERY, {
  start: () => false,
  add(_isPutOff, record, report, { head: { query } }): boolean {
    if (query) checkMatch(query, record, report);
    return !query;
  },
  check(isPutOff, response, report): void {
    if (isPutOff) checkMatches(response.query, response, report);
  },
});
