import type { KeysOf } from '../../core/draft-keys.js';
import type { Need } from '../flat/check.js';
import {
  DETAILS,
  FEE,
  HEADER,
  HOLD,
  ITEM,
  type Keys,
  KIND,
  LOAN,
  LOGIN,
  PICKUP,
  REQUEST,
  USER,
} from '../flat/keys.js';
import type * as Answers from './answers.js';
import type * as Requests from './requests.js';

/** What the client and the responder know of one service. */
export interface Service {
  /** That of its request's element. */
  readonly name: string;
  /** What a request must name for its handler to run. */
  readonly actsOn: readonly Need[];
  /** What else the grammar demands of a request that is written. */
  readonly alsoNeeds?: readonly Need[];
  /** The keys of a request. A notification's handler gets all that was read. */
  readonly request?: Keys;
  readonly answer: Keys;
  /** What the grammar demands of the response, and nothing can stand in for. */
  readonly answerNeeds?: readonly Need[];
}

const UPDATE = { ...HEADER, transactionDate: true };
const ABOUT_A_COPY = { ...USER, ...ITEM, ...DETAILS, ...FEE };

const PATRON: Need = ['userId', 'patronBarcode', 'credentials'];
const COPY: Need = ['itemId', 'itemBarcode'];
const COPY_OR_REQUEST: Need = ['itemId', 'itemBarcode', 'requestId'];

/** The ten services, by the names of their methods and handlers. */
export const SERVICES = {
  lookupUser: {
    name: 'LookupUser',
    actsOn: [PATRON],
    request: {
      ...HEADER,
      ...LOGIN,
      userElementTypes: true,
      loansDesired: true,
      requestsDesired: true,
    } satisfies KeysOf<Requests.LookupUserRequest>,
    answer: {
      ...USER,
      name: true,
      givenName: true,
      surname: true,
      email: true,
      patronType: true,
      privilegeStatus: true,
      privilegeDescription: true,
      expiryDate: true,
      blocks: true,
      loans: LOAN,
      requests: HOLD,
    } satisfies KeysOf<Answers.LookupUserAnswer>,
    answerNeeds: ['userId'],
  },
  lookupItem: {
    name: 'LookupItem',
    actsOn: [COPY_OR_REQUEST],
    request: {
      ...HEADER,
      ...ITEM,
      ...REQUEST,
      itemElementTypes: true,
    } satisfies KeysOf<Requests.LookupItemRequest>,
    answer: {
      ...ITEM,
      ...REQUEST,
      ...DETAILS,
      dueDate: true,
    } satisfies KeysOf<Answers.LookupItemAnswer>,
  },
  requestItem: {
    name: 'RequestItem',
    actsOn: [PATRON, ['itemId', 'itemBarcode', 'recordId', 'standardNumber']],
    request: {
      ...UPDATE,
      ...LOGIN,
      ...ITEM,
      ...DETAILS,
      ...REQUEST,
      ...KIND,
      ...PICKUP,
      needBeforeDate: true,
    } satisfies KeysOf<Requests.RequestItemRequest>,
    answer: { ...ABOUT_A_COPY, ...REQUEST, ...KIND } satisfies KeysOf<Answers.RequestItemAnswer>,
    answerNeeds: [['requestId', 'itemId']],
  },
  cancelRequestItem: {
    name: 'CancelRequestItem',
    actsOn: [['requestId', 'itemId', 'itemBarcode']],
    alsoNeeds: [PATRON],
    request: {
      ...UPDATE,
      ...LOGIN,
      ...ITEM,
      ...REQUEST,
      ...KIND,
    } satisfies KeysOf<Requests.CancelRequestItemRequest>,
    answer: { ...ABOUT_A_COPY, ...REQUEST } satisfies KeysOf<Answers.CancelRequestItemAnswer>,
  },
  acceptItem: {
    name: 'AcceptItem',
    actsOn: ['requestId'],
    request: {
      ...UPDATE,
      ...ABOUT_A_COPY,
      ...REQUEST,
      ...PICKUP,
      requestedAction: true,
      dueDate: true,
      noDueDate: true,
      patronType: true,
    } satisfies KeysOf<Requests.AcceptItemRequest>,
    answer: { ...ITEM, ...REQUEST } satisfies KeysOf<Answers.AcceptItemAnswer>,
  },
  checkOutItem: {
    name: 'CheckOutItem',
    actsOn: [PATRON, COPY],
    request: {
      ...UPDATE,
      ...LOGIN,
      ...ITEM,
      ...REQUEST,
      dueDate: true,
    } satisfies KeysOf<Requests.CheckOutItemRequest>,
    answer: {
      ...ABOUT_A_COPY,
      dueDate: true,
      renewalCount: true,
    } satisfies KeysOf<Answers.CheckOutItemAnswer>,
  },
  checkInItem: {
    name: 'CheckInItem',
    actsOn: [COPY],
    request: { ...UPDATE, ...ITEM } satisfies KeysOf<Requests.CheckInItemRequest>,
    answer: ABOUT_A_COPY satisfies KeysOf<Answers.CheckInItemAnswer>,
  },
  renewItem: {
    name: 'RenewItem',
    actsOn: [COPY],
    alsoNeeds: [PATRON],
    request: {
      ...UPDATE,
      ...LOGIN,
      ...ITEM,
      dueDate: true,
    } satisfies KeysOf<Requests.RenewItemRequest>,
    answer: {
      ...ABOUT_A_COPY,
      dueDate: true,
      renewalCount: true,
      pending: true,
    } satisfies KeysOf<Answers.RenewItemAnswer>,
  },
  deleteItem: {
    name: 'DeleteItem',
    actsOn: [COPY],
    request: { ...UPDATE, ...ITEM } satisfies KeysOf<Requests.DeleteItemRequest>,
    answer: ITEM satisfies KeysOf<Answers.DeleteItemAnswer>,
  },
  createUserFiscalTransaction: {
    name: 'CreateUserFiscalTransaction',
    actsOn: [PATRON, ['amount', 'monetaryValue']],
    request: {
      ...UPDATE,
      ...LOGIN,
      ...FEE,
      ...ITEM,
      ...REQUEST,
    } satisfies KeysOf<Requests.CreateUserFiscalTransactionRequest>,
    answer: {
      ...USER,
      transactionId: true,
    } satisfies KeysOf<Answers.CreateUserFiscalTransactionAnswer>,
    answerNeeds: ['transactionId'],
  },
} as const satisfies Readonly<Record<string, Service>>;

export type Method = keyof typeof SERVICES;

export function isMethod(name: string): name is Method {
  return Object.hasOwn(SERVICES, name);
}

function notification(name: string): Service {
  return { name, actsOn: [COPY_OR_REQUEST], answer: {} };
}

/** The notifications of the INN-Reach DCB profile, by the names of their handlers. */
export const NOTIFICATIONS: Readonly<Record<string, Service>> = {
  itemCheckedIn: notification('ItemCheckedIn'),
  itemCheckedOut: notification('ItemCheckedOut'),
  itemRecalled: notification('ItemRecalled'),
  itemReceived: notification('ItemReceived'),
  itemRenewed: notification('ItemRenewed'),
  itemRequestCancelled: notification('ItemRequestCancelled'),
  itemRequested: notification('ItemRequested'),
  itemShipped: notification('ItemShipped'),
};
