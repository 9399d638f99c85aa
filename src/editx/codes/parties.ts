import { type CodeList, closedCodes } from '../../core/values/index.js';

export type BuyerIdType = 'GLN' | 'SAN' | 'VKNR' | 'VendorAssignedID';
export const buyerIdTypes: CodeList<BuyerIdType> = closedCodes('editx-buyer-id-type', [
  'GLN',
  'SAN',
  'VKNR',
  'VendorAssignedID',
]);

const ADDITIONAL_BUYER_ID_TYPES = [
  'GLN',
  'SAN',
  'VKNR',
  'TaxRegistrationNumber',
  'VATRegistrationNumber',
  'BAGNR',
  'BuyerAssignedID',
  'SANSuffix',
] as const;
export type AdditionalBuyerIdType = (typeof ADDITIONAL_BUYER_ID_TYPES)[number];
export const additionalBuyerIdTypes: CodeList<AdditionalBuyerIdType> = closedCodes(
  'editx-additional-buyer-id-type',
  ADDITIONAL_BUYER_ID_TYPES,
);

export type SellerIdType = 'GLN' | 'SAN' | 'VKNR' | 'BuyerAssignedID';
export const sellerIdTypes: CodeList<SellerIdType> = closedCodes('editx-seller-id-type', [
  'GLN',
  'SAN',
  'VKNR',
  'BuyerAssignedID',
]);

const ADDITIONAL_SELLER_ID_TYPES = [
  'GLN',
  'SAN',
  'VKNR',
  'TaxRegistrationNumber',
  'VATRegistrationNumber',
  'BAGNR',
  'VendorAssignedID',
] as const;
export type AdditionalSellerIdType = (typeof ADDITIONAL_SELLER_ID_TYPES)[number];
export const additionalSellerIdTypes: CodeList<AdditionalSellerIdType> = closedCodes(
  'editx-additional-seller-id-type',
  ADDITIONAL_SELLER_ID_TYPES,
);

const COMMUNICATION_TYPES = ['FixedPhone', 'MobilePhone', 'Fax', 'Email', 'URL', 'Phone'] as const;
export type CommunicationType = (typeof COMMUNICATION_TYPES)[number];
export const communicationTypes: CodeList<CommunicationType> = closedCodes(
  'editx-communication-type',
  COMMUNICATION_TYPES,
);
