import { one, optional, type Scalar, sequence } from '../../core/model/index.js';
import { boolean, dateTime, identifier, text } from '../../core/values/index.js';
import { reasonsForMessage, statuses, yesNo } from '../codes/closed.js';
import { AgencyId, Costs, PhysicalAddress, SchemeValuePair } from './common.js';

/** The third schema of 2021 has `Y` and `N` here. */
const booleanOrYesNo: Scalar<boolean> = {
  ...boolean,
  name: 'iso18626-boolean',
  repair: (sent) => (/^[YN]$/i.test(sent) ? sent.toUpperCase() === 'Y' : boolean.repair?.(sent)),
};

/** Why the supplying library writes, and what it answers. */
export const MessageInfo = sequence({
  reasonForMessage: one('reasonForMessage', reasonsForMessage),
  /** The answer to a `Cancel` or a `Renew`. */
  answerYesNo: optional('answerYesNo', yesNo),
  note: optional('note', text),
  reasonUnfilled: optional('reasonUnfilled', SchemeValuePair),
  reasonRetry: optional('reasonRetry', SchemeValuePair),
  offeredCosts: optional('offeredCosts', Costs, { oftenEmpty: true }),
  retryAfter: optional('retryAfter', dateTime),
  retryBefore: optional('retryBefore', dateTime),
});

/** Where the request stands. */
export const StatusInfo = sequence({
  status: one('status', statuses),
  expectedDeliveryDate: optional('expectedDeliveryDate', dateTime),
  dueDate: optional('dueDate', dateTime),
  lastChange: one('lastChange', dateTime),
});

/** What was sent, and how. */
export const DeliveryInfo = sequence({
  dateSent: one('dateSent', dateTime),
  /** ReShare packs barcodes and call numbers into it. */
  itemId: optional('itemId', identifier),
  sentVia: optional('sentVia', SchemeValuePair),
  sentToPatron: optional('sentToPatron', booleanOrYesNo),
  loanCondition: optional('loanCondition', SchemeValuePair),
  deliveredFormat: optional('deliveredFormat', SchemeValuePair),
  deliveryCosts: optional('deliveryCosts', Costs, { oftenEmpty: true }),
});

/** Where a loan goes back to. */
export const ReturnInfo = sequence({
  returnAgencyId: optional('returnAgencyId', AgencyId, { oftenEmpty: true }),
  name: optional('name', text),
  physicalAddress: optional('physicalAddress', PhysicalAddress),
});
