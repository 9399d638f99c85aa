import { type Rule, recordRule, tallyRule } from '../../core/codec/index.js';
import { countOf } from '../../core/wording.js';
import { isSubscription } from '../cicero/products.js';
import { countCopies, type Line, quantityOf } from '../lines.js';

interface Summarised {
  readonly summary: { numberOfLines: number; unitsOrdered?: number; unitsShipped?: number };
}

export const lineTotal: Rule<Summarised, Line> = tallyRule(
  { id: 'editx/line-total', section: 'Summary', severity: 'error' },
  {
    start: () => 0,
    add: (lines) => lines + 1,
    check(lines, { summary: { numberOfLines } }, report) {
      if (numberOfLines === lines) return;
      const message = `<NumberOfLines> is ${numberOfLines}, but the document has ${countOf(lines, 'line')}.`;
      report({ message, path: ['summary', 'numberOfLines'], found: String(numberOfLines) });
    },
  },
);

export function unitTotal(
  key: 'unitsOrdered' | 'unitsShipped',
  element: string,
): Rule<Summarised, Line> {
  return tallyRule(
    { id: 'editx/unit-total', section: 'Summary', severity: 'error' },
    {
      start: () => 0,
      add: (units, line) => units + quantityOf(line).count,
      check(units, { summary }, report) {
        const stated = summary[key];
        if (stated === undefined || stated === units) return;
        const message = `${element} is ${stated}, but the quantities of the lines add up to ${units}.`;
        report({ message, path: ['summary', key], found: String(stated) });
      },
    },
  );
}

export const copyTotal: Rule<unknown, Line> = recordRule(
  { id: 'editx/copy-total', section: 'CopyDetail', severity: 'error' },
  (line, report) => {
    // The copies of a subscription are on record at the library, so `CopyQuantity` means nothing.
    if (line.copyDetail.length === 0 || isSubscription(line)) return;
    const { count, key, element } = quantityOf(line);
    const copies = countCopies(line.copyDetail);
    if (copies === count) return;
    const message = `${element} is ${count}, but the line's <CopyQuantity> elements add up to ${copies}.`;
    report({ message, path: [key], found: String(count) });
  },
);

export const negativeQuantity: Rule<unknown, Line> = recordRule(
  { id: 'editx/negative-quantity', section: 'ItemDetail', severity: 'error' },
  (line, report) => {
    const { count, key, element } = quantityOf(line);
    if (count < 0) {
      const message = `${element} is ${count}; it must be 0 or more.`;
      report({ message, path: [key], found: String(count) });
    }
    for (const [index, { copyQuantity }] of line.copyDetail.entries()) {
      if (copyQuantity >= 0) continue;
      const message = `<CopyQuantity> is ${copyQuantity}; it must be 0 or more.`;
      report({ message, path: ['copyDetail', index, 'copyQuantity'], found: String(copyQuantity) });
    }
  },
);
