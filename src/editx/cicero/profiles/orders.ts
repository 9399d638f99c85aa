import { type Profile, type Report, type Rule, within } from '../../../core/codec/index.js';
import { toCompactDate } from '../../../core/values/date-parts.js';
import { quote } from '../../../core/wording.js';
import type { LibraryOrder, OrderHeader, OrderLine } from '../../types.js';
import { ISSUE_CODES, PLACEMENT, PLACEMENT_CODES } from '../collection-codes.js';
import { lineReferencesOf } from '../lines.js';
import { FAUST } from '../products.js';
import {
  checkCounter,
  checkDeliveryDate,
  checkFaustNumbers,
  checkFilled,
  checkLineReference,
  checkPartyId,
  checkTemporaryNumbers,
  oneValueEach,
  onlyCodes,
} from './checks.js';
import { type Guidelines, guidelinesOf } from './guidelines.js';

type OrderRule = Rule<LibraryOrder, OrderLine>;

function headerRules(rule: Guidelines): OrderRule[] {
  return [
    rule.header<OrderHeader>('order-number', 'error', ({ orderNumber: found }, report) => {
      checkFilled(found, 'an <OrderNumber>', within(report, 'orderNumber'));
      if (/^[0-9]*$/.test(found)) return;
      const message = `<OrderNumber> is ${quote(found)}; Cicero takes its numbers from a counter.`;
      report({ message, path: ['orderNumber'], found, severity: 'warning' });
    }),
    rule.header<OrderHeader>('issue-date', 'error', ({ issueDateTime }, report) => {
      if (!issueDateTime.includes('T')) return;
      const message = '<IssueDateTime> has a time of day; Cicero sends only the date.';
      report({ message, path: ['issueDateTime'], found: toCompactDate(issueDateTime) });
    }),
    rule.header<OrderHeader>('purpose', 'error', ({ purposeCode: found }, report) => {
      if (found === 'Original') return;
      const message = `<PurposeCode> is ${found}; Cicero says Original, even when it sends an order again.`;
      report({ message, path: ['purposeCode'], found });
    }),
    rule.header<OrderHeader>('customer-number', 'error', ({ buyerParty }, report) =>
      checkPartyId(
        buyerParty.partyId,
        'VendorAssignedID',
        'the customer number',
        within(report, 'buyerParty'),
      ),
    ),
    rule.header<OrderHeader>('supplier-id', 'error', ({ sellerParty }, report) =>
      checkPartyId(
        sellerParty.partyId,
        'BuyerAssignedID',
        'its id for the supplier',
        within(report, 'sellerParty'),
      ),
    ),
    rule.header<OrderHeader>('supplier-name', 'error', ({ sellerParty }, report) =>
      checkFilled(
        sellerParty.partyName?.nameLine[0],
        "the supplier's name in <PartyName>",
        within(report, 'sellerParty', 'partyName'),
      ),
    ),
  ];
}

function checkProductIds({ productId }: OrderLine, report: Report): void {
  if (!productId)
    report({ message: 'Cicero needs a faust number, an EAN or an ISBN.', path: ['noProductId'] });
  for (const [index, { productIdType: type, idTypeName, identifier }] of productId?.entries() ??
    []) {
    const here = within(report, 'productId', index);
    if (type !== 'Proprietary' && type !== 'EAN13' && type !== 'ISBN') {
      const message = `<ProductIDType> is ${type}; Cicero orders by Proprietary, EAN13 or ISBN.`;
      here({ message, path: ['productIdType'], found: type });
    } else if (idTypeName !== (type === 'Proprietary' ? FAUST : undefined)) {
      const sent = idTypeName === undefined ? 'missing' : quote(idTypeName);
      const message = `<IDTypeName> is ${sent}; Cicero has ${type === 'Proprietary' ? FAUST : 'none'} with ${type}.`;
      here({ message, path: ['idTypeName'], found: idTypeName });
    }
    checkFilled(identifier, "the product's number in <Identifier>", within(here, 'identifier'));
  }
}

