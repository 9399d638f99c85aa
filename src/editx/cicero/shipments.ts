import { BibwireError, refusal } from '../../core/error.js';
import { isError, type Path } from '../../core/issues.js';
import { describeValue, quote } from '../../core/wording.js';
import { buildShipNotice, type ShipNoticeDraft } from '../builders.js';
import type { LibraryOrder, LibraryShipNotice, OrderLine } from '../types.js';
import { instructionsFor } from './copy-numbers.js';
import { type CiceroBuildOptions, checkKeys, type Keys } from './flat.js';
import { lineReferenceOf, referenceToLine, referenceToOrder } from './lines.js';
import type { NumberRange } from './number-ranges.js';
import { type CiceroPrice, PRICE_KEYS, pricingOf } from './products.js';
import { type ReconciledLine, reconcile } from './reconciliation.js';
import { type CiceroDispatch, DISPATCH_KEYS, dispatchOf } from './ship-notices.js';

/** What is shipped of one order line. With neither a quantity nor copy numbers, all that is left. */
export interface ShipmentLine {
  readonly lineReference: string;
  /** So many of the outstanding copies, from the first. */
  readonly quantity?: number;
  /** These copies, by their temporary numbers. */
  readonly copyNumbers?: readonly string[];
  /** One for each copy, singly or in ranges. Without them Cicero is told that none was applied. */
  readonly permanentNumbers?: readonly (string | NumberRange)[];
  readonly price?: CiceroPrice;
}

/** One shipment against an order. */
export interface Shipment extends CiceroDispatch {
  /** Default: all that is outstanding. */
  readonly lines?: readonly ShipmentLine[];
  /** The ship notices that were sent before, whose copies are not shipped again. */
  readonly earlier?: readonly LibraryShipNotice[];
}

const SHIPMENT_KEYS: Keys<Shipment> = {
  ...DISPATCH_KEYS,
  lines: {
    lineReference: true,
    quantity: true,
    copyNumbers: true,
    permanentNumbers: { from: true, to: true },
    price: PRICE_KEYS,
  },
  earlier: true,
};

type DraftLine = ShipNoticeDraft['itemDetail'][number];

function chooseCopies(wanted: ShipmentLine, state: ReconciledLine, path: Path): readonly string[] {
  const { outstanding, outstandingCopyNumbers: left } = state;
  const { copyNumbers, quantity = copyNumbers?.length ?? outstanding } = wanted;
  const line = `The order line ${quote(state.lineReference)}`;
  if (outstanding === 0) throw refusal('invalid-value', `${line} has been shipped in full.`, path);
  if (!Number.isInteger(quantity) || quantity < 1 || quantity > outstanding) {
    const message = `${line} has ${outstanding} outstanding, so the quantity must be from 1 to ${outstanding}, not ${describeValue(quantity)}.`;
    throw refusal('invalid-value', message, [...path, 'quantity']);
  }
  if (copyNumbers && copyNumbers.length !== quantity) {
    throw refusal(
      'conflict',
      `The quantity is ${quantity}, but copyNumbers has ${copyNumbers.length}.`,
      path,
    );
  }
  if (left.length < outstanding) {
    throw refusal(
      'missing',
      `${line} lacks a <CopyNumber> for each copy, which Cicero needs back.`,
      path,
    );
  }
  if (!copyNumbers && left.length > outstanding) {
    const message = `${line} was shipped in part without copy numbers; say in copyNumbers which copies go now.`;
    throw refusal('missing', message, path);
  }
  return copyNumbers ?? left.slice(0, quantity);
}

function shippedLine(
  orderNumber: string,
  line: OrderLine,
  wanted: ShipmentLine,
  copyNumber: readonly string[],
): DraftLine {
  // A ship notice's description has no place for these two.
  const {
    countryOfPublication: _country,
    dateOfPublication: _date,
    ...description
  } = line.itemDescription ?? {};
  const [detail, another] = line.copyDetail;
  const shared = another ? undefined : detail;
  return {
    ...(line.productId ? { productId: line.productId } : { noProductId: true }),
    itemDescription: line.itemDescription && description,
    referenceCoded: [referenceToLine(wanted.lineReference), referenceToOrder(orderNumber)],
    pricingDetail: pricingOf(wanted.price),
    orderQuantity: line.orderQuantity,
    copyDetail: [
      {
        copyQuantity: copyNumber.length,
        copyNumber,
        collectionProfile: shared?.collectionProfile,
        classification: shared?.classification,
        processingInstruction: instructionsFor(wanted.permanentNumbers ?? []),
      },
    ],
  };
}

/**
 * The ship notice for an order, in whole or in part. Throws a `BibwireError` if it would break
 * `cicero-ship-notice`, or would not reconcile with the order and the earlier notices.
 */
export function shipOrder(
  order: LibraryOrder,
  shipment: Shipment,
  options?: CiceroBuildOptions,
): LibraryShipNotice {
  checkKeys(shipment, SHIPMENT_KEYS, options);
  const { shipNoticeNumber, earlier = [] } = shipment;
  if (
    earlier.some(
      ({ header }) => header.shipNoticeNumber === shipNoticeNumber && header.purposeCode !== 'Test',
    )
  ) {
    const message = `An earlier ship notice has the number ${quote(shipNoticeNumber)}.`;
    throw refusal('conflict', message, ['shipNoticeNumber']);
  }
  const before = reconcile(order, earlier).lines;
  const states = new Map(before.map((state) => [state.lineReference, state]));
  const orderLines = new Map(order.itemDetail.map((line) => [lineReferenceOf(line), line]));
  const lines =
    shipment.lines ??
    before.flatMap(({ lineReference, outstanding }) => (outstanding ? { lineReference } : []));
  if (lines.length === 0) {
    const reason = shipment.lines
      ? 'The shipment has no lines.'
      : 'The order has been shipped in full.';
    throw refusal('missing', reason, ['lines']);
  }

  const itemDetail = lines.map((wanted, index) => {
    const [line, state] = [orderLines.get(wanted.lineReference), states.get(wanted.lineReference)];
    if (line && state) {
      const copies = chooseCopies(wanted, state, ['lines', index]);
      return shippedLine(state.orderNumber, line, wanted, copies);
    }
    const message = `The order has no line with the reference ${describeValue(wanted.lineReference)}.`;
    throw refusal('invalid-value', message, ['lines', index, 'lineReference']);
  });
  const { buyerParty, sellerParty, shipToParty, billToParty, currencyCode } = order.header;
  const header = {
    ...dispatchOf(shipment),
    currencyCode,
    buyerParty,
    sellerParty,
    shipToParty,
    billToParty,
  };
  const notice = buildShipNotice(
    { header, itemDetail },
    { ...options, profile: 'cicero-ship-notice' },
  );

  const errors = reconcile(order, [...earlier, notice])
    .issues.filter((issue) => isError(issue) && issue.path[0] === earlier.length)
    .map((issue) => ({ ...issue, path: issue.path.slice(1) }));
  if (errors.length) throw new BibwireError(errors);
  return notice;
}
