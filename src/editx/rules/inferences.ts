import { messageRule, type Report, type Rule, recordRule, within } from '../../core/codec/index.js';
import type { CodeList } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import { orderLineReferenceTypes, orderReferenceTypes } from '../codes/ordering.js';
import { ORDER_VERSION } from '../models/order.js';
import type { Reference } from '../reference.js';
import type { LibraryOrder, OrderLine } from '../types.js';

// What is only inferred of an order is no ground for refusing one, so the grammar leaves it open.

const REFERENCE = {
  id: 'editx/order-reference',
  section: 'ReferenceCoded',
  severity: 'warning',
} as const;

function checkTypes(references: readonly Reference[], usual: CodeList, report: Report): void {
  for (const [index, { referenceTypeCode: found }] of references.entries()) {
    if (usual.has(found)) continue;
    const message = `<ReferenceTypeCode> is ${quote(found)}, which is not known to stand here in an order; it was kept.`;
    report({ message, path: ['referenceCoded', index, 'referenceTypeCode'], found });
  }
}

export const orderInferences: readonly Rule<LibraryOrder, OrderLine>[] = [
  messageRule<LibraryOrder>(
    { id: 'editx/order-version', section: 'LibraryOrder', severity: 'warning' },
    ({ version: found }, report) => {
      if (found === ORDER_VERSION) return;
      const message = `The order has the version ${quote(found)}; only ${ORDER_VERSION} is known.`;
      report({ message, path: ['version'], found });
    },
  ),
  messageRule<LibraryOrder>(REFERENCE, ({ header }, report) =>
    checkTypes(header.referenceCoded, orderReferenceTypes, within(report, 'header')),
  ),
  recordRule<OrderLine>(REFERENCE, ({ referenceCoded }, report) =>
    checkTypes(referenceCoded, orderLineReferenceTypes, report),
  ),
];
