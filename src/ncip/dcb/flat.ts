import type { Flat, Input } from '../../core/model/types.js';
import type { DcbField, DcbFields } from '../flat/dcb-fields.js';
import type { FlatConflicts, FlatHeader } from '../flat/fields.js';
import type { DcbNotification, DcbService } from './services.js';

/** Flat data as a builder gets it, before it is known to be complete. */
export type GivenFields = Partial<Input<DcbFields>>;

type Header = 'fromAgency' | 'toAgency' | 'agencyScheme';
type User = 'userId' | 'userAgency';
type Patron = 'patronBarcode' | 'patronType';
type Item = 'itemId' | 'itemAgency';
type OwnItem = 'itemBarcode' | 'itemAgency';
type Copy = Item | 'title' | 'itemType' | 'itemBarcode';
type Catalogue = 'author' | 'callNumber';
type UserDetails = 'expiryDate' | 'privilegeStatus' | 'privilegeDescription' | 'email';

type Fields<Required extends DcbField, Optional extends DcbField = never> = Flat<
  Pick<DcbFields, Required> & Partial<Pick<DcbFields, Optional>>
>;

type View<Required extends DcbField, Optional extends DcbField = never> = Flat<
  Fields<Header | Required, Optional> & FlatConflicts
>;

type Without<Key extends DcbField> = { [K in Key]?: never };

/** A response says that it failed, or else what it did. */
type Outcome<Success> = (Success & Without<'faults'>) | View<'faults'>;

/** A failure whose header may be missing or incomplete. */
export interface DcbFailure extends FlatHeader, Pick<DcbFields, 'faults'> {}

/** The flat view of each of the profile's messages. */
export interface DcbViews extends Record<`${DcbNotification}Response`, Outcome<View<never>>> {
  AuthenticateUser: View<'credentials'>;
  /** It has one of `patronBarcode`, which the broker sends, `userId` and `credentials`. */
  LookupUser: View<'userElementTypes', User | 'patronBarcode' | 'credentials'>;
  AcceptItem: View<
    'transactionDate' | 'requestId' | User | Patron | Copy,
    Catalogue | 'requestAgency' | 'requestedAction'
  >;
  CheckInItem: View<'transactionDate' | OwnItem>;
  CheckOutItem: View<'transactionDate' | User | OwnItem>;
  RenewItem: View<'transactionDate' | User | OwnItem | 'dueDate'>;
  ItemCheckedIn: View<Item | 'title' | 'itemBarcode', Catalogue | 'itemType'>;
  ItemCheckedOut: View<User | Patron | Copy | 'dueDate', Catalogue>;
  ItemRecalled: View<User | Patron | Copy | 'dueDate', Catalogue>;
  ItemReceived: View<'transactionDate' | User | Patron | Copy, Catalogue>;
  ItemRenewed: View<User | Patron | Copy | 'dueDate', Catalogue>;
  ItemRequestCancelled: View<User | Item>;
  ItemRequested: View<
    'transactionDate' | User | 'patronType' | Item | 'title' | 'itemType',
    Catalogue | 'itemBarcode' | 'patronBarcode' | 'pickupLocation' | 'deliveryStop'
  >;
  ItemShipped: View<
    'transactionDate' | 'requestId' | Copy | 'pickupLocation',
    Catalogue | 'requestAgency' | 'deliveryStop'
  >;
  AuthenticateUserResponse: Outcome<View<User>>;
  LookupUserResponse: Outcome<View<User | Patron | 'name' | 'blocks', UserDetails>>;
  AcceptItemResponse: Outcome<View<'requestId', 'requestAgency' | Item>>;
  CheckInItemResponse: Outcome<View<OwnItem, User>>;
  /** Without `dueDate`, the loan has no fixed end. */
  CheckOutItemResponse: Outcome<View<OwnItem | User, 'dueDate'>>;
  RenewItemResponse: Outcome<
    (View<OwnItem, User | 'dueDate'> & Without<'pending'>) | View<'pending'>
  >;
}

/** What a library adds to a request to answer it. The ids that the request has are echoed. */
export interface DcbAnswers extends Record<DcbNotification, Without<DcbField>> {
  AuthenticateUser: Fields<'userId', 'userAgency'>;
  /** `name`, `patronBarcode` and `patronType` are needed when they are asked for, as the broker does. */
  LookupUser: Fields<'userId', 'userAgency' | Patron | 'name' | 'blocks' | UserDetails>;
  /** `itemId` may name a temporary record that the library made. */
  AcceptItem: Fields<never, Item>;
  CheckInItem: Fields<never, User>;
  /** Without `dueDate`, the loan has no fixed end. */
  CheckOutItem: Fields<never, 'dueDate'>;
  /** Without `dueDate`, the date that the broker asked for is granted. */
  RenewItem: Fields<never, 'dueDate' | 'pending'>;
}

/** An answer as `dcbReply` takes it: what was done, or why it was not. */
export type DcbAnswer<Service extends DcbService> =
  Input<DcbAnswers[Service]> | Input<Fields<'faults'>>;