function lineRules(rule: Guidelines): OrderRule[] {
  return [
    rule.line('line-number', 'error', checkCounter),
    rule.line('product-id', 'error', checkProductIds),
    rule.line('faust-number', 'warning', checkFaustNumbers),
    // The guideline names the author too, but many records have none.
    rule.line<OrderLine>('title', 'warning', ({ itemDescription }, report) => {
      if (itemDescription?.title?.trim()) return;
      report({
        message: 'The line has no <Title>; Cicero sends that of the record.',
        path: ['itemDescription', 'title'],
      });
    }),
    rule.line<OrderLine>('quantity', 'error', ({ orderQuantity }, report) => {
      if (orderQuantity > 0) return;
      const message = `<OrderQuantity> is ${orderQuantity}; an order line is for at least one copy.`;
      report({ message, path: ['orderQuantity'], found: String(orderQuantity) });
    }),
    rule.line<OrderLine>('one-copy-detail', 'error', ({ copyDetail: { length } }, report) => {
      if (length === 1) return;
      const message = `The line has ${length} <CopyDetail> elements; Cicero sends exactly one.`;
      report({ message, path: length ? ['copyDetail', 1] : ['copyDetail'] });
    }),
    rule.line<OrderLine>('sub-line-number', 'error', ({ copyDetail: [first] }, report) => {
      if (!first || first.subLineNumber === 1) return;
      const found = String(first.subLineNumber);
      report({
        message: `<SubLineNumber> is ${found}; Cicero always sends 1.`,
        path: ['copyDetail', 0, 'subLineNumber'],
        found,
      });
    }),
  ];
}

export function isCiceroLineNumber(reference: string | undefined): boolean {
  return /^CICERO[0-9]+$/.test(reference ?? '');
}

const order = guidelinesOf('cicero-order', '3.1.2');
const ORDER_CODES = [...PLACEMENT_CODES, ...ISSUE_CODES];

export const orderProfile: Profile<LibraryOrder, OrderLine> = {
  name: 'cicero-order',
  rules: [
    ...headerRules(order),
    ...lineRules(order),
    order.line<OrderLine>('line-reference', 'error', (line, report, { seen }) => {
      checkLineReference(line, report, seen, 'error');
      for (const { index, number: found } of lineReferencesOf(line)) {
        if (!found || isCiceroLineNumber(found)) continue;
        const message = `The line reference is ${quote(found)}; Cicero's are CICERO and a number, such as CICERO71.`;
        report({ message, path: ['referenceCoded', index, 'referenceNumber'], found });
      }
    }),
    order.copies('copy-numbers', 'error', checkTemporaryNumbers),
    order.collection('collection-code', 'warning', onlyCodes(ORDER_CODES, 'an order')),
    order.copies('collection-value', 'error', oneValueEach(ORDER_CODES)),
    // The format is laid down only for proposals.
    order.collection('delivery-date', 'warning', checkDeliveryDate),
    order.copies('dk5', 'error', ({ classification }, report) => {
      for (const [index, { subjectSchemeIdentifier: found }] of classification.entries()) {
        if (found === 'DK5') continue;
        const message = `<SubjectSchemeIdentifier> is ${found}; Cicero classifies by DK5.`;
        report({ message, path: ['classification', index, 'subjectSchemeIdentifier'], found });
      }
    }),
  ],
};

const pseudo = guidelinesOf('cicero-pseudo-order', '3.2.1');
const PSEUDO_CODES = [PLACEMENT.branch, PLACEMENT.sublocation];

function checkUnused(isUsed: boolean, element: string, report: Report): void {
  if (isUsed) report({ message: `A pseudo order has no ${element}.` });
}

export const pseudoOrderProfile: Profile<LibraryOrder, OrderLine> = {
  name: 'cicero-pseudo-order',
  rules: [
    ...headerRules(pseudo),
    ...lineRules(pseudo),
    pseudo.line<OrderLine>('no-references', 'error', ({ referenceCoded }, report) =>
      checkUnused(
        referenceCoded.length > 0,
        '<ReferenceCoded> in a line',
        within(report, 'referenceCoded', 0),
      ),
    ),
    pseudo.line<OrderLine>('no-prices', 'error', ({ pricingDetail, copyDetail }, report) => {
      checkUnused(pricingDetail.length > 0, '<PricingDetail>', within(report, 'pricingDetail', 0));
      for (const [index, { copyValue }] of copyDetail.entries()) {
        checkUnused(
          copyValue !== undefined,
          '<CopyValue>',
          within(report, 'copyDetail', index, 'copyValue'),
        );
      }
    }),
    pseudo.copies('no-copy-numbers', 'error', ({ copyNumber }, report) =>
      checkUnused(copyNumber.length > 0, '<CopyNumber>', within(report, 'copyNumber', 0)),
    ),
    pseudo.copies('no-classification', 'warning', ({ classification }, report) =>
      checkUnused(
        classification.length > 0,
        '<Classification>',
        within(report, 'classification', 0),
      ),
    ),
    pseudo.collection('collection-code', 'error', onlyCodes(PSEUDO_CODES, 'a pseudo order')),
    pseudo.copies('collection-value', 'error', oneValueEach(PSEUDO_CODES)),
  ],
};
