import {
  choice,
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime, flag, nonNegativeInteger, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { Amount } from './fees.js';
import { BibliographicId, ItemId } from './identifiers.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const loanedItem = sequence(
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
/** An item that a user has on loan. */
export type LoanedItem = Value<typeof loanedItem>;
export const LoanedItem: Model<LoanedItem> = loanedItem;

const loanedItemsCount = sequence(
  choice(
    { circulationStatus: one('CirculationStatus', SchemeValuePair) },
    { itemUseRestrictionType: one('ItemUseRestrictionType', SchemeValuePair) },
  ),
  { loanedItemCountValue: one('LoanedItemCountValue', nonNegativeInteger) },
  Extensible,
);
/** How many of a user's loans are of one kind. */
export type LoanedItemsCount = Value<typeof loanedItemsCount>;
export const LoanedItemsCount: Model<LoanedItemsCount> = loanedItemsCount;

const pending = sequence(
  { dateOfExpectedReply: optional('DateOfExpectedReply', dateTime) },
  Extensible,
);
/** Says that a renewal has not been decided yet. */
export interface Pending extends Value<typeof pending> {}
export const Pending: Model<Pending> = pending;
