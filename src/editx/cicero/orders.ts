import { defined } from '../../core/defined.js';
import { buildOrder, type Defaulted, type OrderDraft } from '../builders.js';
import type { LibraryOrder, OrderHeader } from '../types.js';
import {
  type CiceroIssues,
  type CiceroPlacement,
  ISSUES_KEYS,
  issueProfilesOf,
  PLACEMENT,
  profilesOf,
  viewFields,
  viewIssues,
} from './collection-codes.js';
import { type CiceroBuildOptions, checkKeys, dayOf, type Keys } from './flat.js';
import { neededLineReference, onlyCopyDetail, referenceToLine } from './lines.js';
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

/** What an order and a pseudo order say before their lines. */
export interface CiceroOrderHeader extends CiceroParties {
  readonly orderNumber: string;
  /** The day that it is sent, as `2026-03-02`. */
  readonly date: string;
}

/** The copies of one title in an order. */
export interface CiceroOrderLine extends CiceroProduct, CiceroPlacement, CiceroIssues {
  /** As `CICERO71`. A ship notice names the line by it. */
  readonly lineReference: string;
  readonly quantity: number;
  /** One temporary number for each copy. */
  readonly copyNumbers: readonly string[];
  /** The record's class marks in DK5. */
  readonly dk5?: readonly string[];
  readonly price?: CiceroPrice;
}

/** An order from Cicero (3.1), flat. */
export interface CiceroOrder extends CiceroOrderHeader {
  readonly lines: readonly CiceroOrderLine[];
}

/** An order to build. A line's quantity defaults to the count of its copy numbers. */
export interface CiceroOrderDraft extends CiceroOrderHeader {
  readonly supplierName: string;
  readonly lines: readonly Defaulted<CiceroOrderLine, 'quantity'>[];
}

/** The copies of one title in a pseudo order. Its two places are whatever the user typed. */
export interface CiceroPseudoOrderLine
  extends CiceroProduct,
    Pick<CiceroPlacement, 'branch' | 'sublocation'> {
  readonly quantity: number;
}

/** An order without line references, prices or copy numbers (3.2), flat. */
export interface CiceroPseudoOrder extends CiceroOrderHeader {
  readonly lines: readonly CiceroPseudoOrderLine[];
}

const HEADER_KEYS: Keys<CiceroOrderHeader> = { ...PARTIES_KEYS, orderNumber: true, date: true };

const ORDER_KEYS: Keys<CiceroOrderDraft> = {
  ...HEADER_KEYS,
  lines: {
    ...PRODUCT_KEYS,
    ...PLACEMENT,
    ...ISSUES_KEYS,
    lineReference: true,
    quantity: true,
    copyNumbers: true,
    dk5: true,
    price: PRICE_KEYS,
  },
};

const PSEUDO_PLACES = { branch: PLACEMENT.branch, sublocation: PLACEMENT.sublocation };

const PSEUDO_ORDER_KEYS: Keys<CiceroPseudoOrder> = {
  ...HEADER_KEYS,
  lines: { ...PRODUCT_KEYS, ...PSEUDO_PLACES, quantity: true },
};

function headerOf(order: CiceroOrderHeader): OrderDraft['header'] {
  return { orderNumber: order.orderNumber, issueDateTime: order.date, ...partiesOf(order) };
}

function viewHeader(header: OrderHeader): CiceroOrderHeader {
  return defined({
    orderNumber: header.orderNumber,
    date: dayOf(header.issueDateTime),
    ...viewParties(header),
  });
}

/** An order as Cicero sends it. Throws a `BibwireError` if it breaks `cicero-order`. */
export function buildCiceroOrder(
  order: CiceroOrderDraft,
  options?: CiceroBuildOptions,
): LibraryOrder {
  checkKeys(order, ORDER_KEYS, options);
  const itemDetail = order.lines.map((line): OrderDraft['itemDetail'][number] => ({
    productId: productIdsOf(line),
    itemDescription: descriptionOf(line),
    referenceCoded: [referenceToLine(line.lineReference)],
    pricingDetail: pricingOf(line.price),
    copyDetail: [
      {
        copyQuantity: line.quantity ?? line.copyNumbers?.length,
        copyNumber: line.copyNumbers,
        collectionProfile: [...profilesOf(PLACEMENT, line), ...issueProfilesOf(line)],
        classification: line.dk5?.length
          ? [{ subjectSchemeIdentifier: 'DK5', subjectCode: line.dk5 }]
          : [],
      },
    ],
  }));
  return buildOrder(
    { header: headerOf(order), itemDetail },
    { ...options, profile: 'cicero-order' },
  );
}

/** An order in the trade's words. Throws a `BibwireError` if it does not fit that shape. */
export function viewCiceroOrder({ header, itemDetail }: LibraryOrder): CiceroOrder {
  const lines = itemDetail.map((line, index): CiceroOrderLine => {
    const path = ['itemDetail', index];
    const [detail, detailPath] = [onlyCopyDetail(line, path), [...path, 'copyDetail', 0]];
    const dk5 = detail?.classification.flatMap(({ subjectSchemeIdentifier, subjectCode }) =>
      subjectSchemeIdentifier === 'DK5' ? subjectCode : [],
    );
    return defined({
      lineReference: neededLineReference(line, path),
      ...viewProduct(line, path),
      quantity: line.orderQuantity,
      copyNumbers: [...(detail?.copyNumber ?? [])],
      ...viewFields(PLACEMENT, detail, detailPath),
      ...viewIssues(detail, detailPath),
      dk5: dk5?.length ? dk5 : undefined,
      price: viewPrice(line, header.currencyCode),
    });
  });
  return { ...viewHeader(header), lines };
}

/** A pseudo order as Cicero sends it. Throws a `BibwireError` if it breaks `cicero-pseudo-order`. */
export function buildCiceroPseudoOrder(
  order: CiceroPseudoOrder & { readonly supplierName: string },
  options?: CiceroBuildOptions,
): LibraryOrder {
  checkKeys<CiceroPseudoOrder>(order, PSEUDO_ORDER_KEYS, options);
  const itemDetail = order.lines.map((line) => ({
    productId: productIdsOf(line),
    itemDescription: descriptionOf(line),
    copyDetail: [
      { copyQuantity: line.quantity, collectionProfile: profilesOf(PSEUDO_PLACES, line) },
    ],
  }));
  return buildOrder(
    { header: headerOf(order), itemDetail },
    { ...options, profile: 'cicero-pseudo-order' },
  );
}

/** A pseudo order in the trade's words. Throws a `BibwireError` if it does not fit that shape. */
export function viewCiceroPseudoOrder({ header, itemDetail }: LibraryOrder): CiceroPseudoOrder {
  const lines = itemDetail.map((line, index) => {
    const path = ['itemDetail', index];
    const places = viewFields(PSEUDO_PLACES, onlyCopyDetail(line, path), [
      ...path,
      'copyDetail',
      0,
    ]);
    return defined({ ...viewProduct(line, path), quantity: line.orderQuantity, ...places });
  });
  return { ...viewHeader(header), lines };
}
