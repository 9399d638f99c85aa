import { choice, many, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { dateTime, identifier, nonNegativeInteger, text } from '../../../../core/values/index.js';
import { BibliographicDescription } from './bibliographic.js';
import { Extensible } from './ext.js';
import { HoldingsInformation } from './holdings.js';
import { BibliographicId, ItemId, RequestId, UserReference } from './identifiers.js';
import { ElectronicResource, ItemOptionalFields, ItemTransaction } from './items.js';
import { Location } from './locations.js';
import { Failure } from './problems.js';

/** One copy in a set of holdings, or why it cannot be described. */
export const ItemInformation = sequence(
  { itemId: optional('ItemId', ItemId) },
  choice(
    sequence(
      {
        requestId: many('RequestId', RequestId),
        currentBorrower: optional('CurrentBorrower', UserReference),
        currentRequester: many('CurrentRequester', UserReference),
        /** When the loan ends. */
        dateDue: optional('DateDue', dateTime),
        dateRecalled: optional('DateRecalled', dateTime),
        holdPickupDate: optional('HoldPickupDate', dateTime),
        itemTransaction: optional('ItemTransaction', ItemTransaction),
        itemOptionalFields: optional('ItemOptionalFields', ItemOptionalFields),
        itemNote: optional('ItemNote', text),
      },
      Extensible,
    ),
    Failure,
  ),
);

/** The copies of a title that are kept together, or why they cannot be listed. */
export const HoldingsSet = sequence(
  { holdingsSetId: optional('HoldingsSetId', identifier) },
  choice(
    sequence(
      {
        bibliographicDescription: optional('BibliographicDescription', BibliographicDescription),
        location: optional('Location', Location),
        /** The shelf mark of the copy or of its catalogue record. */
        callNumber: optional('CallNumber', text),
        summaryHoldingsInformation: optional('SummaryHoldingsInformation', HoldingsInformation),
        electronicResource: optional('ElectronicResource', ElectronicResource),
        itemInformation: oneOrMore('ItemInformation', ItemInformation),
      },
      Extensible,
    ),
    Failure,
  ),
);

/** One title with its holdings, or why they cannot be listed. */
export const BibInformation = sequence(
  { bibliographicId: optional('BibliographicId', BibliographicId) },
  choice(
    {
      bibliographicDescription: optional('BibliographicDescription', BibliographicDescription),
      titleHoldQueueLength: optional('TitleHoldQueueLength', nonNegativeInteger),
      currentRequester: many('CurrentRequester', UserReference),
      holdingsSet: oneOrMore('HoldingsSet', HoldingsSet),
    },
    Failure,
  ),
);
