import type { Input } from '../../core/model/index.js';
import type { BuyerParty, OrderHeader, SellerParty } from '../types.js';
import type { Keys } from './flat.js';

/** How a library and a supplier know each other. */
export interface CiceroParties {
  /** The library's number with the supplier. */
  readonly customerNumber: string;
  /** The supplier's id in the library's Cicero. */
  readonly supplierId: string;
  readonly supplierName?: string;
}

export const PARTIES_KEYS: Keys<CiceroParties> = {
  customerNumber: true,
  supplierId: true,
  supplierName: true,
};

interface Parties {
  readonly buyerParty: BuyerParty;
  readonly sellerParty: SellerParty;
}

export function partyNameOf(name: string | undefined): { nameLine: string[] } | undefined {
  return name === undefined ? undefined : { nameLine: [name] };
}

export function partiesOf({
  customerNumber,
  supplierId,
  supplierName,
}: CiceroParties): Input<Parties> {
  return {
    buyerParty: { partyId: { partyIdType: 'VendorAssignedID', identifier: customerNumber } },
    sellerParty: {
      partyId: { partyIdType: 'BuyerAssignedID', identifier: supplierId },
      partyName: partyNameOf(supplierName),
    },
  };
}

export function viewName({ partyName }: BuyerParty | SellerParty): string | undefined {
  return partyName?.nameLine.join(' ');
}

export function viewParties({ buyerParty, sellerParty }: Parties): CiceroParties {
  return {
    customerNumber: buyerParty.partyId.identifier,
    supplierId: sellerParty.partyId.identifier,
    supplierName: viewName(sellerParty),
  };
}

/** The library that a proposal is for, as `DK-761500`. There should be one. */
export function agenciesOf({ buyerParty }: OrderHeader): string[] {
  return buyerParty.additionalPartyId.flatMap(({ partyIdType, identifier }) =>
    partyIdType === 'BuyerAssignedID' ? identifier : [],
  );
}
