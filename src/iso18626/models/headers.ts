import { type Model, one, optional, sequence, type Value } from '../../core/model/index.js';
import { dateTime, identifier, secret } from '../../core/values/index.js';
import { messageStatuses } from '../codes/closed.js';
import { AgencyId } from './common.js';

const requestingAgencyAuthentication = sequence({
  accountId: optional('accountId', identifier),
  /** No issue or log shows it. */
  securityCode: optional('securityCode', secret),
});
/** The requesting library's account with the supplying one. */
export interface RequestingAgencyAuthentication
  extends Value<typeof requestingAgencyAuthentication> {}
const RequestingAgencyAuthentication: Model<RequestingAgencyAuthentication> =
  requestingAgencyAuthentication;

const afterSupplier = {
  requestingAgencyId: one('requestingAgencyId', AgencyId),
  /** Required by a mistake in the 2017 schema, so senders write it empty. */
  multipleItemRequestId: one('multipleItemRequestId', identifier, { whenAbsent: () => '' }),
  timestamp: one('timestamp', dateTime),
  /** The requesting library's id for the request, which every later message repeats. */
  requestingAgencyRequestId: one('requestingAgencyRequestId', identifier),
  supplyingAgencyRequestId: optional('supplyingAgencyRequestId', identifier),
  requestingAgencyAuthentication: optional(
    'requestingAgencyAuthentication',
    RequestingAgencyAuthentication,
  ),
};

const header = sequence({ supplyingAgencyId: one('supplyingAgencyId', AgencyId) }, afterSupplier);
/** Names the two libraries and the request. */
export interface Header extends Value<typeof header> {}
export const Header: Model<Header> = header;

/** The 2021 edition lets a request leave its supplier out. */
export const RequestHeader: Model<Header> = sequence(
  {
    supplyingAgencyId: one('supplyingAgencyId', AgencyId, {
      whenAbsent: () => ({ agencyIdType: { value: '' }, agencyIdValue: '' }),
    }),
  },
  afterSupplier,
);

const confirmationHeader = sequence({
  supplyingAgencyId: optional('supplyingAgencyId', AgencyId),
  requestingAgencyId: optional('requestingAgencyId', AgencyId),
  timestamp: one('timestamp', dateTime),
  requestingAgencyRequestId: optional('requestingAgencyRequestId', identifier),
  multipleItemRequestId: optional('multipleItemRequestId', identifier),
  /** Some systems repeat the message's `timestamp` here, and others give their own clock. */
  timestampReceived: one('timestampReceived', dateTime),
  messageStatus: one('messageStatus', messageStatuses),
});
/** Says which message is confirmed, and whether it was accepted. */
export interface ConfirmationHeader extends Value<typeof confirmationHeader> {}
export const ConfirmationHeader: Model<ConfirmationHeader> = confirmationHeader;
