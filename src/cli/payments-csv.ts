import { stringify } from 'csv-stringify/sync';
import { valueIssue } from '../core/issues.js';
import { printable } from '../core/wording.js';
import { coreResponse } from '../niso-core/codecs.js';
import {
  PAYMENT_COLUMNS,
  type PaymentRow,
  paymentRows,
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

function toCsv(rows: PaymentRow[], header = false): string {
  return stringify(rows, {
    header,
    columns: [...PAYMENT_COLUMNS],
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
  await print((withBom ? '\ufeff' : '') + toCsv([], true));
  for (const input of inputs) {
    const options = optionsFor(input);
    for await (const event of coreResponse.safeDecodeStream(withProgress(input), options)) {
      if (event.event === 'record') await print(toCsv(paymentRows(event.record)));
      if (event.event !== 'end') continue;
      const { requestProblem, queryReply } = event.ok ? event.value : {};
      const reason = requestProblem?.problem ?? queryReply?.errorRecord?.error;
      if (reason)
        event.issues.push(
          valueIssue('missing', `The response has no payments: ${reason}.`, [], 'warning'),
        );
      await diagnose(reportOf(input, event, options));
    }
  }
}
