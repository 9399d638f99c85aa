import { stringify } from 'csv-stringify/sync';
import { valueIssue } from '../core/issues.js';
import { resolveLimits } from '../core/limits.js';
import { printable } from '../core/wording.js';
import { coreResponse } from '../niso-core/codecs.js';
import {
  lenientPaymentRows,
  PAYMENT_COLUMNS,
  type PaymentRow,
  paymentRows,
  UNREAD_COLUMN,
} from '../niso-core/payments/payment-rows.js';
import type { InputFile } from './inputs.js';
import type { ReadingOptions } from './options.js';
import { print } from './output.js';
import { diagnose, reportOf } from './reading.js';
import { withProgress } from './terminal.js';

/** What a spreadsheet would run as a formula, also behind white space and in full-width forms. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function cell(text: string, column: unknown): string {
  const shown = process.stdout.isTTY ? printable(text) : text;
  // An amount is known to be a decimal, and a credit must stay a number.
  return column !== 'amount' && FORMULA.test(text) ? `'${shown}` : shown;
}

function toCsv(rows: PaymentRow[], isLenient: boolean, header = false): string {
  return stringify(rows, {
    header,
    columns: [...PAYMENT_COLUMNS, ...(isLenient ? [UNREAD_COLUMN] : [])],
    record_delimiter: 'windows',
    // Where the list separator is a semicolon, a bare one would begin a cell of its own.
    quoted_match: /[;\t\r\n]/,
    cast: { string: (text, { column }) => cell(text, column) },
  });
}

/** Prints one table for the payments of CORE responses, as they are read. */
export async function printPayments(
  inputs: readonly InputFile[],
  optionsFor: (input: InputFile) => ReadingOptions,
  withBom: boolean,
): Promise<void> {
  const isLenient = inputs.some((input) => optionsFor(input).mode === 'lenient');
  await print((withBom ? '\ufeff' : '') + toCsv([], isLenient, true));
  for (const input of inputs) {
    const options = optionsFor(input);
    const mostIssues = resolveLimits(options.limits).issues;
    let hasRecords = false;
    for await (const event of coreResponse.safeDecodeStream(withProgress(input), options)) {
      if (event.event === 'record') {
        const { record, issues } = event;
        const rows = isLenient
          ? lenientPaymentRows(record, issues, issues.length < mostIssues)
          : paymentRows(record);
        await print(toCsv(rows, isLenient));
        hasRecords = true;
      }
      if (event.event !== 'end') continue;
      const { requestProblem, queryReply } = event.ok ? event.value : {};
      const reason = requestProblem?.problem ?? queryReply?.errorRecord?.error;
      if (reason) {
        const what = hasRecords ? 'has payments, and yet reports a failure' : 'has no payments';
        event.issues.push(valueIssue('missing', `The response ${what}: ${reason}.`, [], 'warning'));
      }
      await diagnose(reportOf(input, event, options));
    }
  }
}
