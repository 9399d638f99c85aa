import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime, flag } from '../../../../core/values/index.js';

const validity = sequence({
  validFromDate: optional('ValidFromDate', dateTime),
  validToDate: optional('ValidToDate', dateTime),
});
/** The time in which something holds. */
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
/** When a loan ends, or that it has no end. */
export type LoanPeriod = Value<typeof loanPeriod>;
export const LoanPeriod: Model<LoanPeriod> = loanPeriod;

const needPeriod = sequence({
  earliestDateNeeded: optional('EarliestDateNeeded', dateTime),
  needBeforeDate: optional('NeedBeforeDate', dateTime),
});
/** The time in which a requested item is of use. */
export interface NeedPeriod extends Value<typeof needPeriod> {}
export const NeedPeriod: Model<NeedPeriod> = needPeriod;
