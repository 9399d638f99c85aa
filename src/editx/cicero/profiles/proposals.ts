import { type Profile, type Rule, within } from '../../../core/codec/index.js';
import { quote } from '../../../core/wording.js';
import type { CopyDetail, LibraryOrder, OrderHeader, OrderLine } from '../../types.js';
import {
  descriptionIn,
  ISSUE,
  ISSUE_CODES,
  NEXT_ISSUE,
  PLACEMENT_CODES,
} from '../collection-codes.js';
import { agenciesOf } from '../parties.js';
import { FAUST, isInScheme, type Scheme, SUBSCRIPTION } from '../products.js';
import {
  checkDeliveryDate,
  checkFaustNumbers,
  checkFilled,
  checkPartyId,
  oneValueEach,
  onlyCodes,
} from './checks.js';
import { type Guidelines, guidelinesOf } from './guidelines.js';

function proposalRules(
  rule: Guidelines,
  scheme: Scheme,
  other: Scheme,
): Rule<LibraryOrder, OrderLine>[] {
  return [
    // That it is unique takes more than one message to see: `checkProposalNumbers` does that.
    rule.header<OrderHeader>('order-number', 'error', ({ orderNumber }, report) =>
      checkFilled(orderNumber, 'an <OrderNumber>', within(report, 'orderNumber')),
    ),
    rule.header<OrderHeader>('agency', 'error', (header, report) => {
      const here = within(report, 'buyerParty', 'additionalPartyId');
      const [agency = '', found] = new Set(agenciesOf(header));
      checkFilled(
        agency,
        "the library's agency id, such as DK-761500, in an <AdditionalPartyID> of the type BuyerAssignedID",
        here,
      );
      if (found === undefined) return;
      here({
        message: `The proposal names two agencies, ${quote(agency)} and ${quote(found)}.`,
        found,
      });
    }),
    rule.header<OrderHeader>('cvr-number', 'error', ({ sellerParty }, report) =>
      checkPartyId(
        sellerParty.partyId,
        'BuyerAssignedID',
        "the supplier's CVR number",
        within(report, 'sellerParty'),
      ),
    ),
    rule.line<OrderLine>('product-id', 'error', ({ productId }, report) => {
      const wanted = `Proprietary with the <IDTypeName> ${scheme}`;
      if (!productId)
        report({ message: `Cicero needs a <ProductID> that is ${wanted}.`, path: ['noProductId'] });
      for (const [index, id] of productId?.entries() ?? []) {
        const here = within(report, 'productId', index);
        checkFilled(
          id.identifier,
          "the product's number in <Identifier>",
          within(here, 'identifier'),
        );
        if (isInScheme(id, scheme) || isInScheme(id, other)) continue;
        const named = id.idTypeName === undefined ? '' : ` ${quote(id.idTypeName)}`;
        here({ message: `<ProductID> is ${id.productIdType}${named}; here it must be ${wanted}.` });
      }
    }),
    rule.line<OrderLine>('no-mix', 'error', ({ productId = [] }, report) => {
      const index = productId.findIndex((id) => isInScheme(id, other));
      if (index < 0) return;
      const message = `<IDTypeName> is ${other}; every line must have ${scheme}, by which Cicero knows the kind of proposal.`;
      report({ message, path: ['productId', index, 'idTypeName'], found: other });
    }),
  ];
}

const selection = guidelinesOf('cicero-selection-proposal', '2.1.3');

export const selectionProposalProfile: Profile<LibraryOrder, OrderLine> = {
  name: 'cicero-selection-proposal',
  rules: [
    ...proposalRules(selection, FAUST, SUBSCRIPTION),
    selection.header<OrderHeader>('list-name', 'error', ({ buyerParty }, report) =>
      checkFilled(
        buyerParty.partyName?.nameLine[0],
        "the name of the selection list in the buyer's <PartyName>",
        within(report, 'buyerParty', 'partyName'),
      ),
    ),
    selection.line('faust-number', 'warning', checkFaustNumbers),
    selection.copies('copy-quantity', 'warning', ({ copyQuantity }, report) => {
      if (copyQuantity > 0) return;
      const message = `<CopyQuantity> is ${copyQuantity}, so no copy is proposed.`;
      report({ message, path: ['copyQuantity'], found: String(copyQuantity) });
    }),
    selection.collection(
      'collection-code',
      'warning',
      onlyCodes(PLACEMENT_CODES, 'a selection list'),
    ),
    selection.copies('collection-value', 'error', oneValueEach(PLACEMENT_CODES)),
  ],
};

function hasAny({ collectionProfile }: CopyDetail, ...codes: string[]): boolean {
  return collectionProfile.some(
    (profile) => codes.includes(profile.collectionCode ?? '') && descriptionIn(profile),
  );
}

const periodical = guidelinesOf('cicero-periodical-proposal', '2.1.4');

export const periodicalProposalProfile: Profile<LibraryOrder, OrderLine> = {
  name: 'cicero-periodical-proposal',
  rules: [
    ...proposalRules(periodical, SUBSCRIPTION, FAUST),
    periodical.header<OrderHeader>('no-list-name', 'warning', ({ buyerParty }, report) => {
      if (!buyerParty.partyName) return;
      const message = "Cicero does not use the buyer's <PartyName> for periodicals.";
      report({ message, path: ['buyerParty', 'partyName'] });
    }),
    periodical.line<OrderLine>('copy-detail', 'error', ({ copyDetail }, report) => {
      if (copyDetail.length > 0) return;
      const message = 'Cicero needs a <CopyDetail> that names the issue and the next one.';
      report({ message, path: ['copyDetail'] });
    }),
    periodical.copies('issue', 'error', (detail, report) => {
      if (hasAny(detail, ISSUE.year, ISSUE.volume, ISSUE.number)) return;
      const message =
        "Cicero needs the issue's year, volume or number (<CollectionCode> 70, 80 or 90).";
      report({ message, path: ['collectionProfile'] });
    }),
    periodical.copies('next-issue', 'error', (detail, report) => {
      if (hasAny(detail, NEXT_ISSUE.year, NEXT_ISSUE.volume, NEXT_ISSUE.deliveryDate)) return;
      const wanted = 'year, volume or delivery date (<CollectionCode> 300, 310 or 330)';
      const path = ['collectionProfile'];
      // The specification may mean 320 where it says 330, so Cicero may well take this.
      if (hasAny(detail, NEXT_ISSUE.number)) {
        const message = `The next issue has only its number (320); Cicero's specification asks for its ${wanted}.`;
        report({ message, path, severity: 'warning' });
      } else {
        report({ message: `Cicero needs the next issue's ${wanted}.`, path });
      }
    }),
    periodical.collection('delivery-date', 'error', checkDeliveryDate),
    periodical.collection(
      'collection-code',
      'warning',
      onlyCodes(ISSUE_CODES, 'a periodical proposal'),
    ),
    periodical.copies('collection-value', 'error', oneValueEach(ISSUE_CODES)),
  ],
};
