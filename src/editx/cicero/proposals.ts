import { defined } from '../../core/defined.js';
import type { Issue } from '../../core/issues.js';
import { quote } from '../../core/wording.js';
import { buildOrder, type OrderDraft } from '../builders.js';
import type { LibraryOrder, OrderHeader } from '../types.js';
import {
  type CiceroIssues,
  type CiceroPlacement,
  type ExpectedIssue,
  ISSUES_KEYS,
  issueProfilesOf,
  type PeriodicalIssue,
  PLACEMENT,
  profilesOf,
  viewFields,
  viewIssues,
} from './collection-codes.js';
import { reportTo } from './copy-numbers.js';
import { type CiceroBuildOptions, checkKeys, dayOf, type Keys, needed, single } from './flat.js';
import { onlyCopyDetail } from './lines.js';
import { agenciesOf, partiesOf, partyNameOf, viewName, viewParties } from './parties.js';
import {
  bareFaustNumber,
  type CiceroDescription,
  type CiceroPrice,
  DESCRIPTION_KEYS,
  descriptionOf,
  FAUST,
  isSubscription,
  PRICE_KEYS,
  pricingOf,
  proprietaryId,
  SUBSCRIPTION,
  viewDescription,
  viewNumber,
  viewPrice,
} from './products.js';

/** What both kinds of proposal say before their lines. */
export interface CiceroProposalHeader {
  /** Unique among the proposals to this agency. */
  readonly orderNumber: string;
  /** The day that it is sent, as `2026-03-02`. */
  readonly date: string;
  /** The library, as `DK-761500`. */
  readonly agency: string;
  /** The supplier's number in the Danish business register. */
  readonly cvrNumber: string;
  /** EDItX demands an id for the buyer, and Cicero names none. Default: the agency. */
  readonly customerNumber?: string;
  readonly supplierName?: string;
}

/** Copies that are proposed for one place. */
export interface ProposedCopies extends CiceroPlacement {
  readonly quantity: number;
}

/** One title on a selection list. */
export interface CiceroSelectionLine extends CiceroDescription {
  /** The number of the bibliographic record. Spaces in it are dropped. */
  readonly faustNumber: string;
  readonly price?: CiceroPrice;
  readonly copies: readonly ProposedCopies[];
}

/** Titles that a supplier proposes for a material selection list (2.1.3), flat. */
export interface CiceroSelectionProposal extends CiceroProposalHeader {
  readonly listName: string;
  readonly lines: readonly CiceroSelectionLine[];
}

/** One issue of one subscription. The quantity and the places are on record in Cicero. */
export interface CiceroPeriodicalLine extends CiceroDescription, CiceroIssues {
  readonly subscriptionNumber: string;
  readonly issue: PeriodicalIssue;
  /** Needs its year, its volume or its delivery date. */
  readonly nextExpectedIssue: ExpectedIssue;
  readonly price?: CiceroPrice;
}

/** Issues of periodicals that a supplier announces (2.1.4), flat. */
export interface CiceroPeriodicalProposal extends CiceroProposalHeader {
  readonly lines: readonly CiceroPeriodicalLine[];
}

const HEADER_KEYS: Keys<CiceroProposalHeader> = {
  orderNumber: true,
  date: true,
  agency: true,
  cvrNumber: true,
  customerNumber: true,
  supplierName: true,
};

const SELECTION_KEYS: Keys<CiceroSelectionProposal> = {
  ...HEADER_KEYS,
  listName: true,
  lines: {
    ...DESCRIPTION_KEYS,
    faustNumber: true,
    price: PRICE_KEYS,
    copies: { ...PLACEMENT, quantity: true },
  },
};

const PERIODICAL_KEYS: Keys<CiceroPeriodicalProposal> = {
  ...HEADER_KEYS,
  lines: { ...DESCRIPTION_KEYS, ...ISSUES_KEYS, subscriptionNumber: true, price: PRICE_KEYS },
};

function headerOf(proposal: CiceroProposalHeader, listName?: string): OrderDraft['header'] {
  const { orderNumber, date, agency, cvrNumber, customerNumber = agency, supplierName } = proposal;
  const { buyerParty, sellerParty } = partiesOf({
    customerNumber,
    supplierId: cvrNumber,
    supplierName,
  });
  return {
    orderNumber,
    issueDateTime: date,
    buyerParty: {
      ...buyerParty,
      additionalPartyId: [{ partyIdType: 'BuyerAssignedID', identifier: agency }],
      partyName: partyNameOf(listName),
    },
    sellerParty,
  };
}

function viewHeader(header: OrderHeader): CiceroProposalHeader {
  const { customerNumber, supplierId, supplierName } = viewParties(header);
  const path = ['header', 'buyerParty', 'additionalPartyId'];
  const agency = needed(single(agenciesOf(header), 'The agency id', path), 'agency id', path);
  return defined({
    orderNumber: header.orderNumber,
    date: dayOf(header.issueDateTime),
    agency,
    cvrNumber: supplierId,
    customerNumber: customerNumber === agency ? undefined : customerNumber,
    supplierName,
  });
}

