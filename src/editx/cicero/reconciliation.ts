import { type Report, within } from '../../core/codec/index.js';
import { refusal } from '../../core/error.js';
import { type Issue, isError, type Path } from '../../core/issues.js';
import { quote } from '../../core/wording.js';
import type { Line } from '../lines.js';
import type { LibraryOrder, LibraryShipNotice, OrderLine, ShipNoticeLine } from '../types.js';
import { type CopyNumberPair, pairsOf, reportTo } from './copy-numbers.js';
import { LINE_REFERENCE, lineReferenceOf, neededLineReference, orderNumbersOf } from './lines.js';
import { identityOf } from './products.js';

/** What has become of one order line. */
export interface ReconciledLine {
  readonly orderNumber: string;
  readonly lineReference: string;
  readonly ordered: number;
  /** The sum of the ship notices' quantities. */
  readonly shipped: number;
  readonly outstanding: number;
  /** How many more were shipped than ordered. */
  readonly excess: number;
  /** The order's copies that were shipped, each once. */
  readonly copies: CopyNumberPair[];
  /** The temporary numbers that no ship notice has named. */
  readonly outstandingCopyNumbers: string[];
}

/** Ship notices set against their order. */
export interface Reconciliation {
  /** No copy and no copy number is outstanding, and there is no error. */
  readonly complete: boolean;
  readonly lines: ReconciledLine[];
  /** Each path begins with the index of a ship notice. */
  readonly issues: Issue[];
}

/** A line's product numbers, by their kind. */
type Products = Map<string, Set<string>>;

function productsOf({ productId = [] }: Line): Products {
  const products: Products = new Map();
  for (const { kind, number } of productId.map(identityOf)) {
    products.set(kind, (products.get(kind) ?? new Set<string>()).add(number));
  }
  return products;
}

/** The index of an id that shows another product: no number of its kind is the order's. */
function otherProductIn({ productId = [] }: Line, ordered: Products): number {
  const ids = productId.map(identityOf);
  const agreed = new Set(
    ids.flatMap(({ kind, number }) => (ordered.get(kind)?.has(number) ? kind : [])),
  );
  return ids.findIndex(({ kind }) => ordered.has(kind) && !agreed.has(kind));
}

interface Account {
  readonly orderNumber: string;
  readonly line: OrderLine;
  readonly products: Products;
  readonly copyNumbers: ReadonlySet<string>;
  /** By temporary number. */
  readonly copies: Map<string, CopyNumberPair>;
  shipped: number;
}

function openAccounts(orders: readonly LibraryOrder[]): Map<string, Account> {
  const accounts = new Map<string, Account>();
  for (const { header, itemDetail } of orders) {
    for (const [index, line] of itemDetail.entries()) {
      const path = ['itemDetail', index];
      const reference = neededLineReference(line, path);
      if (accounts.has(reference)) {
        throw refusal('conflict', `Two order lines have the reference ${quote(reference)}.`, path);
      }
      const copyNumbers = new Set(line.copyDetail.flatMap(({ copyNumber }) => copyNumber));
      accounts.set(reference, {
        orderNumber: header.orderNumber,
        line,
        products: productsOf(line),
        copyNumbers,
        copies: new Map(),
        shipped: 0,
      });
    }
  }
  return accounts;
}

/** Books ship notices, one after another, against the lines of orders. */
class Ledger {
  readonly issues: Issue[] = [];
  private readonly accounts: Map<string, Account>;
  private readonly permanentNumbers = new Set<string>();
  /** The lines of the first notice with each number. */
  private readonly notices = new Map<string, string>();

  constructor(orders: readonly LibraryOrder[]) {
    this.accounts = openAccounts(orders);
  }

  book({ header, itemDetail }: LibraryShipNotice, index: number): void {
    const { shipNoticeNumber: found, purposeCode } = header;
    if (purposeCode === 'Test') {
      const message = `The ship notice ${quote(found)} is a test, and is not counted.`;
      this.at('test-notice', [index, 'header', 'purposeCode'])({ message, severity: 'warning' });
      return;
    }
    const content = JSON.stringify(itemDetail.map(essenceOf));
    const earlier = this.notices.get(found);
    if (earlier === undefined) {
      this.notices.set(found, content);
    } else {
      const outcome =
        earlier === content
          ? 'the same copies, so it is counted once'
          : 'other copies, so both are counted';
      const message = `The ship notice ${quote(found)} came before with ${outcome}.`;
      this.at('repeated-notice', [index, 'header', 'shipNoticeNumber'])({
        message,
        found,
        severity: 'warning',
      });
      if (earlier === content) return;
    }
    for (const [at, line] of itemDetail.entries()) this.bookLine(line, [index, 'itemDetail', at]);
  }

