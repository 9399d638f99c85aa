import type { Rule } from '../../core/codec/index.js';
import { formatPath, type Issue, type Path, valueIssue } from '../../core/issues.js';
import { DEFAULT_PAYMENT_TYPE } from '../codes.js';
import { paymentDivergences, recordDivergences, transactionId } from '../rules/divergences.js';
import type { AcqRecordInput, DocumentId, PaymentDetailsRecordInput } from '../types.js';

type Payment = PaymentDetailsRecordInput;
type Warn = (issue: Issue) => void;

/** Appendix A requires `payment-type` on a payment's `Period`, and 7.2.2.5 gives it a default. */
export function withPaymentType(payment: Payment): Payment {
  if (!payment.period || payment.period.paymentType) return payment;
  const paymentType = payment.paymentType ?? DEFAULT_PAYMENT_TYPE;
  return { ...payment, period: { ...payment.period, paymentType } };
}

/** A ledger that lacks something mostly lacks it in every record, and one line says that. */
function logFirstOfEach(): Warn {
  const logged = new Set<string | undefined>();
  return ({ rule, path, message }) => {
    if (logged.has(rule)) return;
    logged.add(rule);
    console.warn(`bibwire: in a CORE response, ${formatPath(path)}: ${message}`);
  };
}

/** Tells the operator what in one answer fits only Appendix A, or only the data dictionary. */
export class FitCheck {
  private readonly warn: Warn;
  private records = 0;

  constructor(warn: Warn = logFirstOfEach()) {
    this.warn = warn;
  }

  documentId(documentId: DocumentId): void {
    this.apply([transactionId], documentId, ['documentId']);
  }

  record(record: AcqRecordInput): void {
    const at = ['queryReply', 'acqRecord', this.records++];
    this.apply(recordDivergences, record, at);
    for (const [index, payment] of record.paymentDetailsRecord.entries()) {
      // A payment without a period fits neither, which the writer will say.
      if (!payment.period) continue;
      this.apply(paymentDivergences, payment, [...at, 'paymentDetailsRecord', index]);
    }
  }

  private apply(rules: readonly Rule[], value: unknown, at: Path): void {
    for (const rule of rules) {
      rule.begin().element?.(value, ({ message, path = [] }) => {
        this.warn({ ...valueIssue('rule', message, [...at, ...path], 'warning'), rule: rule.id });
      });
    }
  }
}
