import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { dateTime, flag } from '../../../../core/values/index.js';

/** The time in which something holds. */
export const Validity = sequence({
  validFromDate: optional('ValidFromDate', dateTime),
  validToDate: optional('ValidToDate', dateTime),
});

/** When a loan ends, or that it has no end. */
export const LoanPeriod = choice(
  {
    /** When the loan ends. */
    dateDue: one('DateDue', dateTime),
  },
  { indeterminateLoanPeriodFlag: one('IndeterminateLoanPeriodFlag', flag) },
  { nonReturnableFlag: one('NonReturnableFlag', flag) },
);

/** The time in which a requested item is of use. */
export const NeedPeriod = sequence({
  earliestDateNeeded: optional('EarliestDateNeeded', dateTime),
  needBeforeDate: optional('NeedBeforeDate', dateTime),
});
