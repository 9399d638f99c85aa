import { one, optional, sequence } from '../../core/model/index.js';
import { dateTime, identifier, secret } from '../../core/values/index.js';
import { messageStatuses } from '../codes/closed.js';
import { AgencyId } from './common.js';

/** The requesting library's account with the supplying one. */
export const RequestingAgencyAuthentication = sequence({
  accountId: optional('accountId', identifier),
  /** No issue or log shows it. */
  securityCode: optional('securityCode', secret),
});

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

/** Names the two libraries and the request. */
export const Header = sequence(
  { supplyingAgencyId: one('supplyingAgencyId', AgencyId) },
  afterSupplier,
);

/** The 2021 edition lets a request leave its supplier out. */
export const headerOfRequest = sequence(
  {
    supplyingAgencyId: one('supplyingAgencyId', AgencyId, {
      whenAbsent: () => ({ agencyIdType: { value: '' }, agencyIdValue: '' }),
    }),
  },
  afterSupplier,
);

/** Says which message is confirmed, and whether it was accepted. */
export const ConfirmationHeader = sequence({
  supplyingAgencyId: optional('supplyingAgencyId', AgencyId, { oftenEmpty: true }),
  requestingAgencyId: optional('requestingAgencyId', AgencyId, { oftenEmpty: true }),
  timestamp: one('timestamp', dateTime),
  requestingAgencyRequestId: optional('requestingAgencyRequestId', identifier),
  multipleItemRequestId: optional('multipleItemRequestId', identifier),
  /** Some systems repeat the message's `timestamp` here, and others give their own clock. */
  timestampReceived: one('timestampReceived', dateTime),
  messageStatus: one('messageStatus', messageStatuses),
});
