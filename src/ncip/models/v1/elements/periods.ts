import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { dateTime } from './values.js';

/** When something begins and ends to hold. */
export const Validity = sequence({
  validFromDate: optional('ValidFromDate', dateTime),
  validToDate: optional('ValidToDate', dateTime),
});

/** When a loan is due, or that it has no due date. */
export const LoanPeriod = choice(
  {
    /** When the loan ends. */
    dateDue: one('DateDue', dateTime),
  },
  { indeterminateLoanPeriodFlag: one('IndeterminateLoanPeriodFlag', flag) },
  { nonReturnableFlag: one('NonReturnableFlag', flag) },
);

/** When a requested item is of use, and how long it waits on the shelf. */
export const RequestPeriod = sequence({
  earliestDateNeeded: optional('EarliestDateNeeded', dateTime),
  needBeforeDate: optional('NeedBeforeDate', dateTime),
  pickupExpiryDate: optional('PickupExpiryDate', dateTime),
});
