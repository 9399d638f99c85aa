import { many, one, optional, sequence } from '../../../../core/model/index.js';
import { identifier, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { BibliographicItemId, BibliographicRecordId } from './identifiers.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** Names a part of a publication, such as an article. */
export const ComponentId = sequence(
  {
    componentIdentifierType: one('ComponentIdentifierType', SchemeValuePair),
    componentIdentifier: one('ComponentIdentifier', identifier),
  },
  Extensible,
);

/** Describes a title. */
export const BibliographicDescription = sequence(
  {
    /** The author in the catalogue record. */
    author: optional('Author', text),
    authorOfComponent: optional('AuthorOfComponent', text),
    bibliographicItemId: optional('BibliographicItemId', BibliographicItemId),
    bibliographicRecordId: many('BibliographicRecordId', BibliographicRecordId),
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
  },
  Extensible,
);