/** Throws a `BibwireError` if the proposal breaks `cicero-selection-proposal`. */
export function buildCiceroSelectionProposal(
  proposal: CiceroSelectionProposal,
  options?: CiceroBuildOptions,
): LibraryOrder {
  checkKeys(proposal, SELECTION_KEYS, options);
  const itemDetail = proposal.lines.map(({ copies = [], ...line }) => ({
    productId: [proprietaryId(FAUST, bareFaustNumber(line.faustNumber))],
    itemDescription: descriptionOf(line),
    pricingDetail: pricingOf(line.price),
    copyDetail: copies.map((one) => ({
      copyQuantity: one.quantity,
      collectionProfile: profilesOf(PLACEMENT, one),
    })),
  }));
  const header = headerOf(proposal, proposal.listName);
  return buildOrder({ header, itemDetail }, { ...options, profile: 'cicero-selection-proposal' });
}

/** A selection list in the trade's words. Throws a `BibwireError` if it does not fit that shape. */
export function viewCiceroSelectionProposal({
  header,
  itemDetail,
}: LibraryOrder): CiceroSelectionProposal {
  const lines = itemDetail.map((line, index) => {
    const path = ['itemDetail', index];
    const copies = line.copyDetail.map((detail, at) => ({
      quantity: detail.copyQuantity,
      ...viewFields(PLACEMENT, detail, [...path, 'copyDetail', at]),
    }));
    return defined({
      faustNumber: needed(viewNumber(line, FAUST, path), 'faust number', [...path, 'productId']),
      ...viewDescription(line),
      price: viewPrice(line, header.currencyCode),
      copies: copies.length ? copies : [{ quantity: line.orderQuantity }],
    });
  });
  const listName = needed(viewName(header.buyerParty), 'name of a selection list', [
    'header',
    'buyerParty',
    'partyName',
  ]);
  return { ...viewHeader(header), listName, lines };
}

/** Throws a `BibwireError` if the proposal breaks `cicero-periodical-proposal`. */
export function buildCiceroPeriodicalProposal(
  proposal: CiceroPeriodicalProposal,
  options?: CiceroBuildOptions,
): LibraryOrder {
  checkKeys(proposal, PERIODICAL_KEYS, options);
  const itemDetail = proposal.lines.map((line) => ({
    productId: [proprietaryId(SUBSCRIPTION, line.subscriptionNumber)],
    itemDescription: descriptionOf(line),
    pricingDetail: pricingOf(line.price),
    // EDItX demands a quantity, which Cicero ignores.
    copyDetail: [{ copyQuantity: 1, collectionProfile: issueProfilesOf(line) }],
  }));
  return buildOrder(
    { header: headerOf(proposal), itemDetail },
    { ...options, profile: 'cicero-periodical-proposal' },
  );
}

/** Announced issues in the trade's words. Throws a `BibwireError` if they do not fit that shape. */
export function viewCiceroPeriodicalProposal({
  header,
  itemDetail,
}: LibraryOrder): CiceroPeriodicalProposal {
  const lines = itemDetail.map((line, index) => {
    const path = ['itemDetail', index];
    const detailPath = [...path, 'copyDetail', 0];
    const { issue, lastIssue, nextExpectedIssue } = viewIssues(
      onlyCopyDetail(line, path),
      detailPath,
    );
    return defined({
      subscriptionNumber: needed(viewNumber(line, SUBSCRIPTION, path), 'subscription number', [
        ...path,
        'productId',
      ]),
      ...viewDescription(line),
      issue: needed(issue, 'year, volume or number of the issue', detailPath),
      lastIssue,
      nextExpectedIssue: needed(nextExpectedIssue, 'next expected issue', detailPath),
      price: viewPrice(line, header.currencyCode),
    });
  });
  return { ...viewHeader(header), lines };
}

/**
 * An error for each proposal whose order number an earlier one to the same agency has. Paths begin
 * with the proposal's index.
 */
export function checkProposalNumbers(proposals: Iterable<LibraryOrder>): Issue[] {
  const issues: Issue[] = [];
  const used = new Set<string>();
  for (const [index, { header, itemDetail }] of [...proposals].entries()) {
    const [agency = '', found] = [agenciesOf(header)[0], header.orderNumber];
    const key = JSON.stringify([agency, found]);
    if (used.has(key)) {
      const kind = itemDetail.some(isSubscription) ? 'periodical' : 'selection';
      const report = reportTo(issues, `cicero-${kind}-proposal/unique-order-number`);
      const message = `An earlier proposal to the agency ${quote(agency)} has the order number ${quote(found)}.`;
      report({ message, path: [index, 'header', 'orderNumber'], found });
    }
    used.add(key);
  }
  return issues;
}
