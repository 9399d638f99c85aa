import type { Instant, OneOrMore } from '../../core/model/types.js';
import type { Ncip1Fault } from '../v1/fault.js';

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
