import { elementRule, type Rule, recordRule } from '../../core/codec/index.js';
import type { Model } from '../../core/model/index.js';
import type { CodeList } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import { labelRule } from '../codes/labels.js';
import {
  orderReferenceTypes,
  releaseIdTypes,
  resourceIdTypes,
  seriesIdTypes,
  unitAbbrTypes,
} from '../codes/lists.js';
import { UnitAbbr } from '../models/enumeration.js';
import { ReleaseIdentifier, SeriesIdentifier } from '../models/release.js';
import { ResourceIdentifier } from '../models/transactions.js';
import type { CancellationTransaction } from '../types.js';

// The draft states these conditions in words, without codes. They apply once the labels are known.

function schemeName<Code extends string, Name extends string>(
  model: Model<NoInfer<Record<Code, string> & Partial<Record<Name, string>>>>,
  list: CodeList,
  codeKey: Code,
  nameKey: Name,
): Rule {
  return labelRule(list, (schemes) =>
    elementRule(
      { id: 'icedis/scheme-name', section: '9, rows 6 and 16', severity: 'warning' },
      model,
      (value, report) => {
        const [found, label] = [value[nameKey], schemes.label(value[codeKey])];
        if (found === undefined || label === undefined || /proprietary/i.test(label)) return;
        const message = `The scheme is named ${quote(found)}, but its code means ${quote(label)}; only a proprietary scheme is named.`;
        report({ message, path: [nameKey], found });
      },
    ),
  );
}

const LINE_ITEM = /\bline\b/i;
const PURCHASE_ORDER = /\bPO\b|purchase order/i;

const orderLine: Rule<unknown, CancellationTransaction> = labelRule(orderReferenceTypes, (types) =>
  recordRule<CancellationTransaction>(
    { id: 'icedis/order-line', section: '9, row 40', severity: 'warning' },
    ({ orderReferenceCoded }, report) => {
      const labels = orderReferenceCoded.map((one) => types.label(one.referenceTypeCode));
      const line = labels.findIndex((label) => LINE_ITEM.test(label ?? ''));
      // A code without a label may be the purchase order's.
      const mayBeOrder = (label: string | undefined): boolean =>
        label === undefined || (PURCHASE_ORDER.test(label) && !LINE_ITEM.test(label));
      if (line < 0 || labels.some(mayBeOrder)) return;
      const message =
        "A reference to an order line needs one to the customer's purchase order too.";
      report({ message, path: ['orderReferenceCoded', line] });
    },
  ),
);

export const referenceRules: readonly Rule<unknown, CancellationTransaction>[] = [
  schemeName(ResourceIdentifier, resourceIdTypes, 'resourceIdType', 'idTypeName'),
  schemeName(ReleaseIdentifier, releaseIdTypes, 'releaseIdType', 'idTypeName'),
  schemeName(SeriesIdentifier, seriesIdTypes, 'seriesIdType', 'idTypeName'),
  schemeName(UnitAbbr, unitAbbrTypes, 'unitAbbrType', 'abbrTypeName'),
  orderLine,
];
