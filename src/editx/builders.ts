import { checkDraftKeys, type WarningOptions } from '../core/draft-keys.js';
import { refusal } from '../core/error.js';
import type { Path } from '../core/issues.js';
import type { Model } from '../core/model/index.js';
import { planOf } from '../core/model/plan.js';
import { isData } from '../core/model/types.js';
import type { BuildOptions } from './build-options.js';
import { libraryOrder, libraryShipNotice } from './codecs.js';
import { countCopies } from './lines.js';
import { LibraryOrder as LibraryOrderModel } from './models/order.js';
import { LibraryShipNotice as LibraryShipNoticeModel } from './models/ship-notice.js';
import type {
  CopyDetailInput,
  LibraryOrder,
  LibraryShipNotice,
  OrderHeaderInput,
  OrderLineInput,
  PackageDetailInput,
  ShipNoticeHeaderInput,
  ShipNoticeLineInput,
} from './types.js';

/** A `T` in which the keys `K` may be left out. */
export type Defaulted<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;

type CopyDraft = Omit<CopyDetailInput, 'subLineNumber'>;

/** Branch by branch, so that a line still has either `productId` or `noProductId`. */
type LineDraft<L, Quantity extends keyof L> = L extends unknown
  ? Omit<Defaulted<L, Quantity>, 'lineNumber' | 'copyDetail'> & {
      copyDetail?: readonly CopyDraft[];
    }
  : never;

/** An order without its numbering and its totals. */
export interface OrderDraft {
  readonly header: Defaulted<OrderHeaderInput, 'purposeCode'>;
  readonly itemDetail: readonly LineDraft<OrderLineInput, 'orderQuantity'>[];
}

/** A ship notice without its numbering and its totals. */
export interface ShipNoticeDraft {
  readonly header: Defaulted<ShipNoticeHeaderInput, 'purposeCode'>;
  readonly itemDetail: readonly LineDraft<ShipNoticeLineInput, 'quantityShipping'>[];
  readonly packageDetail?: PackageDetailInput;
}

interface Numbered {
  readonly lineNumber: number;
  readonly copyDetail: CopyDetailInput[];
}

/** A copy of a draft without the keys that its model lacks, which are refused or warned of. */
function known<T extends object>(
  draft: T,
  model: Model,
  options?: WarningOptions,
  path: Path = [],
): T {
  const { slots } = planOf(model);
  checkDraftKeys<object>(draft, { ...Object.fromEntries(slots), $unknown: true }, options, path);
  const copy = { ...draft };
  for (const [key, value] of Object.entries(draft)) {
    const inner = slots.get(key)?.model;
    if (inner) {
      const visit = (item: unknown, ...index: number[]): unknown =>
        isData(item) ? known(item, inner, options, [...path, key, ...index]) : item;
      Reflect.set(
        copy,
        key,
        Array.isArray(value) ? value.map((item, at) => visit(item, at)) : visit(value),
      );
    } else if (!slots.has(key) && key !== '$unknown') Reflect.deleteProperty(copy, key);
  }
  return copy;
}

function numbered(index: number, copies: readonly CopyDraft[] = []): Numbered {
  const copyDetail = copies.map((detail, at) => ({ ...detail, subLineNumber: at + 1 }));
  return { lineNumber: index + 1, copyDetail };
}

/** A line with neither a quantity nor copies is refused, since one copy would be a guess. */
function quantity(
  given: number | undefined,
  copies: readonly CopyDraft[] | undefined,
  path: Path,
): number {
  if (given !== undefined) return given;
  if (copies?.length) return countCopies(copies);
  throw refusal(
    'missing',
    `A line needs its ${path.at(-1)}, or a copyDetail to count it from.`,
    path,
  );
}

/**
 * Numbers the lines and the copies, and fills in the totals. A line's quantity defaults to the sum
 * of its copies, and the purpose to `Original`. Throws a `BibwireError` for an invalid order.
 */
export function buildOrder(draft: OrderDraft, options?: BuildOptions): LibraryOrder {
  const { header, itemDetail, ...rest } = known(draft, LibraryOrderModel, options);
  const lines = itemDetail.map((line, index) => ({
    ...line,
    ...numbered(index, line.copyDetail),
    orderQuantity: quantity(line.orderQuantity, line.copyDetail, [
      'itemDetail',
      index,
      'orderQuantity',
    ]),
  }));
  const unitsOrdered = lines.reduce((sum, line) => sum + line.orderQuantity, 0);
  return libraryOrder.normalize(
    {
      ...rest,
      header: { ...header, purposeCode: header.purposeCode ?? 'Original' },
      itemDetail: lines,
      summary: { numberOfLines: lines.length, unitsOrdered },
    },
    options,
  );
}

/** As `buildOrder`, for a ship notice. */
export function buildShipNotice(draft: ShipNoticeDraft, options?: BuildOptions): LibraryShipNotice {
  const { header, itemDetail, ...rest } = known(draft, LibraryShipNoticeModel, options);
  const lines = itemDetail.map((line, index) => ({
    ...line,
    ...numbered(index, line.copyDetail),
    quantityShipping: quantity(line.quantityShipping, line.copyDetail, [
      'itemDetail',
      index,
      'quantityShipping',
    ]),
  }));
  const unitsShipped = lines.reduce((sum, line) => sum + line.quantityShipping, 0);
  return libraryShipNotice.normalize(
    {
      ...rest,
      header: { ...header, purposeCode: header.purposeCode ?? 'Original' },
      itemDetail: lines,
      summary: { numberOfLines: lines.length, unitsShipped },
    },
    options,
  );
}
