import {
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../core/model/index.js';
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

const copiesStatus = sequence({
  /** How many of them can be had. The profile's text calls it `count`. */
  availableCount: optional('availableCount', nonNegativeInteger, { aliases: ['count'] }),
  availableFor: optional('availableFor', availableFor),
  /** The soonest that one can be sent. */
  earliestDispatchDate: optional('earliestDispatchDate', dateTime),
});
/** How many copies can be had for one service, and from when. */
export interface CopiesStatus extends Value<typeof copiesStatus> {}
const CopiesStatus: Model<CopiesStatus> = copiesStatus;

const copiesSummary = sequence({
  /** How many copies the institution has. */
  copiesCount: one('copiesCount', nonNegativeInteger),
  status: many('status', CopiesStatus),
  reservationQueueLength: optional('reservationQueueLength', nonNegativeInteger),
  onOrderCount: optional('onOrderCount', nonNegativeInteger),
});
/** An institution's copies, counted. */
export interface CopiesSummary extends Value<typeof copiesSummary> {}
const CopiesSummary: Model<CopiesSummary> = copiesSummary;

const pieceStatus = sequence({
  availabilityStatus: optional('availabilityStatus', availabilityStatuses),
  availableFor: optional('availableFor', availableFor),
  dateTimeAvailable: optional('dateTimeAvailable', dateTime),
});

const availabilityInformation = sequence({
  status: many('status', pieceStatus),
  policy: optional('policy', text),
  feeInformation: optional('feeInformation', FeeInformation),
  reservationPolicy: optional('reservationPolicy', reservationPolicies),
  reservationQueue: optional('reservationQueue', nonNegativeInteger),
});
/** Whether one piece can be had, and on what terms. */
export interface AvailabilityInformation extends Value<typeof availabilityInformation> {}
const AvailabilityInformation: Model<AvailabilityInformation> = availabilityInformation;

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

const copyInformation = sequence(
  piece,
  resource,
  description,
  {
    enumerationAndChronology: many('enumerationAndChronology', EnumerationAndChronology, BARE_TEXT),
  },
  availability,
);
/** One copy. */
export interface CopyInformation extends Value<typeof copyInformation> {}
export const CopyInformation: Model<CopyInformation> = copyInformation;

const holdingSimple = sequence({
  copiesSummary: one('copiesSummary', CopiesSummary),
  copyInformation: many('copyInformation', CopyInformation),
});
/** Copies of which any one will do. */
export interface HoldingSimple extends Value<typeof holdingSimple> {}
export const HoldingSimple: Model<HoldingSimple> = holdingSimple;

const setComponent = sequence(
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
/** One piece of a set. */
export interface SetComponent extends Value<typeof setComponent> {}
export const SetComponent: Model<SetComponent> = setComponent;

const holdingSet = sequence({
  label: optional('label', text),
  ...form,
  ...location,
  completeness: optional('completeness', completeness),
  enumerationAndChronology: many('enumerationAndChronology', EnumerationRange),
  retention: optional('retention', retention),
  ...resource,
  component: many('component', SetComponent),
});
/** One run of a serial, or of a work in several parts. */
export interface HoldingSet extends Value<typeof holdingSet> {}
export const HoldingSet: Model<HoldingSet> = holdingSet;
