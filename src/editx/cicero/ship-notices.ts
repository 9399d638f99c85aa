import { defined } from '../../core/defined.js';
import { buildShipNotice, type Defaulted, type ShipNoticeDraft } from '../builders.js';
import type { LibraryShipNotice } from '../types.js';
import { type CopyNumberPair, instructionsFor, pairsByLine } from './copy-numbers.js';
import { type CiceroBuildOptions, checkKeys, type Keys, single } from './flat.js';
import { neededLineReference, orderNumbersOf, referenceToLine, referenceToOrder } from './lines.js';
import { type CiceroParties, PARTIES_KEYS, partiesOf, viewParties } from './parties.js';
import {
  type CiceroPrice,
  type CiceroProduct,
  descriptionOf,
  PRICE_KEYS,
  PRODUCT_KEYS,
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
  /** That of the order which has the line. A library matches its invoices by it. */
  readonly orderNumber?: string;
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

export const DISPATCH_KEYS: Keys<CiceroDispatch> = {
  shipNoticeNumber: true,
  date: true,
  shippedDate: true,
};

const NOTICE_KEYS: Keys<CiceroShipNoticeDraft> = {
  ...DISPATCH_KEYS,
  ...PARTIES_KEYS,
  lines: {
    ...PRODUCT_KEYS,
    lineReference: true,
    orderNumber: true,
    quantity: true,
    copies: { temporary: true, permanent: true },
    price: PRICE_KEYS,
  },
};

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
  checkKeys(notice, NOTICE_KEYS, options);
  const itemDetail = notice.lines.map(({ copies = [], orderNumber, ...line }): DraftLine => {
    const productId = productIdsOf(line);
    return {
      ...(productId.length ? { productId } : { noProductId: true }),
      itemDescription: descriptionOf(line),
      quantityShipping: line.quantity,
      referenceCoded: [
        referenceToLine(line.lineReference),
        ...(orderNumber ? [referenceToOrder(orderNumber)] : []),
      ],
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
  const lines = itemDetail.map((line, index) => {
    const path = ['itemDetail', index];
    return defined({
      lineReference: neededLineReference(line, path),
      orderNumber: single(orderNumbersOf(line), 'The order number', [...path, 'referenceCoded']),
      ...viewProduct(line, path),
      quantity: line.quantityShipping,
      copies: pairs[index] ?? [],
      price: viewPrice(line, header.currencyCode),
    });
  });
  const shipped = header.dateCoded.flatMap(({ date, dateQualifierCode }) =>
    dateQualifierCode === 'Shipped' ? date : [],
  );
  return defined({
    shipNoticeNumber: header.shipNoticeNumber,
    date: header.issueDateTime,
    shippedDate: single(shipped, 'The date of shipping', ['header', 'dateCoded']),
    ...viewParties(header),
    lines,
  });
}
