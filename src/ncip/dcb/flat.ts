import type { Flat, Input, Instant, OneOrMore } from '../../core/model/types.js';
import type { Ncip1Fault } from '../v1/replies.js';
import type { DcbNotification, DcbService } from './services.js';

/** One thing that a user entered to log in. */
export interface DcbCredential {
  /** As `Barcode Id`, `User Id` or `PIN`. */
  type: string;
  data: string;
}

/** Every key of the flat views. Each message has some of them. */
export interface DcbFields {
  /** The sender's site code. */
  fromAgency: string;
  /** The receiver's site code. */
  toAgency: string;
  /** The URI of the list of site codes. The broker's other URIs are made from it. */
  agencyScheme: string;
  /** The patron's record number. */
  userId: string;
  /** The site code of the borrowing library. */
  userAgency: string;
  patronBarcode: string;
  /** The consortium's name for the patron's category. */
  patronType: string;
  /** The item's record number. */
  itemId: string;
  /** The site code of the lending library. */
  itemAgency: string;
  itemBarcode: string;
  /** The consortium's name for the item's medium. */
  itemType: string;
  title: string;
  author: string;
  callNumber: string;
  /** The broker's transaction id. */
  requestId: string;
  /** Whose id `requestId` is. Default: `itemAgency`, or in a response without one, `toAgency`. */
  requestAgency: string;
  /** What the borrowing library is to do with the item. Default: `circulate`. */
  requestedAction: string;
  /** When the event happened. */
  transactionDate: Instant;
  dueDate: Instant;
  pickupLocation: string;
  /** The courier's stop for the pickup location. */
  deliveryStop: string;
  credentials: OneOrMore<DcbCredential>;
  /** What a lookup asks for. Default: the profile's five. */
  userElementTypes: string[];
  /** The patron's name, as one text. */
  name: string;
  /** When the patron's privilege ends. */
  expiryDate: Instant;
  privilegeStatus: string;
  privilegeDescription: string;
  email: string;
  /** What the patron may not do, as `Block Hold`. */
  blocks: string[];
  /** The lender has not decided on a renewal yet. */
  pending: true;
  /** Why the service failed. */
  faults: OneOrMore<Ncip1Fault>;
}

/** A key of the flat views. */
export type DcbField = keyof DcbFields;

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

type View<Required extends DcbField, Optional extends DcbField = never> = Fields<
  Header | Required,
  Optional
>;

type Without<Key extends DcbField> = { [K in Key]?: never };

/** A response says that it failed, or else what it did. */
type Outcome<Success> = (Success & Without<'faults'>) | View<'faults'>;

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
  LookupUser: Fields<'userId' | Patron | 'name' | 'blocks', 'userAgency' | UserDetails>;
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
