import { elementRule, type Rule } from '../../core/codec/index.js';
import { quote } from '../../core/wording.js';
import { AcqRecord as AcqRecordModel, PaymentDetailsRecord } from '../models/acq-record.js';
import { DocumentId } from '../models/query.js';
import type { AcqRecordInput } from '../types.js';

// Appendix A and the data dictionary differ. Each rule here finds what only one of them allows.

export const transactionId: Rule = elementRule(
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
  AcqRecordModel,
  (record: AcqRecordInput, report) => {
    if (record.poNumber?.length) return;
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

export const recordDivergences: readonly Rule[] = [poNumber];

export const paymentDivergences: readonly Rule[] = [onePeriod, accessPeriod, paymentType];
