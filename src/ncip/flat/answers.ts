import type { Data } from '../../core/model/types.js';
import type { Parts } from './parts.js';
import { loanPeriod, transactions, userFields } from './write-patron.js';

/** `own` is the answering agency. */
type Body = (parts: Parts, own: string | undefined) => Data;

const described: Body = (parts, own) => ({
  fiscalTransactionInformation: parts.fee(own),
  itemOptionalFields: parts.itemFields(own),
});

const BODIES: Readonly<Record<string, Body>> = {
  AuthenticateUser: (parts) => parts.ids('user'),
  LookupUser: (parts, own) => {
    const { userAgency = own } = parts.flat;
    return {
      ...parts.ids('user'),
      ...transactions(parts, own),
      userOptionalFields: userFields(parts, userAgency),
    };
  },
  LookupItem: (parts, own) => {
    const { dueDate } = parts.flat;
    const fields = { ...parts.itemFields(own), ...(dueDate && parts.newer({ dateDue: dueDate })) };
    const itemOptionalFields = Object.keys(fields).length ? fields : undefined;
    return { ...parts.ids('request', 'item'), itemOptionalFields };
  },
  RequestItem: (parts, own) => ({
    ...parts.ids('request', 'item', 'user'),
    requestType: parts.pair('RequestType', parts.flat.requestType),
    requestScopeType: parts.pair('RequestScopeType', parts.flat.requestScope),
    ...described(parts, own),
  }),
  CancelRequestItem: (parts, own) => ({
    ...parts.ids('request', 'item', 'user'),
    ...described(parts, own),
  }),
  AcceptItem: (parts) => parts.ids('request', 'item'),
  CheckOutItem: (parts, own) => ({
    ...parts.ids('item', 'user'),
    ...loanPeriod(parts.flat),
    renewalCount: parts.flat.renewalCount,
    ...described(parts, own),
  }),
  CheckInItem: (parts, own) => ({ ...parts.ids('item', 'user'), ...described(parts, own) }),
  RenewItem: (parts, own) => {
    const { pending, dueDate, renewalCount } = parts.flat;
    if (pending) return { pending: {} };
    return {
      ...parts.ids('item', 'user'),
      dateDue: dueDate,
      renewalCount,
      ...described(parts, own),
    };
  },
  DeleteItem: (parts) => parts.ids('item'),
  CreateUserFiscalTransaction: (parts, own) => ({
    ...parts.ids('user'),
    fiscalTransactionReferenceId: parts.transactionId(own),
  }),
};

/** What follows the header in the response to a service that succeeded. A notification has nothing. */
export function answerBody(service: string, parts: Parts, own: string | undefined): Data {
  return BODIES[service]?.(parts, own) ?? {};
}
