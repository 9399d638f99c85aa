import {
  choice,
  groups,
  many,
  maybe,
  one,
  oneOrMore,
  optional,
  sequence,
} from '../../core/model/index.js';
import { decimal, identifier, int, text, year } from '../../core/values/index.js';
import { processingCodes, subjectSchemes } from '../codes/items.js';
import { CopyMessage, predefinedMessages } from './notes.js';
import { Amount } from './prices.js';

/** A collection that copies belong to. Cicero uses the code as a field's name. */
export const CollectionProfile = sequence({
  /** In Cicero, which field this is: `10` is the branch. See `ciceroCollectionCodes`. */
  collectionCode: optional('CollectionCode', identifier),
  /** In Cicero, the value of that field. */
  collectionDescription: optional('CollectionDescription', text),
});

/** Class marks in one scheme. */
export const Classification = sequence({
  subjectSchemeIdentifier: one('SubjectSchemeIdentifier', subjectSchemes),
  subjectSchemeVersion: optional('SubjectSchemeVersion', identifier),
  /** The class marks of the bibliographic record. */
  subjectCode: oneOrMore('SubjectCode', identifier),
});

/** An instruction, and the value that follows it. The pair has no element of its own. */
export const ProcessingInstruction = sequence(
  { processingInstructionCode: one('ProcessingInstructionCode', processingCodes) },
  maybe(
    choice(
      {
        /** A copy's permanent number, or one end of a range of them. */
        appliedCopyNumber: one('AppliedCopyNumber', identifier),
      },
      {
        /** The schema prefers `appliedCopyNumber`. */
        barcodeNumber: one('BarcodeNumber', identifier),
      },
      { spineLabelString: one('SpineLabelString', text) },
    ),
  ),
);

/** A fund that pays, and its share. */
export const FundDetail = sequence({
  fundNumber: one('FundNumber', identifier),
  fundDescription: optional('FundDescription', text),
  percent: optional('Percent', decimal),
  monetaryAmount: optional('MonetaryAmount', decimal),
  budgetYear: optional('BudgetYear', year),
});

/** Those copies of a line that are placed, processed and paid for alike. */
export const CopyDetail = sequence({
  subLineNumber: one('SubLineNumber', int),
  /** How many copies. Cicero ignores it in a periodical proposal. */
  copyQuantity: one('CopyQuantity', int),
  /** The numbers that the library gave the copies when it ordered them. */
  copyNumber: many('CopyNumber', identifier),
  deliverToLocation: optional('DeliverToLocation', identifier),
  destinationLocation: optional('DestinationLocation', identifier),
  collectionProfile: many('CollectionProfile', CollectionProfile),
  localCallNumber: optional('LocalCallNumber', text),
  classification: many('Classification', Classification),
  copyValue: optional('CopyValue', Amount),
  featureHeading: optional('FeatureHeading', text),
  filingSuffix: optional('FilingSuffix', text),
  loanStatusCode: optional('LoanStatusCode', identifier),
  locationCode: optional('LocationCode', identifier),
  stockSequenceCode: optional('StockSequenceCode', identifier),
  stockCategoryCode: optional('StockCategoryCode', identifier),
  readerInterestCode: optional('ReaderInterestCode', identifier),
  libraryRotationPlanCode: optional('LibraryRotationPlanCode', identifier),
  sizeCode: optional('SizeCode', identifier),
  processingProfileCode: optional('ProcessingProfileCode', identifier),
  processingInstruction: groups(ProcessingInstruction),
  processingNotes: optional('ProcessingNotes', text),
  fundDetail: many('FundDetail', FundDetail),
  message: many('Message', CopyMessage),
  predefinedMessage: many('PredefinedMessage', predefinedMessages),
  requestedBy: many('RequestedBy', text),
  approvedBy: optional('ApprovedBy', text),
});
