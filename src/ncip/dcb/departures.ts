import type { DcbElementName } from './elements.js';

/** Required elements that a real broker leaves out. */
export interface Omission {
  readonly message: string;
  /** The first is the one that the warning names. */
  readonly elements: readonly [DcbElementName, ...DcbElementName[]];
  readonly reason: string;
}

export const OMISSIONS: readonly Omission[] = [
  {
    message: 'LookupUser',
    elements: ['UniqueUserId', 'UniqueUserIdAgency'],
    reason: 'The broker names the user by VisibleUserId instead, and section 9 allows credentials.',
  },
  {
    message: 'ItemRequested',
    elements: ['VisibleItemIdIdentifierTypeURI'],
    reason: 'The broker sends no item barcode with a request.',
  },
  {
    message: 'ItemRequested',
    elements: ['VisibleUserIdIdentifierTypeURI'],
    reason: 'It comes with the patron barcode, which is optional here.',
  },
  {
    message: 'ItemShipped',
    elements: ['ElectronicAddressTypeURI'],
    reason: 'The broker sends the pickup location as a physical address instead.',
  },
];

export function isOftenOmitted(message: string, name: DcbElementName): boolean {
  return OMISSIONS.some((known) => known.message === message && known.elements.includes(name));
}

/** An element that the profile gives one value only, and what a real broker sends instead. */
export interface FixedValue {
  readonly name: DcbElementName;
  readonly value: string;
  readonly seen?: string;
}

export const REQUESTED_ACTION: FixedValue = {
  name: 'RequestedActionType',
  value: 'circulate',
  seen: 'Hold for Pickup',
};
export const REQUEST_TYPE: FixedValue = { name: 'RequestType', value: 'hold' };
export const REQUEST_SCOPE: FixedValue = { name: 'RequestScopeType', value: 'item' };
