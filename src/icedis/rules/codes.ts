import { elementRule, type Rule, recordRule } from '../../core/codec/index.js';
import type { Model } from '../../core/model/index.js';
import { isGln, isIssn } from '../../core/values/check-digits.js';
import type { CodeList } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import { labelRule } from '../codes/labels.js';
import {
  claimReasons,
  claimResponseCodes,
  locationIdTypes,
  partyIdTypes,
  resourceIdTypes,
  seriesIdTypes,
} from '../codes/lists.js';
import {
  AddresseeIdentifier,
  CustomerIdentifier,
  LocationIdentifier,
  SenderIdentifier,
} from '../models/parties.js';
import { SeriesIdentifier } from '../models/release.js';
import { ResourceIdentifier } from '../models/transactions.js';
import type { ClaimTransaction, ResponseTransaction } from '../types.js';

function codeShape<R>(
  list: CodeList,
  path: readonly string[],
  codeOf: (record: R) => string,
): Rule<unknown, R> {
  return labelRule(list, (codes) =>
    recordRule<R>(
      { id: 'icedis/code-shape', section: '5', severity: 'warning' },
      (record, report) => {
        const found = codeOf(record);
        // A complete list reports a code outside it itself.
        if (/^[0-9]{2}$/.test(found) || codes.has(found) || codes.isListed) return;
        report({
          message: `The code ${quote(found)} is not two digits, as the draft's one example of its list is.`,
          path,
          found,
        });
      },
    ),
  );
}

export const reasonShape: Rule<unknown, ClaimTransaction> = codeShape(
  claimReasons,
  ['claimDetails', 'claimReason'],
  ({ claimDetails }: ClaimTransaction) => claimDetails.claimReason,
);

export const responseShape: Rule<unknown, ResponseTransaction> = codeShape(
  claimResponseCodes,
  ['claimResponseDetails', 'claimResponseCode'],
  ({ claimResponseDetails }: ResponseTransaction) => claimResponseDetails.claimResponseCode,
);

/** `inferred` is what a code is taken to mean while the list has no label for it. */
function checkDigit<Key extends string>(
  model: Model<NoInfer<Record<Key | 'idValue', string>>>,
  list: CodeList,
  key: Key,
  inferred: readonly [code: string, label: string] | [] = [],
): Rule {
  return labelRule(list, (schemes) =>
    elementRule(
      { id: 'icedis/check-digit', section: '4', severity: 'warning' },
      model,
      (value, report) => {
        const [code, found] = [value[key], value.idValue];
        const label = schemes.label(code) ?? (code === inferred[0] ? inferred[1] : undefined);
        const [scheme] = /\b(?:GLN|ISSN)\b/.exec(label ?? '') ?? [];
        if (!scheme || (scheme === 'GLN' ? isGln(found) : isIssn(found))) return;
        report({
          message: `${quote(found)} is no valid ${scheme}: its length or its check digit is wrong.`,
          path: ['idValue'],
          found,
        });
      },
    ),
  );
}

export const checkDigitRules: readonly Rule[] = [
  checkDigit(SenderIdentifier, partyIdTypes, 'senderIdType'),
  checkDigit(AddresseeIdentifier, partyIdTypes, 'addresseeIdType'),
  checkDigit(CustomerIdentifier, partyIdTypes, 'customerIdType'),
  checkDigit(LocationIdentifier, locationIdTypes, 'locationIdType', ['06', 'GLN']),
  checkDigit(ResourceIdentifier, resourceIdTypes, 'resourceIdType', ['07', 'ISSN']),
  checkDigit(SeriesIdentifier, seriesIdTypes, 'seriesIdType'),
];