  lines(): ReconciledLine[] {
    return [...this.accounts].map(
      ([lineReference, { orderNumber, line, copyNumbers, copies, shipped }]) => ({
        orderNumber,
        lineReference,
        ordered: line.orderQuantity,
        shipped,
        outstanding: Math.max(line.orderQuantity - shipped, 0),
        excess: Math.max(shipped - line.orderQuantity, 0),
        copies: [...copies.values()],
        outstandingCopyNumbers: [...copyNumbers].filter((number) => !copies.has(number)),
      }),
    );
  }

  private at(rule: string, path: Path): Report {
    return within(reportTo(this.issues, `cicero-ship-notice/${rule}`), ...path);
  }

  private bookLine(line: ShipNoticeLine, path: Path): void {
    const found = lineReferenceOf(line);
    const account = found === undefined ? undefined : this.accounts.get(found);
    if (found === undefined || !account) {
      const message =
        found === undefined
          ? `The line needs exactly one ${LINE_REFERENCE} to be matched with an order line.`
          : `No order line has the reference ${quote(found)}.`;
      this.at('unknown-line', [...path, 'referenceCoded'])({ message, found });
      return;
    }
    this.compare(line, account, found, path);
    account.shipped += line.quantityShipping;
    const ordered = account.line.orderQuantity;
    if (account.shipped > ordered && line.quantityShipping > 0) {
      const message = `This makes ${account.shipped} shipped for ${quote(found)}, of ${ordered} ordered.`;
      this.at('too-many', [...path, 'quantityShipping'])({ message });
    }
    for (const [index, detail] of line.copyDetail.entries()) {
      const here = [...path, 'copyDetail', index];
      for (const [at, pair] of pairsOf(detail, this.at('applied-copy-numbers', here)).entries()) {
        this.bookCopy(pair, account, found, [...here, 'copyNumber', at]);
      }
    }
  }

  private compare(line: ShipNoticeLine, account: Account, reference: string, path: Path): void {
    const index = otherProductIn(line, account.products);
    const id = line.productId?.[index];
    if (id) {
      const { idTypeName, productIdType, identifier: found } = id;
      const message = `The order line ${quote(reference)} is for another product than ${quote(`${idTypeName ?? productIdType} ${found}`)}.`;
      this.at('other-product', [...path, 'productId', index])({ message, found });
    }
    const found = orderNumbersOf(line).find((number) => number !== account.orderNumber);
    if (found === undefined) return;
    const message = `The line ${quote(reference)} is in the order ${quote(account.orderNumber)}, not in ${quote(found)}.`;
    this.at('other-order', [...path, 'referenceCoded'])({ message, found, severity: 'warning' });
  }

  private bookCopy(pair: CopyNumberPair, account: Account, reference: string, path: Path): void {
    const { temporary, permanent } = pair;
    if (!account.copyNumbers.has(temporary)) {
      const message = `The order line ${quote(reference)} has no copy number ${quote(temporary)}.`;
      this.at('unknown-copy-number', path)({ message, found: temporary });
    } else if (account.copies.has(temporary)) {
      const message = `The copy ${quote(temporary)} was shipped before.`;
      this.at('repeated-copy-number', path)({ message, found: temporary });
    } else {
      account.copies.set(temporary, pair);
      if (permanent === undefined) return;
      if (this.permanentNumbers.has(permanent)) {
        const message = `The permanent number ${quote(permanent)} of the copy ${quote(temporary)} was applied to another.`;
        this.at('repeated-permanent-number', path)({ message, found: permanent });
      }
      this.permanentNumbers.add(permanent);
    }
  }
}

/** What a line ships, in a form that does not depend on the order of a value's keys. */
function essenceOf(line: ShipNoticeLine): unknown {
  const copies = line.copyDetail.map((detail) => pairsOf(detail, () => {}));
  return [lineReferenceOf(line), line.quantityShipping, copies];
}

/**
 * Sets ship notices against an order, or against several, since one parcel can serve many. Faults
 * of the notices are returned. Throws a `BibwireError` unless each order line has its own reference.
 */
export function reconcile(
  orders: LibraryOrder | readonly LibraryOrder[],
  notices: Iterable<LibraryShipNotice>,
): Reconciliation {
  const ledger = new Ledger([orders].flat());
  for (const [index, notice] of [...notices].entries()) ledger.book(notice, index);
  const { issues } = ledger;
  const lines = ledger.lines();
  const isShipped = ({ outstanding, outstandingCopyNumbers }: ReconciledLine): boolean =>
    outstanding === 0 && outstandingCopyNumbers.length === 0;
  const complete = !issues.some(isError) && lines.every(isShipped);
  return { complete, lines, issues };
}
