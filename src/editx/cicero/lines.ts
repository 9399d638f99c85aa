import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import type { Line } from '../lines.js';
import type { Reference } from '../reference.js';
import type { CopyDetail } from '../types.js';

export const LINE_REFERENCE = 'BuyersOrderLineReference';
export const ORDER_REFERENCE = 'BuyersOrderReference';

/** Each of a line's references to an order line, with its index among all its references. */
export function lineReferencesOf(line: Line): { index: number; number: string | undefined }[] {
  const references: readonly Reference[] = line.referenceCoded;
  return references.flatMap(({ referenceTypeCode, referenceNumber }, index) =>
    referenceTypeCode === LINE_REFERENCE ? { index, number: referenceNumber } : [],
  );
}

/** The number that ties a line of a ship notice to a line of an order, if there is exactly one. */
export function lineReferenceOf(line: Line): string | undefined {
  const [first, second] = lineReferencesOf(line);
  return (!second && first?.number) || undefined;
}

export function neededLineReference(line: Line, path: Path): string {
  const reference = lineReferenceOf(line);
  if (reference !== undefined) return reference;
  const message = `Line ${line.lineNumber} needs exactly one ${LINE_REFERENCE} with a number.`;
  throw refusal('missing', message, [...path, 'referenceCoded']);
}

export function referenceToLine(referenceNumber: string): Reference<typeof LINE_REFERENCE> {
  return { referenceTypeCode: LINE_REFERENCE, referenceNumber };
}

/** The Danish guide to matching invoices wants the order's number too in a ship notice's line. */
export function referenceToOrder(referenceNumber: string): Reference<typeof ORDER_REFERENCE> {
  return { referenceTypeCode: ORDER_REFERENCE, referenceNumber };
}

/** The numbers of the orders that a line names. */
export function orderNumbersOf(line: Line): string[] {
  const references: readonly Reference[] = line.referenceCoded;
  return references.flatMap(({ referenceTypeCode, referenceNumber }) =>
    referenceTypeCode === ORDER_REFERENCE ? (referenceNumber ?? []) : [],
  );
}

/** A flat view of a line has room for one `CopyDetail`, and must not drop another unseen. */
export function onlyCopyDetail(
  { lineNumber, copyDetail }: Line,
  path: Path,
): CopyDetail | undefined {
  if (copyDetail.length < 2) return copyDetail[0];
  const message = `Line ${lineNumber} has ${copyDetail.length} <CopyDetail> elements; this view has room for one.`;
  throw refusal('conflict', message, [...path, 'copyDetail', 1]);
}
