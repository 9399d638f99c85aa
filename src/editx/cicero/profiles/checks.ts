import { type Report, within } from '../../../core/codec/index.js';
import type { Severity } from '../../../core/issues.js';
import { parseDate } from '../../../core/values/date-parts.js';
import { countOf, listOf, quote } from '../../../core/wording.js';
import type { Line } from '../../lines.js';
import type { CollectionProfile, CopyDetail } from '../../types.js';
import { describeCode, descriptionIn, NEXT_ISSUE } from '../collection-codes.js';
import { checkRepeats } from '../copy-numbers.js';
import { LINE_REFERENCE, lineReferencesOf } from '../lines.js';
import { bareFaustNumber, FAUST, isInScheme } from '../products.js';
import type { Check } from './guidelines.js';

// The checks that several profiles make.

export function checkFilled(value: string | undefined, what: string, report: Report): void {
  if (!value?.trim()) report({ message: `Cicero needs ${what}.` });
}

export function checkPartyId(
  { partyIdType, identifier }: { partyIdType: string; identifier: string },
  type: string,
  what: string,
  report: Report,
): void {
  if (partyIdType !== type) {
    const message = `<PartyIDType> is ${partyIdType}; Cicero has ${type} here, with ${what}.`;
    report({ message, path: ['partyId', 'partyIdType'], found: partyIdType });
  }
  checkFilled(identifier, `${what} in <Identifier>`, within(report, 'partyId', 'identifier'));
}

export function checkCounter(
  { lineNumber }: Line,
  report: Report,
  { index }: { index: number },
): void {
  if (lineNumber === index + 1) return;
  const message = `<LineNumber> is ${lineNumber}; Cicero counts from 1, which makes this line ${index + 1}.`;
  report({ message, path: ['lineNumber'], found: String(lineNumber) });
}

export function checkFaustNumber(found: string, report: Report): void {
  if (/^[0-9]+$/.test(bareFaustNumber(found))) return;
  report({
    message: `The faust number ${quote(found)} should have only digits and spaces.`,
    found,
  });
}

export function checkFaustNumbers({ productId = [] }: Line, report: Report): void {
  for (const [index, id] of productId.entries()) {
    if (isInScheme(id, FAUST) && id.identifier)
      checkFaustNumber(id.identifier, within(report, 'productId', index, 'identifier'));
  }
}

/** `severity` is that of a reference which an earlier line has. */
export function checkLineReference(
  line: Line,
  report: Report,
  seen: Set<string>,
  severity: Severity,
): void {
  const references = lineReferencesOf(line);
  const [first, second] = references;
  if (first && !second) {
    const here = within(report, 'referenceCoded', first.index, 'referenceNumber');
    checkFilled(first.number, `the number of the order line in <ReferenceNumber>`, here);
    const found = first.number;
    if (found && seen.size === seen.add(found).size) {
      here({ message: `An earlier line has the reference ${quote(found)} too.`, found, severity });
    }
    return;
  }
  const message = `The line has ${references.length} references of the type ${LINE_REFERENCE}; Cicero needs exactly one.`;
  report({ message, path: second ? ['referenceCoded', second.index] : ['referenceCoded'] });
}

/** Each copy has a temporary number of its own. */
export function checkTemporaryNumbers(detail: CopyDetail, report: Report, seen: Set<string>): void {
  const { copyQuantity, copyNumber } = detail;
  if (copyNumber.length !== copyQuantity) {
    const message = `<CopyQuantity> is ${copyQuantity}, with ${countOf(copyNumber.length, '<CopyNumber> element')}; Cicero has one for each copy.`;
    report({ message, path: ['copyQuantity'], found: String(copyQuantity) });
  } else if (copyQuantity === 0) {
    report({ message: 'Cicero needs at least one <CopyNumber>.', path: ['copyNumber'] });
  }
  for (const [index, number] of copyNumber.entries()) {
    checkFilled(number, 'a temporary number in <CopyNumber>', within(report, 'copyNumber', index));
  }
  checkRepeats(detail, report, seen);
}

export function onlyCodes(codes: readonly string[], use: string): Check<CollectionProfile> {
  return ({ collectionCode: found }, report) => {
    if (found !== undefined && codes.includes(found)) return;
    const sent =
      found === undefined
        ? 'There is no <CollectionCode>'
        : `<CollectionCode> is ${describeCode(found)}`;
    const message = `${sent}; in ${use} Cicero uses only ${listOf(codes, 'and')}.`;
    report({ message, path: ['collectionCode'], found });
  };
}

/** Each of these codes has one value. */
export function oneValueEach(codes: readonly string[]): Check<CopyDetail> {
  return ({ collectionProfile }, report) => {
    const values = new Map<string, string>();
    for (const [index, profile] of collectionProfile.entries()) {
      const { collectionCode: code = '' } = profile;
      if (!codes.includes(code)) continue;
      const path = ['collectionProfile', index, 'collectionDescription'];
      const [earlier, found] = [values.get(code), descriptionIn(profile)];
      if (found === undefined) {
        report({
          message: `The code ${describeCode(code)} has no value in <CollectionDescription>.`,
          path,
          severity: 'warning',
        });
      } else if (earlier !== undefined && earlier !== found) {
        report({
          message: `The code ${describeCode(code)} has two values, ${quote(earlier)} and ${quote(found)}.`,
          path,
          found,
        });
      } else {
        values.set(code, found);
      }
    }
  };
}

export function checkDeliveryDate(profile: CollectionProfile, report: Report): void {
  const found = descriptionIn(profile);
  if (profile.collectionCode !== NEXT_ISSUE.deliveryDate || found === undefined) return;
  if (/^[0-9]{4}-[0-9]{2}-[0-9]{2}$/.test(found) && parseDate(found)) return;
  const message = `The delivery date of the next issue is ${quote(found)}; it must be a date such as 2026-04-30.`;
  report({ message, path: ['collectionDescription'], found });
}
