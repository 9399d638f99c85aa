import { many, one, oneOrMore, optional, sequence } from '../../../core/model/index.js';
import { dateTime, nonNegativeInteger, text } from '../../../core/values/index.js';
import {
  availabilityStatuses,
  availableFor,
  completeness,
  reservationPolicies,
  retention,
} from '../../codes/holdings.js';
import {
  BARE_TEXT,
  BARE_VALUE,
  ElectronicLocator,
  EnumerationAndChronology,
  EnumerationRange,
  FeeInformation,
  HoldingsAmount,
  HoldingsIdentifier,
} from './parts.js';

/** How many copies can be had for one service, and from when. */
export const CopiesStatus = sequence({
  /** How many of them can be had. The profile's text calls it `count`. */
  availableCount: optional('availableCount', nonNegativeInteger, { aliases: ['count'] }),
  availableFor: optional('availableFor', availableFor),
  /** The soonest that one can be sent. */
  earliestDispatchDate: optional('earliestDispatchDate', dateTime),
});

/** An institution's copies, counted. */
export const CopiesSummary = sequence({
  /** How many copies the institution has. */
  copiesCount: one('copiesCount', nonNegativeInteger),
  status: many('status', CopiesStatus),
  reservationQueueLength: optional('reservationQueueLength', nonNegativeInteger),
  onOrderCount: optional('onOrderCount', nonNegativeInteger),
});

const pieceStatus = sequence({
  availabilityStatus: optional('availabilityStatus', availabilityStatuses),
  availableFor: optional('availableFor', availableFor),
  dateTimeAvailable: optional('dateTimeAvailable', dateTime),
});

/** Whether one piece can be had, and on what terms. */
export const AvailabilityInformation = sequence({
  status: many('status', pieceStatus),
  policy: optional('policy', text),
  feeInformation: optional('feeInformation', FeeInformation),
  reservationPolicy: optional('reservationPolicy', reservationPolicies),
  reservationQueue: optional('reservationQueue', nonNegativeInteger),
});

const piece = {
  /** What names this very piece, such as its accession number. */
  pieceIdentifier: many('pieceIdentifier', HoldingsIdentifier, BARE_VALUE),
};
const resource = {
  resourceIdentifier: optional('resourceIdentifier', HoldingsIdentifier, BARE_VALUE),
};
const form = { form: optional('form', HoldingsIdentifier, BARE_VALUE) };
const location = {
  sublocation: many('sublocation', text),
  /** Its shelf mark. */
  shelfLocator: many('shelfLocator', text, { aliases: ['shelfLocater'] }),
  electronicLocator: many('electronicLocator', ElectronicLocator, BARE_TEXT),
};
const description = {
  ...form,
  monetaryValuation: optional('monetaryValuation', HoldingsAmount),
  ...location,
  note: many('note', text),
};
const availability = {
  availabilityInformation: optional('availabilityInformation', AvailabilityInformation),
};

/** One copy. */
export const CopyInformation = sequence(
  piece,
  resource,
  description,
  {
    enumerationAndChronology: many('enumerationAndChronology', EnumerationAndChronology, BARE_TEXT),
  },
  availability,
);

/** Copies of which any one will do. */
export const HoldingSimple = sequence({
  copiesSummary: one('copiesSummary', CopiesSummary),
  copyInformation: many('copyInformation', CopyInformation),
});

/** One piece of a set. */
export const SetComponent = sequence(
  piece,
  description,
  {
    enumerationAndChronology: oneOrMore(
      'enumerationAndChronology',
      EnumerationAndChronology,
      BARE_TEXT,
    ),
  },
  availability,
);

/** One run of a serial, or of a work in several parts. */
export const HoldingSet = sequence({
  label: optional('label', text),
  ...form,
  ...location,
  completeness: optional('completeness', completeness),
  enumerationAndChronology: many('enumerationAndChronology', EnumerationRange),
  retention: optional('retention', retention),
  ...resource,
  component: many('component', SetComponent),
});
