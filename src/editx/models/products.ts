import { choice, many, one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import { flag, identifier, text } from '../../core/values/index.js';
import { countries, productForms } from '../codes/dated.js';
import { productIdTypes } from '../codes/items.js';
import { yearOfPublication } from './dates.js';
import { Measure } from './packages.js';

/** An ISBN, an EAN or another number of a product, as it was sent. */
export const ProductId = sequence({
  productIdType: one('ProductIDType', productIdTypes),
  /** The name of a proprietary scheme, such as `faustnummer`. */
  idTypeName: optional('IDTypeName', identifier),
  identifier: one('Identifier', identifier),
});

/** A line names its product by number, or says that it has none. */
export const productIds = choice(
  { productId: oneOrMore('ProductID', ProductId) },
  { noProductId: one('NoProductID', flag) },
);

const work = {
  bibNumber: optional('BibNumber', identifier),
  productForm: optional('ProductForm', productForms),
  title: optional('Title', text),
  author: many('Author', text),
  seriesTitle: optional('SeriesTitle', text),
  volumeOrPart: optional('VolumeOrPart', text),
  editionStatement: optional('EditionStatement', text),
  cityOfPublication: optional('CityOfPublication', text),
};
const publisher = { publisherName: optional('PublisherName', text) };
const yearAndSize = {
  yearOfPublication: optional('YearOfPublication', yearOfPublication),
  measure: many('Measure', Measure),
};

/** A product in words. */
export const ItemDescription = sequence(work, publisher, yearAndSize);

/** A product in words, in an order. The country and the date of publication are inferred. */
export const OrderItemDescription = sequence(
  work,
  { countryOfPublication: optional('CountryOfPublication', countries) },
  publisher,
  {
    /** Its format is not known, so it stays as sent. */
    dateOfPublication: optional('DateOfPublication', identifier),
  },
  yearAndSize,
);
