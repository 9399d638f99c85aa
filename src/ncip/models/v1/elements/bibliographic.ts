import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { identifier, SchemeValuePair, text } from './values.js';

/** A standard number, such as an ISBN. */
export const BibliographicItemId = sequence({
  bibliographicItemIdentifier: one('BibliographicItemIdentifier', identifier),
  bibliographicItemIdentifierCode: optional('BibliographicItemIdentifierCode', SchemeValuePair),
});

/** A catalogue record, by an agency's own number or a shared one. */
export const BibliographicRecordId = sequence(
  { bibliographicRecordIdentifier: one('BibliographicRecordIdentifier', identifier) },
  choice(
    { uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) },
    {
      bibliographicRecordIdentifierCode: one('BibliographicRecordIdentifierCode', SchemeValuePair),
    },
  ),
);

/** A title, by its standard number or its catalogue record. */
export const UniqueBibliographicId = choice(
  { bibliographicItemId: one('BibliographicItemId', BibliographicItemId) },
  { bibliographicRecordId: one('BibliographicRecordId', BibliographicRecordId) },
);

/** A part of a publication, such as an article. */
export const ComponentId = sequence({
  componentIdentifierType: one('ComponentIdentifierType', SchemeValuePair),
  componentIdentifier: one('ComponentIdentifier', identifier),
});

/** What the catalogue says of a title. */
export const BibliographicDescription = sequence({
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
