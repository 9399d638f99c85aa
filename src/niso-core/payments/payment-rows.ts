import type { Issue, Path } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import { isData } from '../../core/model/types.js';
import { DEFAULT_PAYMENT_TYPE } from '../codes.js';
import type { AcqRecord, PaymentDetailsRecord } from '../types.js';

type Cell = string | number | undefined;
type Columns = Readonly<Record<string, Path>>;

/** One payment, by the names of the columns. */
export type PaymentRow = Record<string, Cell>;

/** The way to each cell from the record. */
const RECORD_COLUMNS: Columns = {
  productId: ['productId'],
  productName: ['productName'],
  publisher: ['publisher'],
  medium: ['medium', 'form'],
  platform: ['platform'],
  vendor: ['vendor'],
  poNumber: ['poNumber'],
  customerId: ['customerId'],
  consortiumId: ['consortiumId'],
};

/** The way to each cell from the payment. */
const OWN_COLUMNS: Columns = {
  orderId: ['orderId'],
  invoiceNumber: ['invoiceNumber'],
  invoiceDate: ['invoiceDate'],
  lineItemNumber: ['lineItemNumber'],
  quantity: ['quantity'],
  paymentType: ['period', 'paymentType'],
  accessBeginDate: ['period', 'accessPeriod', 'datePair', 'beginDate'],
  accessEndDate: ['period', 'accessPeriod', 'datePair', 'endDate'],
  paymentBeginDate: ['period', 'paymentPeriod', 'datePair', 'beginDate'],
  paymentEndDate: ['period', 'paymentPeriod', 'datePair', 'endDate'],
  libraryFundCode: ['libraryFundCode'],
  paymentDate: ['paymentDate'],
  amount: ['paymentAmount', 'value'],
  currency: ['paymentAmount', 'currencyCode'],
};

/** The columns of a table with one row for each payment. */
export const PAYMENT_COLUMNS: readonly string[] = Object.keys({
  ...RECORD_COLUMNS,
  ...OWN_COLUMNS,
});

/** The further column for what was read leniently. It names the cells whose value is not known. */
export const UNREAD_COLUMN = 'unread';

const LIST_SEPARATOR = ' | ';
const FAULTS: readonly string[] = ['missing', 'invalid-value', 'conflict'];
/** The steps of an issue's path that lead to its record. */
const RECORD_DEPTH = 3;

function cellAt(value: unknown, path: Path): Cell {
  const cell = path.reduce((holder, key) => (isData(holder) ? holder[key] : undefined), value);
  if (Array.isArray(cell)) return cell.join(LIST_SEPARATOR);
  return typeof cell === 'string' || typeof cell === 'number' ? cell : undefined;
}

function cellsOf(value: unknown, columns: Columns): PaymentRow {
  const row: PaymentRow = {};
  for (const [column, path] of Object.entries(columns)) row[column] = cellAt(value, path);
  return row;
}

/** It can stand in two places. The default yields to the other; two that differ are both shown. */
function paymentTypeOf({ paymentType, period }: DeepPartial<PaymentDetailsRecord>): Cell {
  const said = [...new Set([period?.paymentType, paymentType])].filter(Boolean);
  return said.filter((type) => type !== DEFAULT_PAYMENT_TYPE).join(LIST_SEPARATOR) || said[0];
}

/** A record as rows. What can repeat shares a cell, so that no amount stands twice. */
export function paymentRows(record: DeepPartial<AcqRecord>): PaymentRow[] {
  const shared = cellsOf(record, RECORD_COLUMNS);
  return (record.paymentDetailsRecord ?? []).map((payment) => ({
    ...shared,
    ...cellsOf(payment, OWN_COLUMNS),
    paymentType: paymentTypeOf(payment),
  }));
}

/** The columns that come from the part at `fault`, or from something in it or around it. */
function columnsAt(fault: Path, columns: Columns): string[] {
  return Object.entries(columns).flatMap(([column, path]) =>
    path.every((key, depth) => key === (fault[depth] ?? key)) ? column : [],
  );
}

/**
 * The rows of a record that was read leniently, given its issues. An empty cell must not pass for
 * "none", nor the first of two values for the only one: such cells are emptied and named. Without
 * all the issues no row can be vouched for, which is marked `?`.
 */
export function lenientPaymentRows(
  record: DeepPartial<AcqRecord>,
  issues: readonly Issue[],
  hasAllIssues: boolean,
): PaymentRow[] {
  const inAll = new Set<string>();
  const inOne = new Map<unknown, Set<string>>();
  for (const { code, path } of issues) {
    if (!FAULTS.includes(code)) continue;
    const [key = '', index, ...inPayment] = path.slice(RECORD_DEPTH);
    if (key !== 'paymentDetailsRecord') {
      for (const column of columnsAt([key], RECORD_COLUMNS)) inAll.add(column);
      continue;
    }
    const fault = inPayment[0] === 'paymentType' ? ['period', 'paymentType'] : inPayment;
    inOne.set(index, new Set([...(inOne.get(index) ?? []), ...columnsAt(fault, OWN_COLUMNS)]));
  }
  return paymentRows(record).map((row, index) => {
    const unread = PAYMENT_COLUMNS.filter((name) => inAll.has(name) || inOne.get(index)?.has(name));
    for (const column of unread) row[column] = undefined;
    row[UNREAD_COLUMN] = (hasAllIssues ? unread : [...unread, '?']).join(LIST_SEPARATOR);
    return row;
  });
}
