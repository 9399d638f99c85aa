import type { OrderLine, ShipNoticeLine } from './types.js';

/** An `ItemDetail` of either document. */
export type Line = OrderLine | ShipNoticeLine;

/** The copies that a line orders or ships, and where it says so. */
export interface Quantity {
  readonly count: number;
  readonly key: 'orderQuantity' | 'quantityShipping';
  readonly element: string;
}

export function quantityOf(line: Line): Quantity {
  return 'quantityShipping' in line
    ? { count: line.quantityShipping, key: 'quantityShipping', element: '<QuantityShipping>' }
    : { count: line.orderQuantity, key: 'orderQuantity', element: '<OrderQuantity>' };
}

/** The copies in a line's `CopyDetail` elements. */
export function countCopies(details: readonly { readonly copyQuantity: number }[]): number {
  return details.reduce((sum, { copyQuantity }) => sum + copyQuantity, 0);
}
