import type { WarningOptions } from '../../core/draft-keys.js';
import { logWarning } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { DeepPartial } from '../../core/model/index.js';
import { requestingAgencyMessage, supplyingAgencyMessage } from '../codecs.js';
import { ACTIONS, type Action, STATUSES, type Status } from '../codes/closed.js';
import type {
  AgencyId,
  DeliveryInfoInput,
  Header,
  HeaderInput,
  MessageInfoInput,
  RequestingAgencyAuthentication,
  RequestingAgencyMessage,
  ReturnInfoInput,
  SupplyingAgencyMessage,
  SupplyingAgencyMessageInput,
} from '../types.js';
import { AGENCY, AUTHENTICATION, accountOf, agencyAsSent, agencyOf } from './header.js';
import { all, object, oneOf, type Shape, text, unchecked } from './shape.js';

/** The request that a message belongs to, or any later message about it. */
interface EarlierMessage {
  readonly header?: DeepPartial<Header>;
}

interface FollowUpDetails {
  readonly note?: string;
  /** Default: the one in the earlier message, which a request of 2021 may lack. */
  readonly supplyingAgency?: string | AgencyId;
  /** The supplier's own id for the request. Default: the one in the earlier message, if any. */
  readonly supplyingAgencyRequestId?: string;
  /** Default: now. */
  readonly timestamp?: string | Date;
}

/** What `buildRequestingAgencyMessage` takes. */
export interface RequestingAgencyDetails extends FollowUpDetails {
  readonly action: Action;
  /** Default: that of the earlier message. */
  readonly authentication?: RequestingAgencyAuthentication;
}

/** What `buildSupplyingAgencyMessage` takes. `reasonForMessage` is `StatusChange` by default. */
export interface SupplyingAgencyDetails
  extends FollowUpDetails,
    Partial<Omit<MessageInfoInput, 'note'>> {
  readonly status: Status;
  /** When the status came about. Default: the message's `timestamp`. */
  readonly lastChange?: string | Date;
  readonly expectedDeliveryDate?: string | Date;
  readonly dueDate?: string | Date;
  readonly deliveryInfo?: DeliveryInfoInput;
  readonly returnInfo?: ReturnInfoInput;
}

const COMMON = {
  ...all(text, 'note supplyingAgencyRequestId'),
  supplyingAgency: AGENCY,
  timestamp: unchecked,
};
// The writer takes the codes of 2021 too, so that what was read can be written again.
const FROM_REQUESTER: Shape = object(
  { ...COMMON, action: oneOf(ACTIONS.join(' ')), authentication: AUTHENTICATION },
  'action',
);
const SUPPLIER_KEYS = `reasonForMessage answerYesNo reasonUnfilled reasonRetry offeredCosts retryAfter
  retryBefore lastChange expectedDeliveryDate dueDate deliveryInfo returnInfo`;
const FROM_SUPPLIER: Shape = object(
  { ...COMMON, status: oneOf(STATUSES.join(' ')), ...all(unchecked, SUPPLIER_KEYS) },
  'status',
);

function headerAfter(earlier: EarlierMessage, details: FollowUpDetails): HeaderInput {
  const header = earlier?.header;
  const requestingAgencyId = agencyAsSent(header?.requestingAgencyId);
  if (!requestingAgencyId || !header?.requestingAgencyRequestId) {
    const message =
      'The earlier message must have a header that names the requesting library and its request. ' +
      'Of what decode gives, pass the value.';
    throw refusal('missing', message, ['header']);
  }
  const supplier = details.supplyingAgency ?? agencyAsSent(header.supplyingAgencyId);
  if (supplier === undefined) {
    const message = 'The earlier message names no supplier, so this is needed.';
    throw refusal('missing', message, ['supplyingAgency']);
  }
  return {
    supplyingAgencyId: agencyOf(supplier, 'supplyingAgency'),
    requestingAgencyId,
    multipleItemRequestId: header.multipleItemRequestId ?? '',
    timestamp: details.timestamp ?? new Date(),
    requestingAgencyRequestId: header.requestingAgencyRequestId,
    supplyingAgencyRequestId: details.supplyingAgencyRequestId ?? header.supplyingAgencyRequestId,
  };
}

/** The supplying library's next message about a request. It never repeats the security code. */
export function buildSupplyingAgencyMessage(
  earlier: EarlierMessage,
  details: SupplyingAgencyDetails,
  { onWarning = logWarning }: WarningOptions = {},
): SupplyingAgencyMessage {
  FROM_SUPPLIER(details, [], onWarning);
  const { reasonForMessage = 'StatusChange', answerYesNo, note } = details;
  if (!answerYesNo && ['RenewResponse', 'CancelResponse'].includes(reasonForMessage)) {
    throw refusal('missing', `A ${reasonForMessage} must say "Y" or "N".`, ['answerYesNo']);
  }
  if (answerYesNo && !details.reasonForMessage) {
    const message = 'answerYesNo needs this, as "RenewResponse" or "CancelResponse".';
    throw refusal('missing', message, ['reasonForMessage']);
  }
  const header = headerAfter(earlier, details);
  const { reasonUnfilled, reasonRetry, offeredCosts, retryAfter, retryBefore } = details;
  const retry = { reasonRetry, offeredCosts, retryAfter, retryBefore };
  const { status, expectedDeliveryDate, dueDate, lastChange = header.timestamp } = details;
  const message: SupplyingAgencyMessageInput = {
    header,
    messageInfo: { reasonForMessage, answerYesNo, note, reasonUnfilled, ...retry },
    statusInfo: { status, expectedDeliveryDate, dueDate, lastChange },
    deliveryInfo: details.deliveryInfo,
    returnInfo: details.returnInfo,
  };
  return supplyingAgencyMessage.normalize(message, { onWarning });
}

/** The requesting library's next message about a request. */
export function buildRequestingAgencyMessage(
  earlier: EarlierMessage,
  details: RequestingAgencyDetails,
  { onWarning = logWarning }: WarningOptions = {},
): RequestingAgencyMessage {
  FROM_REQUESTER(details, [], onWarning);
  const { action, note, authentication } = details;
  const header = {
    ...headerAfter(earlier, details),
    requestingAgencyAuthentication: accountOf(
      authentication ?? earlier.header?.requestingAgencyAuthentication,
    ),
  };
  return requestingAgencyMessage.normalize({ header, action, note }, { onWarning });
}
