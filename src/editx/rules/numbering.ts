import { type Report, type Rule, recordRule, tallyRule, within } from '../../core/codec/index.js';
import type { Line } from '../lines.js';

/** A gap leaves every line its own number, so it is only a warning. */
function checkSuccessor(
  element: string,
  number: number,
  previous: number | undefined,
  report: Report,
): void {
  const due = (previous ?? 0) + 1;
  if (number === due) return;
  const found = String(number);
  if (previous !== undefined && number <= previous) {
    report({ message: `${element} ${number} follows ${previous}; the numbers must rise.`, found });
  } else {
    report({ message: `${element} is ${number} where ${due} is due.`, found, severity: 'warning' });
  }
}

export const lineNumbers: Rule<unknown, Line> = tallyRule(
  { id: 'editx/line-number', section: 'ItemDetail', severity: 'error' },
  {
    start: (): number | undefined => undefined,
    add(previous, { lineNumber }, report, { index }) {
      // A line that could not be read is not offered, and leaves no gap of its own.
      const isInPlace = lineNumber === index + 1 && lineNumber > (previous ?? 0);
      if (!isInPlace)
        checkSuccessor('<LineNumber>', lineNumber, previous, within(report, 'lineNumber'));
      return lineNumber;
    },
  },
);

export const subLineNumbers: Rule<unknown, Line> = recordRule(
  { id: 'editx/sub-line-number', section: 'CopyDetail', severity: 'error' },
  ({ copyDetail }, report) => {
    for (const [index, { subLineNumber }] of copyDetail.entries()) {
      const previous = copyDetail[index - 1]?.subLineNumber;
      const here = within(report, 'copyDetail', index, 'subLineNumber');
      checkSuccessor('<SubLineNumber>', subLineNumber, previous, here);
    }
  },
);
