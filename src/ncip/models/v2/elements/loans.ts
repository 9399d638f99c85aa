import { choice, many, one, optional, sequence } from '../../../../core/model/index.js';
import { dateTime, flag, nonNegativeInteger, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { Amount } from './fees.js';
import { BibliographicId, ItemId } from './identifiers.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** An item that a user has on loan. */
export const LoanedItem = sequence(
  {
    itemId: one('ItemId', ItemId),
    bibliographicId: many('BibliographicId', BibliographicId),
    reminderLevel: optional('ReminderLevel', nonNegativeInteger),
  },
  choice(
    {
      /** When the loan ends. */
      dateDue: one('DateDue', dateTime),
    },
    { indeterminateLoanPeriodFlag: one('IndeterminateLoanPeriodFlag', flag) },
  ),
  {
    amount: optional('Amount', Amount),
    /** The title in the catalogue record. */
    title: optional('Title', text),
    /** The type of item, such as a book. */
    mediumType: optional('MediumType', SchemeValuePair),
  },
  Extensible,
);

/** How many of a user's loans are of one kind. */
export const LoanedItemsCount = sequence(
  choice(
    { circulationStatus: one('CirculationStatus', SchemeValuePair) },
    { itemUseRestrictionType: one('ItemUseRestrictionType', SchemeValuePair) },
  ),
  { loanedItemCountValue: one('LoanedItemCountValue', nonNegativeInteger) },
  Extensible,
);

/** Says that a renewal has not been decided yet. */
export const Pending = sequence(
  { dateOfExpectedReply: optional('DateOfExpectedReply', dateTime) },
  Extensible,
);
