import {
  type Model,
  one,
  optional,
  type Scalar,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { boolean, dateTime, identifier, text } from '../../core/values/index.js';
import { reasonsForMessage, statuses, yesNo } from '../codes/closed.js';
import { AgencyId, Costs, PhysicalAddress, SchemeValuePair } from './common.js';

/** The third schema of 2021 has `Y` and `N` here. */
const booleanOrYesNo: Scalar<boolean> = {
  ...boolean,
  name: 'iso18626-boolean',
  repair: (sent) => (/^[YN]$/i.test(sent) ? sent.toUpperCase() === 'Y' : boolean.repair?.(sent)),
};

const messageInfo = sequence({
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
/** Why the supplying library writes, and what it answers. */
export interface MessageInfo extends Value<typeof messageInfo> {}
export const MessageInfo: Model<MessageInfo> = messageInfo;

const statusInfo = sequence({
  status: one('status', statuses),
  expectedDeliveryDate: optional('expectedDeliveryDate', dateTime),
  dueDate: optional('dueDate', dateTime),
  lastChange: one('lastChange', dateTime),
});
/** Where the request stands. */
export interface StatusInfo extends Value<typeof statusInfo> {}
export const StatusInfo: Model<StatusInfo> = statusInfo;

const deliveryInfo = sequence({
  dateSent: one('dateSent', dateTime),
  /** ReShare packs barcodes and call numbers into it. */
  itemId: optional('itemId', identifier),
  sentVia: optional('sentVia', SchemeValuePair),
  sentToPatron: optional('sentToPatron', booleanOrYesNo),
  loanCondition: optional('loanCondition', SchemeValuePair),
  deliveredFormat: optional('deliveredFormat', SchemeValuePair),
  deliveryCosts: optional('deliveryCosts', Costs, { oftenEmpty: true }),
});
/** What was sent, and how. */
export interface DeliveryInfo extends Value<typeof deliveryInfo> {}
export const DeliveryInfo: Model<DeliveryInfo> = deliveryInfo;

const returnInfo = sequence({
  returnAgencyId: optional('returnAgencyId', AgencyId, { oftenEmpty: true }),
  name: optional('name', text),
  physicalAddress: optional('physicalAddress', PhysicalAddress),
});
/** Where a loan goes back to. */
export interface ReturnInfo extends Value<typeof returnInfo> {}
export const ReturnInfo: Model<ReturnInfo> = returnInfo;
