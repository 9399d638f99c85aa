import { defined } from '../../core/defined.js';
import { buildShipNotice, type Defaulted, type ShipNoticeDraft } from '../builders.js';
import type { LibraryShipNotice } from '../models/ship-notice.js';
import { type CopyNumberPair, instructionsFor, pairsByLine } from './copy-numbers.js';
import type { CiceroBuildOptions } from './flat.js';
import { neededLineReference, referenceToLine } from './lines.js';
import { type CiceroParties, partiesOf, viewParties } from './parties.js';
import {
  type CiceroPrice,
  type CiceroProduct,
  descriptionOf,
  pricingOf,
  productIdsOf,
  viewPrice,
  viewProduct,
} from './products.js';

/** The number and the dates of a ship notice. */
export interface CiceroDispatch {
  readonly shipNoticeNumber: string;
  /** When the notice is issued, as `2026-03-09` or `2026-03-09T14:30`. */
  readonly date: string;
  /** When the goods left. Default: `date`. */
  readonly shippedDate?: string;
}

/** The copies of one order line that are shipped. */
export interface CiceroShipNoticeLine extends CiceroProduct {
  /** The order line's, as `CICERO71`. */
  readonly lineReference: string;
  readonly quantity: number;
  readonly copies: readonly CopyNumberPair[];
  readonly price?: CiceroPrice;
}

/** A ship notice to Cicero (2.2), flat. */
export interface CiceroShipNotice extends CiceroDispatch, CiceroParties {
  readonly lines: readonly CiceroShipNoticeLine[];
}

/** A ship notice to build. A line's quantity defaults to the count of its copies. */
export interface CiceroShipNoticeDraft extends CiceroDispatch, CiceroParties {
  readonly lines: readonly Defaulted<CiceroShipNoticeLine, 'quantity'>[];
}

type Header = ShipNoticeDraft['header'];
type DraftLine = ShipNoticeDraft['itemDetail'][number];

export function dispatchOf({
  shipNoticeNumber,
  date,
  shippedDate = date,
}: CiceroDispatch): Pick<Header, 'shipNoticeNumber' | 'issueDateTime' | 'dateCoded'> {
  return {
    shipNoticeNumber,
    issueDateTime: date,
    dateCoded: [{ date: shippedDate, dateQualifierCode: 'Shipped' }],
  };
}

/** A `CopyDetail` numbers all its copies or none, so a line can need two. */
function copyDetailsOf(copies: readonly CopyNumberPair[]): DraftLine['copyDetail'] {
  const numbered = copies.filter(({ permanent }) => permanent !== undefined);
  const unnumbered = copies.filter(({ permanent }) => permanent === undefined);
  return [numbered, unnumbered]
    .filter(({ length }) => length > 0)
    .map((group) => ({
      copyQuantity: group.length,
      copyNumber: group.map(({ temporary }) => temporary),
      processingInstruction: instructionsFor(group.flatMap(({ permanent }) => permanent ?? [])),
    }));
}

/**
 * A ship notice from a supplier's own records; `shipOrder` makes one from the order itself. Throws
 * a `BibwireError` if it breaks `cicero-ship-notice`.
 */
export function buildCiceroShipNotice(
  notice: CiceroShipNoticeDraft,
  options?: CiceroBuildOptions,
): LibraryShipNotice {
  const itemDetail = notice.lines.map(({ copies = [], ...line }): DraftLine => {
    const productId = productIdsOf(line);
    return {
      ...(productId.length ? { productId } : { noProductId: true }),
      itemDescription: descriptionOf(line),
      quantityShipping: line.quantity,
      referenceCoded: [referenceToLine(line.lineReference)],
      pricingDetail: pricingOf(line.price),
      copyDetail: copyDetailsOf(copies),
    };
  });
  const header = { ...dispatchOf(notice), ...partiesOf(notice) };
  return buildShipNotice({ header, itemDetail }, { ...options, profile: 'cicero-ship-notice' });
}

/** A ship notice in the trade's words. Throws a `BibwireError` if it does not fit that shape. */
export function viewCiceroShipNotice({ header, itemDetail }: LibraryShipNotice): CiceroShipNotice {
  const pairs = pairsByLine(itemDetail);
  const lines = itemDetail.map((line, index) =>
    defined({
      lineReference: neededLineReference(line, ['itemDetail', index]),
      ...viewProduct(line),
      quantity: line.quantityShipping,
      copies: pairs[index] ?? [],
      price: viewPrice(line, header.currencyCode),
    }),
  );
  return defined({
    shipNoticeNumber: header.shipNoticeNumber,
    date: header.issueDateTime,
    shippedDate: header.dateCoded.find(({ dateQualifierCode }) => dateQualifierCode === 'Shipped')
      ?.date,
    ...viewParties(header),
    lines,
  });
}
