import {
  elementRule,
  messageRule,
  type Report,
  type Rule,
  type RuleInfo,
  within,
} from '../core/codec/index.js';
import { parseDate } from '../core/values/date-parts.js';
import { quote } from '../core/wording.js';
import { AcqRecord, type CoveredPeriod, PaymentDetailsRecord } from './models/acq-record.js';
import type { CoreRequest, CoreResponse } from './models/messages.js';
import { type DatePair, DocumentId } from './models/query.js';

type PairCheck = (pair: DatePair, report: Report) => void;

const REAL_DATE: RuleInfo = { id: 'niso-core/real-date', section: '6.3', severity: 'error' };
const PERIOD_ORDER: RuleInfo = {
  id: 'niso-core/period-order',
  section: '7.3.4.1',
  severity: 'error',
};

function checkLeapDay(date: string | undefined, key: string, report: Report): void {
  if (!date?.endsWith('-02-29') || parseDate(date)) return;
  const message = `${date.slice(0, 4)} is not a leap year, so it has no 29 February.`;
  report({ message, path: [key], found: date.replaceAll('-', '') });
}

function checkLeapDays({ beginDate, endDate }: DatePair, report: Report): void {
  checkLeapDay(beginDate, 'beginDate', report);
  checkLeapDay(endDate, 'endDate', report);
}

function checkOrder({ beginDate, endDate }: DatePair, report: Report): void {
  if (endDate >= beginDate) return;
  report({ message: `The period ends on ${endDate}, before it begins on ${beginDate}.` });
}

function checkPeriod(period: CoveredPeriod | undefined, check: PairCheck, report: Report): void {
  for (const key of ['accessPeriod', 'paymentPeriod'] as const) {
    const pair = period?.[key]?.datePair;
    if (pair) check(pair, within(report, 'period', key, 'datePair'));
  }
}

function queryRule(info: RuleInfo, check: PairCheck): Rule<CoreRequest & Partial<CoreResponse>> {
  return messageRule(info, ({ query, requestProblem, queryReply }, report) => {
    // A refusal must repeat its query, even when the query's dates are what it refuses.
    if (requestProblem || queryReply?.errorRecord) return;
    checkPeriod(query.period, check, within(report, 'query'));
  });
}

const transactionId: Rule = elementRule(
  { id: 'niso-core/transaction-id', section: 'Appendix A', severity: 'warning' },
  DocumentId,
  ({ transactionId: found }, report) => {
    if (/^\+?0*[1-9][0-9]*$/.test(found)) return;
    const message = `The transaction-id is ${quote(found)}; Appendix A wants a positive number.`;
    report({ message, path: ['transactionId'], found });
  },
);

const poNumber: Rule = elementRule(
  { id: 'niso-core/po-number', section: 'Appendix A', severity: 'warning' },
  AcqRecord,
  (record, report) => {
    if (record.poNumber.length > 0) return;
    const message = '<AcqRecord> has no <PONumber>; Appendix A wants at least one.';
    report({ message, path: ['poNumber'] });
  },
);

const onePeriod: Rule = elementRule(
  { id: 'niso-core/one-period', section: 'Appendix A', severity: 'warning' },
  PaymentDetailsRecord,
  ({ period }, report) => {
    if (!period.accessPeriod || !period.paymentPeriod) return;
    const message = '<Period> has both <AccessPeriod> and <PaymentPeriod>; Appendix A allows one.';
    report({ message, path: ['period'] });
  },
);

const accessPeriod: Rule = elementRule(
  { id: 'niso-core/access-period', section: '7.3.4.2.17', severity: 'warning' },
  PaymentDetailsRecord,
  ({ period }, report) => {
    if (period.accessPeriod) return;
    const message = "A payment's <Period> has no <AccessPeriod>; the data dictionary requires it.";
    report({ message, path: ['period', 'accessPeriod'] });
  },
);

const paymentType: Rule = elementRule(
  { id: 'niso-core/payment-type', section: 'Appendix A', severity: 'warning' },
  PaymentDetailsRecord,
  (payment, report) => {
    if (payment.paymentType) {
      const message =
        '<PaymentDetailsRecord> has a payment-type; Appendix A has it on <Period> only.';
      report({ message, path: ['paymentType'] });
    } else if (!payment.period.paymentType) {
      const message = "A payment's <Period> has no payment-type; Appendix A requires one.";
      report({ message, path: ['period', 'paymentType'] });
    }
  },
);

export const requestRules: readonly Rule<CoreRequest>[] = [
  transactionId,
  queryRule(REAL_DATE, checkLeapDays),
  queryRule(PERIOD_ORDER, checkOrder),
];

export const responseRules: readonly Rule<CoreResponse>[] = [
  ...requestRules,
  poNumber,
  onePeriod,
  accessPeriod,
  paymentType,
  elementRule(REAL_DATE, PaymentDetailsRecord, (payment, report) => {
    checkLeapDay(payment.invoiceDate, 'invoiceDate', report);
    checkPeriod(payment.period, checkLeapDays, report);
    checkLeapDay(payment.paymentDate, 'paymentDate', report);
  }),
  elementRule(PERIOD_ORDER, PaymentDetailsRecord, ({ period }, report) =>
    checkPeriod(period, checkOrder, report),
  ),
];
