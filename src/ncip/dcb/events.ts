import type { WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Input } from '../../core/model/index.js';
import { describeValue, listOf } from '../../core/wording.js';
import { checkComplete, checkFlat } from '../flat/check.js';
import type { DcbFields } from '../flat/dcb-fields.js';
import type { FlatAuthentication } from '../flat/fields.js';
import type { Ncip1Messages } from '../v1/messages.js';
import { buildMessage } from './builders.js';
import { DCB_KEYS } from './completeness.js';
import type { DcbViews, GivenFields } from './flat.js';
import type { DcbService } from './services.js';

/** The library that borrows, or the one that lends. */
export type DcbRole = 'user-agency' | 'item-agency';

type Needs<Service extends DcbService> = Omit<Input<DcbViews[Service]>, 'fromAgency' | 'toAgency'> &
  Pick<DcbFields, 'userAgency' | 'itemAgency'>;

/** No lender is known yet, so the data says who asks: the broker's own code, as a rule. */
type SessionNeeds<Service extends DcbService> = Omit<Input<DcbViews[Service]>, 'toAgency'> &
  Pick<DcbFields, 'userAgency'>;

/** What must be known of a loan for each event. */
export interface DcbEventData {
  'session-begun': SessionNeeds<'AuthenticateUser'>;
  'user-authenticated': SessionNeeds<'LookupUser'>;
  requested: Needs<'ItemRequested'>;
  shipped: Needs<'ItemShipped'> & Needs<'CheckOutItem'>;
  'received-by-user-agency': Needs<'AcceptItem'>;
  cancelled: Needs<'ItemRequestCancelled'>;
  'checked-out': Needs<'ItemCheckedOut'>;
  'checked-in': Needs<'ItemCheckedIn'>;
  'received-by-item-agency': Needs<'ItemReceived'> & Needs<'CheckInItem'>;
  renewed: Needs<'ItemRenewed'> & Needs<'RenewItem'>;
  recalled: Needs<'ItemRecalled'>;
}

/** Something that happens to a loan, and that the broker tells the libraries of. */
export type DcbEvent = keyof DcbEventData;

/** One row of the event table: a service, and who gets it. */
export interface DcbStep {
  readonly service: DcbService;
  readonly role: DcbRole;
}

/** A message that the broker is to send. `service` narrows `value`. */
export type DcbDispatch = {
  [Service in DcbService]: {
    service: Service;
    role: DcbRole;
    /** The site code of the library that is to get it. */
    agency: string;
    type: `ncip1.${Service}`;
    value: Ncip1Messages[Service];
  };
}[DcbService];

const toBorrower = (service: DcbService): DcbStep => ({ service, role: 'user-agency' });
const toLender = (service: DcbService): DcbStep => ({ service, role: 'item-agency' });

/** Table 7.6: the services that each event starts, in the table's order. */
export const dcbEvents: Readonly<Record<DcbEvent, readonly DcbStep[]>> = {
  'session-begun': [toBorrower('AuthenticateUser')],
  'user-authenticated': [toBorrower('LookupUser')],
  requested: [toBorrower('ItemRequested'), toLender('ItemRequested')],
  shipped: [toBorrower('ItemShipped'), toLender('CheckOutItem')],
  'received-by-user-agency': [toBorrower('AcceptItem')],
  cancelled: [toBorrower('ItemRequestCancelled'), toLender('ItemRequestCancelled')],
  'checked-out': [toBorrower('ItemCheckedOut')],
  'checked-in': [toBorrower('ItemCheckedIn')],
  'received-by-item-agency': [toBorrower('ItemReceived'), toLender('CheckInItem')],
  renewed: [toBorrower('ItemRenewed'), toLender('RenewItem')],
  recalled: [toBorrower('ItemRecalled'), toLender('ItemRecalled')],
};

/** The messages that an event gives rise to. Each library's comes in the name of the other. */
export function dcbDispatches<Event extends DcbEvent>(
  event: Event,
  loan: NoInfer<DcbEventData[Event] & GivenFields & FlatAuthentication>,
  options?: WarningOptions,
): DcbDispatch[];
export function dcbDispatches(
  event: DcbEvent,
  given: unknown,
  options: WarningOptions = {},
): unknown[] {
  if (!Object.hasOwn(dcbEvents, event)) {
    const known = `The events are ${listOf(Object.keys(dcbEvents), 'and')}.`;
    throw refusal('invalid-value', `There is no event ${describeValue(event)}. ${known}`);
  }
  const loan = checkFlat(given, DCB_KEYS, options);
  const isSession = event === 'session-begun' || event === 'user-authenticated';
  const other = isSession ? 'fromAgency' : 'itemAgency';
  checkComplete(`The event ${event}`, loan, ['userAgency', other]);
  return dcbEvents[event].map(({ service, role }) => {
    const [fromAgency, agency] =
      role === 'user-agency' ? [loan[other], loan.userAgency] : [loan.userAgency, loan.itemAgency];
    const value = buildMessage(service, { ...loan, fromAgency, toAgency: agency });
    return { service, role, agency, type: `ncip1.${service}`, value };
  });
}
