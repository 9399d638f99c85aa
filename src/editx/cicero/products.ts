import type { Path } from '../../core/issues.js';
import { toIsbn13 } from '../../core/values/check-digits.js';
import type { PriceQualifier } from '../codes/items.js';
import type { Line } from '../lines.js';
import type { ItemDescriptionInput, PricingDetailInput, ProductId } from '../types.js';
import { type Keys, single } from './flat.js';

export const FAUST = 'faustnummer';
export const SUBSCRIPTION = 'abonnementsnummer';

/** The names of Cicero's two proprietary schemes. */
export type Scheme = typeof FAUST | typeof SUBSCRIPTION;

/** The price of one copy. */
export interface CiceroPrice {
  /** A decimal string, such as `249.95`. */
  readonly amount: string;
  readonly currency?: string;
  readonly qualifier: PriceQualifier;
}

/** A title in words. */
export interface CiceroDescription {
  readonly title?: string;
  readonly authors?: readonly string[];
}

/** A title, which needs at least one of its three numbers. */
export interface CiceroProduct extends CiceroDescription {
  /** The number of the bibliographic record. Spaces in it are dropped. */
  readonly faustNumber?: string;
  readonly isbn?: string;
  readonly ean?: string;
}

export const PRICE_KEYS: Keys<CiceroPrice> = { amount: true, currency: true, qualifier: true };
export const DESCRIPTION_KEYS: Keys<CiceroDescription> = { title: true, authors: true };
export const PRODUCT_KEYS: Keys<CiceroProduct> = {
  ...DESCRIPTION_KEYS,
  faustNumber: true,
  isbn: true,
  ean: true,
};

export function isInScheme(id: ProductId, scheme: Scheme): boolean {
  return id.productIdType === 'Proprietary' && id.idTypeName === scheme;
}

export function hasNumberIn({ productId = [] }: Line, scheme: Scheme): boolean {
  return productId.some((id) => isInScheme(id, scheme));
}

export function isSubscription(line: Line): boolean {
  return hasNumberIn(line, SUBSCRIPTION);
}

/** Cicero prints a faust number in groups, as `4 110 202 0`. */
export function bareFaustNumber(printed: string): string {
  // Anything but a string is left for the codec to refuse.
  return typeof printed === 'string' ? printed.replace(/\s/g, '') : printed;
}

/** An ISBN or another trade number, the same however it is printed and however long it is. */
function tradeNumber(printed: string): string {
  const digits = toIsbn13(printed) ?? printed.replace(/[\s-]/g, '').toUpperCase();
  return digits.padStart(14, '0');
}

const TRADE_TYPES: readonly string[] = ['ISBN', 'EAN13', 'GTIN14', 'UPC', 'ISMN'];

/** An id in a form that can be compared. Only numbers of one kind can contradict each other. */
export function identityOf(id: ProductId): { kind: string; number: string } {
  const { productIdType: type, idTypeName = '', identifier } = id;
  if (TRADE_TYPES.includes(type)) return { kind: 'trade', number: tradeNumber(identifier) };
  const number = isInScheme(id, FAUST) ? bareFaustNumber(identifier) : identifier;
  return { kind: `${type} ${idTypeName}`, number };
}

export function proprietaryId(idTypeName: Scheme, identifier: string): ProductId {
  return { productIdType: 'Proprietary', idTypeName, identifier };
}

export function productIdsOf({ faustNumber, isbn, ean }: CiceroProduct): ProductId[] {
  const ids: ProductId[] = [];
  if (faustNumber !== undefined) ids.push(proprietaryId(FAUST, bareFaustNumber(faustNumber)));
  if (isbn !== undefined) ids.push({ productIdType: 'ISBN', identifier: isbn });
  if (ean !== undefined) ids.push({ productIdType: 'EAN13', identifier: ean });
  return ids;
}

export function descriptionOf({
  title,
  authors,
}: CiceroDescription): ItemDescriptionInput | undefined {
  return title === undefined && !authors?.length ? undefined : { title, author: authors };
}

export function pricingOf(price: CiceroPrice | undefined): PricingDetailInput[] {
  if (!price) return [];
  const { amount, currency, qualifier } = price;
  return [
    { price: { monetaryAmount: amount, currencyCode: currency, priceQualifierCode: qualifier } },
  ];
}

export function viewDescription({ itemDescription }: Line): CiceroDescription {
  const authors = itemDescription?.author.length ? [...itemDescription.author] : undefined;
  return { title: itemDescription?.title, authors };
}

/** The line's number in one of Cicero's schemes. Two different ones are refused. */
export function viewNumber(line: Line, scheme: Scheme, path: Path): string | undefined {
  const numbers = (line.productId ?? [])
    .filter((id) => isInScheme(id, scheme))
    .map((id) => identityOf(id).number);
  const what = scheme === FAUST ? 'The faust number' : 'The subscription number';
  return single(numbers, what, [...path, 'productId']);
}

export function viewProduct(line: Line, path: Path): CiceroProduct {
  const numberOf = (type: ProductId['productIdType']): string | undefined => {
    const numbers = (line.productId ?? []).flatMap(({ productIdType, identifier }) =>
      productIdType === type ? identifier : [],
    );
    return single(numbers, `The ${type}`, [...path, 'productId'], tradeNumber);
  };
  return {
    faustNumber: viewNumber(line, FAUST, path),
    isbn: numberOf('ISBN'),
    ean: numberOf('EAN13'),
    ...viewDescription(line),
  };
}

/** The line's first price. */
export function viewPrice(line: Line, usualCurrency: string | undefined): CiceroPrice | undefined {
  const price = line.pricingDetail[0]?.price;
  if (!price) return undefined;
  const currency = price.currencyCode ?? usualCurrency;
  return {
    amount: price.monetaryAmount,
    ...(currency && { currency }),
    qualifier: price.priceQualifierCode,
  };
}
