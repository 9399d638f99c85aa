import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier, SchemeValuePair, text } from './values.js';

const bibliographicItemId = sequence({
  bibliographicItemIdentifier: one('BibliographicItemIdentifier', identifier),
  bibliographicItemIdentifierCode: optional('BibliographicItemIdentifierCode', SchemeValuePair),
});
/** A standard number, such as an ISBN. */
export interface BibliographicItemId extends Value<typeof bibliographicItemId> {}
const BibliographicItemId: Model<BibliographicItemId> = bibliographicItemId;

const bibliographicRecordId = sequence(
  { bibliographicRecordIdentifier: one('BibliographicRecordIdentifier', identifier) },
  choice(
    { uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) },
    {
      bibliographicRecordIdentifierCode: one('BibliographicRecordIdentifierCode', SchemeValuePair),
    },
  ),
);
/** A catalogue record, by an agency's own number or a shared one. */
export type BibliographicRecordId = Value<typeof bibliographicRecordId>;
const BibliographicRecordId: Model<BibliographicRecordId> = bibliographicRecordId;

const uniqueBibliographicId = choice(
  { bibliographicItemId: one('BibliographicItemId', BibliographicItemId) },
  { bibliographicRecordId: one('BibliographicRecordId', BibliographicRecordId) },
);
/** A title, by its standard number or its catalogue record. */
export type UniqueBibliographicId = Value<typeof uniqueBibliographicId>;
export const UniqueBibliographicId: Model<UniqueBibliographicId> = uniqueBibliographicId;

const componentId = sequence({
  componentIdentifierType: one('ComponentIdentifierType', SchemeValuePair),
  componentIdentifier: one('ComponentIdentifier', identifier),
});
/** A part of a publication, such as an article. */
export interface ComponentId extends Value<typeof componentId> {}
const ComponentId: Model<ComponentId> = componentId;

const bibliographicDescription = sequence({
  /** The author in the catalogue record. */
  author: optional('Author', text),
  authorOfComponent: optional('AuthorOfComponent', text),
  bibliographicItemId: optional('BibliographicItemId', BibliographicItemId),
  bibliographicRecordId: optional('BibliographicRecordId', BibliographicRecordId),
  componentId: optional('ComponentId', ComponentId),
  edition: optional('Edition', text),
  pagination: optional('Pagination', text),
  placeOfPublication: optional('PlaceOfPublication', text),
  publicationDate: optional('PublicationDate', text),
  publicationDateOfComponent: optional('PublicationDateOfComponent', text),
  publisher: optional('Publisher', text),
  seriesTitleNumber: optional('SeriesTitleNumber', text),
  /** The title in the catalogue record. */
  title: optional('Title', text),
  titleOfComponent: optional('TitleOfComponent', text),
  bibliographicLevel: optional('BibliographicLevel', SchemeValuePair),
  sponsoringBody: optional('SponsoringBody', text),
  electronicDataFormatType: optional('ElectronicDataFormatType', SchemeValuePair),
  language: optional('Language', SchemeValuePair),
  /** The type of item, such as a book. */
  mediumType: optional('MediumType', SchemeValuePair),
});
/** What the catalogue says of a title. */
export interface BibliographicDescription extends Value<typeof bibliographicDescription> {}
export const BibliographicDescription: Model<BibliographicDescription> = bibliographicDescription;
