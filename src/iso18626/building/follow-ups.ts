import type { KeysOf, WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { DeepPartial, Input, Scalar } from '../../core/model/index.js';
import { describeValue } from '../../core/wording.js';
import { requestingAgencyMessage, supplyingAgencyMessage } from '../codecs.js';
import { actions, statuses } from '../codes/closed.js';
import type { AgencyId } from '../models/common.js';
import type { Header } from '../models/headers.js';
import type { RequestingAgencyMessage, SupplyingAgencyMessage } from '../models/messages.js';
import type { DeliveryInfo, ReturnInfo } from '../models/supply.js';
import type {
  DeliveryDetails,
  FollowUpDetails,
  RequestingAgencyDetails,
  ReturnDetails,
  SupplyingAgencyDetails,
} from './details.js';
import { Draft } from './draft.js';

/** The request that a message belongs to, or any later message about it. */
export interface EarlierMessage {
  readonly header?: DeepPartial<Header>;
}

const COMMON_KEYS: KeysOf<FollowUpDetails> = {
  note: true,
  supplyingAgency: true,
  supplyingAgencyRequestId: true,
  timestamp: true,
};

const SUPPLIER_KEYS: KeysOf<SupplyingAgencyDetails> = {
  ...COMMON_KEYS,
  status: true,
  reasonForMessage: true,
  granted: true,
  lastChange: true,
  expectedDeliveryDate: true,
  dueDate: true,
  reasonUnfilled: true,
  reasonRetry: true,
  offeredCosts: true,
  retryAfter: true,
  retryBefore: true,
  delivery: true,
  returnTo: true,
};

/** A library as an earlier message names it, to be written again. */
export function agencyAsSent(id: DeepPartial<AgencyId> | undefined): AgencyId | undefined {
  if (!id?.agencyIdValue) return undefined;
  const { scheme, value = '' } = id.agencyIdType ?? {};
  return { agencyIdType: { scheme, value }, agencyIdValue: id.agencyIdValue };
}

function headerAfter(
  earlier: EarlierMessage,
  details: FollowUpDetails,
  draft: Draft,
): Input<Header> {
  const header = earlier?.header;
  const requestingAgencyId = agencyAsSent(header?.requestingAgencyId);
  if (!requestingAgencyId || !header?.requestingAgencyRequestId) {
    const message =
      "The earlier message's header must name the requesting library and its request.";
    throw refusal('missing', message, ['header']);
  }
  const supplier = details.supplyingAgency ?? agencyAsSent(header.supplyingAgencyId);
  return {
    supplyingAgencyId: draft.agency('supplyingAgency', supplier),
    requestingAgencyId,
    multipleItemRequestId: header.multipleItemRequestId ?? '',
    timestamp: details.timestamp ?? new Date(),
    requestingAgencyRequestId: header.requestingAgencyRequestId,
    supplyingAgencyRequestId: details.supplyingAgencyRequestId ?? header.supplyingAgencyRequestId,
  };
}

/** The writer takes a code of 2021, so that what was read can be stored and written again. */
function requireListed(list: Scalar, key: string, code: string): void {
  if (list.isListed?.(code)) return;
  throw refusal('invalid-value', `${key} is ${describeValue(code)}; it must be ${list.expected}.`, [
    key,
  ]);
}

function deliveryOf(delivery: DeliveryDetails, draft: Draft): Input<DeliveryInfo> {
  draft.check(delivery, {
    dateSent: 1,
    itemId: 1,
    sentVia: 1,
    sentToPatron: 1,
    loanCondition: 1,
    deliveredFormat: 1,
    deliveryCosts: 1,
  });
  return {
    dateSent: delivery.dateSent,
    itemId: delivery.itemId,
    sentVia: draft.code('sentVia', delivery.sentVia),
    sentToPatron: delivery.sentToPatron,
    loanCondition: draft.code('loanCondition', delivery.loanCondition),
    deliveredFormat: draft.code('deliveredFormat', delivery.deliveredFormat),
    deliveryCosts: draft.costs('deliveryCosts', delivery.deliveryCosts),
  };
}

function returnOf(returnTo: ReturnDetails, draft: Draft): ReturnInfo {
  draft.check(returnTo, { agency: true, name: true, physicalAddress: true });
  const { agency, name, physicalAddress } = returnTo;
  const returnAgencyId = agency === undefined ? undefined : draft.agency('agency', agency);
  return { returnAgencyId, name, physicalAddress };
}

/** The supplying library's next message about a request. It never repeats the security code. */
export function buildSupplyingAgencyMessage(
  earlier: EarlierMessage,
  details: SupplyingAgencyDetails,
  options: WarningOptions = {},
): SupplyingAgencyMessage {
  const draft = new Draft(options);
  draft.check(details, SUPPLIER_KEYS);
  const { status, reasonForMessage = 'StatusChange', granted, delivery, returnTo } = details;
  requireListed(statuses, 'status', status);
  const isAnswer = reasonForMessage === 'RenewResponse' || reasonForMessage === 'CancelResponse';
  if (typeof granted !== 'boolean' && (isAnswer || granted !== undefined)) {
    const message = `granted must be true or false in a ${reasonForMessage}.`;
    throw refusal(granted === undefined ? 'missing' : 'invalid-value', message, ['granted']);
  }
  const header = headerAfter(earlier, details, draft);
  const message: Input<SupplyingAgencyMessage> = {
    header,
    messageInfo: {
      reasonForMessage,
      answerYesNo: granted === undefined ? undefined : granted ? 'Y' : 'N',
      note: details.note,
      reasonUnfilled: draft.code('reasonUnfilled', details.reasonUnfilled),
      reasonRetry: draft.code('reasonRetry', details.reasonRetry),
      offeredCosts: draft.costs('offeredCosts', details.offeredCosts),
      retryAfter: details.retryAfter,
      retryBefore: details.retryBefore,
    },
    statusInfo: {
      status,
      expectedDeliveryDate: details.expectedDeliveryDate,
      dueDate: details.dueDate,
      lastChange: details.lastChange ?? header.timestamp,
    },
    deliveryInfo: delivery && deliveryOf(delivery, draft.at('delivery')),
    returnInfo: returnTo && returnOf(returnTo, draft.at('returnTo')),
  };
  return supplyingAgencyMessage.normalize(message, { onWarning: draft.onWarning });
}

/** The requesting library's next message about a request. */
export function buildRequestingAgencyMessage(
  earlier: EarlierMessage,
  details: RequestingAgencyDetails,
  options: WarningOptions = {},
): RequestingAgencyMessage {
  const draft = new Draft(options);
  draft.check(details, { ...COMMON_KEYS, action: true, authentication: true });
  const { action, note, authentication } = details;
  requireListed(actions, 'action', action);
  const header = headerAfter(earlier, details, draft);
  const sent = earlier.header?.requestingAgencyAuthentication;
  const requestingAgencyAuthentication =
    draft.authentication(authentication) ??
    (sent && { accountId: sent.accountId, securityCode: sent.securityCode });
  return requestingAgencyMessage.normalize(
    { header: { ...header, requestingAgencyAuthentication }, action, note },
    { onWarning: draft.onWarning },
  );
}
