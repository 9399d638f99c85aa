import type { SoapOperation } from '../../transport/soap/client.js';

/** Cicero's specification gives these names. It gives none of the rest of a WSDL. */
export const OPERATIONS = {
  processLibraryOrder: { name: 'processLibraryOrder', type: 'editx.LibraryOrder' },
  processLibraryOrderProposal: { name: 'ProcessLibraryOrderProposal', type: 'editx.LibraryOrder' },
  processLibraryShipNotice: { name: 'ProcessLibraryShipNotice', type: 'editx.LibraryShipNotice' },
  priceQuery: { name: 'PriceQuery', type: 'editx.PriceQuery' },
} as const;

/** One of the four web services, named as its method and its handler are. */
export type CiceroOperation = keyof typeof OPERATIONS;

/** What the partner's WSDLs say. The same settings serve a client and a handler. */
export type CiceroSettings = { readonly [Operation in CiceroOperation]?: SoapOperation };

export function isOperation(key: string): key is CiceroOperation {
  return Object.hasOwn(OPERATIONS, key);
}

/**
 * An operation's settings. The default is a wrapper with the operation's name, which is inferred.
 * A price query has none, since its root has that name already.
 */
export function settingsOf(operation: CiceroOperation, given: CiceroSettings = {}): SoapOperation {
  const usual = operation !== 'priceQuery' && OPERATIONS[operation].name;
  return { ...given[operation], wrapper: given[operation]?.wrapper ?? usual };
}
