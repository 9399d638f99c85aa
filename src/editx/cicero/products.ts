import type { Input } from '../../core/model/index.js';
import type { PriceQualifier } from '../codes/items.js';
import type { Line } from '../lines.js';
import type { PricingDetail } from '../models/prices.js';
import type { ItemDescription, ProductId } from '../models/products.js';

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

export function isInScheme(id: ProductId, scheme: Scheme): boolean {
  return id.productIdType === 'Proprietary' && id.idTypeName === scheme;
}

export function numberIn(line: Line, scheme: Scheme): string | undefined {
  return line.productId?.find((id) => isInScheme(id, scheme))?.identifier;
}

export function isSubscription(line: Line): boolean {
  return numberIn(line, SUBSCRIPTION) !== undefined;
}

/** Cicero prints a faust number in groups, as `4 110 202 0`. */
export function bareFaustNumber(printed: string): string {
  // Anything but a string is left for the codec to refuse.
  return typeof printed === 'string' ? printed.replace(/\s/g, '') : printed;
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
}: CiceroDescription): Input<ItemDescription> | undefined {
  return title === undefined && !authors?.length ? undefined : { title, author: authors };
}

export function pricingOf(price: CiceroPrice | undefined): Input<PricingDetail>[] {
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

export function viewProduct(line: Line): CiceroProduct {
  const numberOf = (type: ProductId['productIdType']): string | undefined =>
    line.productId?.find(({ productIdType }) => productIdType === type)?.identifier;
  const faustNumber = numberIn(line, FAUST);
  return {
    faustNumber: faustNumber && bareFaustNumber(faustNumber),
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
