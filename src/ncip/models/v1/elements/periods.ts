import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { dateTime } from './values.js';

const validity = sequence({
  validFromDate: optional('ValidFromDate', dateTime),
  validToDate: optional('ValidToDate', dateTime),
});
/** When something begins and ends to hold. */
export interface Validity extends Value<typeof validity> {}
export const Validity: Model<Validity> = validity;

const loanPeriod = choice(
  {
    /** When the loan ends. */
    dateDue: one('DateDue', dateTime),
  },
  { indeterminateLoanPeriodFlag: one('IndeterminateLoanPeriodFlag', flag) },
  { nonReturnableFlag: one('NonReturnableFlag', flag) },
);
/** When a loan is due, or that it has no due date. */
export type LoanPeriod = Value<typeof loanPeriod>;
export const LoanPeriod: Model<LoanPeriod> = loanPeriod;

const requestPeriod = sequence({
  earliestDateNeeded: optional('EarliestDateNeeded', dateTime),
  needBeforeDate: optional('NeedBeforeDate', dateTime),
  pickupExpiryDate: optional('PickupExpiryDate', dateTime),
});
/** When a requested item is of use, and how long it waits on the shelf. */
export interface RequestPeriod extends Value<typeof requestPeriod> {}
export const RequestPeriod: Model<RequestPeriod> = requestPeriod;
