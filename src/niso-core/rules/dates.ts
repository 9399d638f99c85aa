import {
  elementRule,
  messageRule,
  type Report,
  type Rule,
  type RuleInfo,
  within,
} from '../../core/codec/index.js';
import type { Path } from '../../core/issues.js';
import { parseDate } from '../../core/values/date-parts.js';
import { PaymentDetailsRecord } from '../models/acq-record.js';
import type { CoreRequest, CoreResponse, CoveredPeriod, DatePair } from '../types.js';

// These run on every payment of a large response, so a sound date costs comparisons and no more.

type PairCheck = (pair: DatePair, at: Path, report: Report) => void;

const REAL_DATE: RuleInfo = { id: 'niso-core/real-date', section: '6.3', severity: 'error' };
const PERIOD_ORDER: RuleInfo = {
  id: 'niso-core/period-order',
  section: '7.3.4.1',
  severity: 'error',
};

const HERE: Path = [];
const ACCESS_DATES: Path = ['period', 'accessPeriod', 'datePair'];
const PAYMENT_DATES: Path = ['period', 'paymentPeriod', 'datePair'];

function checkLeapDay(date: string | undefined, at: Path, key: string, report: Report): void {
  if (!date?.endsWith('-02-29') || parseDate(date)) return;
  const message = `${date.slice(0, 4)} is not a leap year, so it has no 29 February.`;
  report({ message, path: [...at, key], found: date.replaceAll('-', '') });
}

function checkLeapDays({ beginDate, endDate }: DatePair, at: Path, report: Report): void {
  checkLeapDay(beginDate, at, 'beginDate', report);
  checkLeapDay(endDate, at, 'endDate', report);
}

function checkOrder({ beginDate, endDate }: DatePair, path: Path, report: Report): void {
  if (endDate >= beginDate) return;
  report({ message: `The period ends on ${endDate}, before it begins on ${beginDate}.`, path });
}

function checkPeriod(period: CoveredPeriod, check: PairCheck, report: Report): void {
  if (period.accessPeriod) check(period.accessPeriod.datePair, ACCESS_DATES, report);
  if (period.paymentPeriod) check(period.paymentPeriod.datePair, PAYMENT_DATES, report);
}

function queryRule(info: RuleInfo, check: PairCheck): Rule<CoreRequest & Partial<CoreResponse>> {
  return messageRule(info, ({ query, requestProblem, queryReply }, report) => {
    // A refusal must repeat its query, even when the query's dates are what it refuses.
    if (requestProblem || queryReply?.errorRecord || !query.period) return;
    checkPeriod(query.period, check, within(report, 'query'));
  });
}

export const queryDateRules: readonly Rule<CoreRequest>[] = [
  queryRule(REAL_DATE, checkLeapDays),
  queryRule(PERIOD_ORDER, checkOrder),
];

export const paymentDateRules: readonly Rule[] = [
  elementRule(REAL_DATE, PaymentDetailsRecord, (payment, report) => {
    checkLeapDay(payment.invoiceDate, HERE, 'invoiceDate', report);
    checkPeriod(payment.period, checkLeapDays, report);
    checkLeapDay(payment.paymentDate, HERE, 'paymentDate', report);
  }),
  elementRule(PERIOD_ORDER, PaymentDetailsRecord, ({ period }, report) =>
    checkPeriod(period, checkOrder, report),
  ),
];
