import {
  elementRule,
  type Report,
  type Rule,
  type RuleInfo,
  within,
} from '../../core/codec/index.js';
import { isEan13, isGln, isGtin, isIsbn } from '../../core/values/check-digits.js';
import { quote } from '../../core/wording.js';
import {
  BuyerParty as BuyerPartyModel,
  SellerParty as SellerPartyModel,
} from '../models/parties.js';
import { ProductId } from '../models/products.js';
import type { BuyerParty, SellerParty } from '../types.js';

const CHECK_DIGIT: RuleInfo = {
  id: 'editx/check-digit',
  section: 'ProductID, PartyID',
  severity: 'warning',
};

function gtinOf(length: number): (identifier: string) => boolean {
  return (identifier) => isGtin(identifier) && identifier.replace(/[^0-9]/g, '').length === length;
}

/** The `M` of the older form stands for 979-0, and the check digit is the same in both. */
function isIsmn(identifier: string): boolean {
  const long = identifier.replace(/^M/i, '9790');
  return isEan13(long) && long.replace(/[^0-9]/g, '').startsWith('9790');
}

const SCHEMES: Readonly<Record<string, (identifier: string) => boolean>> = {
  EAN13: isEan13,
  GLN: isGln,
  GTIN14: gtinOf(14),
  ISBN: isIsbn,
  ISMN: isIsmn,
  UPC: gtinOf(12),
};

function checkIdentifier(scheme: string, found: string, report: Report): void {
  if (SCHEMES[scheme]?.(found) ?? true) return;
  const message = `${quote(found)} is not a valid ${scheme}: its form or its check digit is wrong.`;
  report({ message, path: ['identifier'], found });
}

function checkParty(
  { partyId, additionalPartyId }: BuyerParty | SellerParty,
  report: Report,
): void {
  checkIdentifier(partyId.partyIdType, partyId.identifier, within(report, 'partyId'));
  for (const [index, { partyIdType, identifier }] of additionalPartyId.entries()) {
    checkIdentifier(partyIdType, identifier, within(report, 'additionalPartyId', index));
  }
}

export const checkDigits: readonly Rule[] = [
  elementRule(CHECK_DIGIT, ProductId, ({ productIdType, identifier }, report) =>
    checkIdentifier(productIdType, identifier, report),
  ),
  elementRule(CHECK_DIGIT, BuyerPartyModel, checkParty),
  elementRule(CHECK_DIGIT, SellerPartyModel, checkParty),
];
