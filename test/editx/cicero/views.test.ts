import { describe, expect, test } from 'vitest';
import {
  buildCiceroOrder,
  buildCiceroPeriodicalProposal,
  buildCiceroPriceQuery,
  buildCiceroPriceQueryResponse,
  buildCiceroPseudoOrder,
  buildCiceroSelectionProposal,
  buildCiceroShipNotice,
  ciceroCollectionCodes,
  type Issue,
  libraryOrder,
  priceQuery,
  priceQueryResponse,
  viewCiceroOrder,
  viewCiceroPeriodicalProposal,
  viewCiceroPriceQuery,
  viewCiceroPriceQueryResponse,
  viewCiceroPseudoOrder,
  viewCiceroSelectionProposal,
  viewCiceroShipNotice,
} from '../../../src/editx/index.js';
import { edit, summarize, thrownIssues } from '../../support/outcomes.js';
import { element, parties, sample, sampleNotice, sampleOrder } from '../samples.js';

const date = '2026-03-02';
const title = 'Åen og øerne';
const price = { amount: '249.90', currency: 'DKK', qualifier: 'SRPIncludingTax' } as const;
const proposal = { date, agency: 'DK-700100', cvrNumber: '01234567', customerNumber: '00412' };

/** A sample as the builders write it: with a bare faust number and the optional unit total. */
function asBuilt(name: string, unitsOrdered: number) {
  const { value } = libraryOrder.decode(sample(name).replace('4 110 202 0', '41102020'));
  return { ...value, summary: { ...value.summary, unitsOrdered } };
}

describe('an order', () => {
  const line = {
    lineReference: 'CICERO71',
    faustNumber: '41102020',
    title,
    copyNumbers: ['T0001', 'T0002'],
    branch: 'hb',
    dk5: ['sk'],
  };
  const order = { orderNumber: '5108', date, ...parties, lines: [{ ...line, quantity: 2 }] };

  test("is viewed in the trade's words", () => {
    expect(viewCiceroOrder(sampleOrder())).toStrictEqual(order);
  });

  test('is built from them', () => {
    const built = buildCiceroOrder({ ...order, lines: [{ ...line, faustNumber: '4 110 202 0' }] });
    expect(built).toStrictEqual(asBuilt('cicero-order', 2));
  });

  test('keeps every field through XML', () => {
    const more = {
      isbn: '0-306-40615-2',
      ean: '9780306406157',
      authors: ['A & B'],
      department: '<vo>',
      issue: { number: '03' },
      nextExpectedIssue: { deliveryDate: '2026-04-30' },
      price,
    };
    const full = { ...order, lines: [{ ...line, quantity: 2, ...more }] };
    const xml = libraryOrder.encode(buildCiceroOrder(full));
    expect(viewCiceroOrder(libraryOrder.decode(xml).value)).toStrictEqual(full);
  });

  test('is refused if it breaks the profile', () => {
    const build = () => buildCiceroOrder({ ...order, lines: [{ ...line, quantity: 3 }] });
    expect(summarize(thrownIssues(build))).toEqual(['error cicero-order/copy-numbers']);
  });

  test.each([
    ['conflict', element('CopyDetail'), '$&$&'],
    ['conflict', /(<CollectionProfile>.*)hb(.*<\/CollectionProfile>)/s, '$&$1syd$2'],
    ['missing', element('ReferenceCoded'), ''],
  ])('has no view that would hide a part: %s', (code, from, to) => {
    const { value } = libraryOrder.decode(edit(sample('cicero-order'), from, to), { rules: false });
    expect(thrownIssues(() => viewCiceroOrder(value))).toMatchObject([{ code }]);
  });
});

test('a pseudo order is viewed and built', () => {
  const line = {
    faustNumber: '41102020',
    title,
    quantity: 2,
    branch: 'Hovedbiblioteket',
    sublocation: 'Udstilling',
  };
  const order = { orderNumber: '5109', date, ...parties, lines: [line] };
  expect(viewCiceroPseudoOrder(sampleOrder('cicero-pseudo-order'))).toStrictEqual(order);
  expect(buildCiceroPseudoOrder(order)).toStrictEqual(asBuilt('cicero-pseudo-order', 2));
});

test('a selection list is viewed and built', () => {
  const places = {
    branch: 'hb',
    department: 'vo',
    location: 'mag',
    sublocation: 'krimi',
    materialGroup: 'alm',
    customerNumber: '00412',
    accountNumber: '7001',
    floatGroup: 'nord',
  };
  const lines = [
    {
      faustNumber: '01234560',
      copies: [
        { quantity: 2, ...places },
        { quantity: 1, branch: 'syd' },
      ],
    },
    { faustNumber: '76543210', copies: [{ quantity: 1 }] },
  ];
  const list = { orderNumber: 'U10-V', ...proposal, listName: 'Voksen uge 10', lines };
  const sent = sampleOrder('cicero-selection-proposal');
  expect(viewCiceroSelectionProposal(sent)).toStrictEqual(list);

  const built = buildCiceroSelectionProposal(list);
  expect([built.header, built.itemDetail[0], built.summary]).toStrictEqual([
    sent.header,
    sent.itemDetail[0],
    sent.summary,
  ]);
  expect(viewCiceroSelectionProposal(built)).toStrictEqual(list);
});

describe('a periodical proposal', () => {
  const line = {
    subscriptionNumber: '00550012',
    issue: { year: '2026', volume: '41', number: '3' },
    lastIssue: { year: '2025', volume: '40', number: '12' },
    nextExpectedIssue: { year: '2027', volume: '42', number: '4', deliveryDate: '2027-01-29' },
  };
  const issues = { orderNumber: 'P-88', ...proposal, lines: [line] };

  test('is viewed and built', () => {
    expect(viewCiceroPeriodicalProposal(sampleOrder('cicero-periodical-proposal'))).toStrictEqual(
      issues,
    );
    expect(buildCiceroPeriodicalProposal(issues)).toStrictEqual(
      asBuilt('cicero-periodical-proposal', 1),
    );
  });

  test('names the buyer by its agency when there is no customer number', () => {
    const built = buildCiceroPeriodicalProposal({ ...issues, customerNumber: undefined });
    expect(built.header.buyerParty.partyId.identifier).toBe('DK-700100');
    expect(viewCiceroPeriodicalProposal(built)).not.toHaveProperty('customerNumber');
  });

  test('hands over the warning for a next issue that has only its number', () => {
    const warnings: Issue[] = [];
    const lines = [{ ...line, nextExpectedIssue: { number: '4' } }];
    buildCiceroPeriodicalProposal(
      { ...issues, lines },
      { onWarning: (issue) => warnings.push(issue) },
    );
    expect(summarize(warnings)).toEqual(['warning cicero-periodical-proposal/next-issue']);
  });

  test('is no view of a selection list', () => {
    expect(() => viewCiceroPeriodicalProposal(sampleOrder('cicero-selection-proposal'))).toThrow(
      '<CopyDetail>',
    );
    expect(() => viewCiceroSelectionProposal(sampleOrder('cicero-periodical-proposal'))).toThrow(
      'no faust number',
    );
  });
});

describe('a ship notice', () => {
  const copies = [
    { temporary: 'T0001', permanent: '0700009' },
    { temporary: 'T0002', permanent: '0700010' },
  ];
  const notice = {
    shipNoticeNumber: 'SN-0093',
    date: '2026-03-09T14:30',
    shippedDate: '2026-03-09',
    ...parties,
    lines: [{ lineReference: 'CICERO71', ean: '9780306406157', title, quantity: 2, copies }],
  };

  test('is viewed and built', () => {
    expect(viewCiceroShipNotice(sampleNotice())).toStrictEqual(notice);
    expect(viewCiceroShipNotice(buildCiceroShipNotice(notice))).toStrictEqual(notice);
  });

  test('sets apart the copies that have no permanent number', () => {
    const lines = [{ lineReference: 'CICERO71', copies: [{ temporary: 'T0003' }, ...copies] }];
    expect(buildCiceroShipNotice({ ...notice, lines }).itemDetail).toMatchObject([
      {
        noProductId: true,
        quantityShipping: 3,
        copyDetail: [
          { copyNumber: ['T0001', 'T0002'] },
          {
            copyNumber: ['T0003'],
            processingInstruction: [{ processingInstructionCode: 'NoAppliedCopyNumber' }],
          },
        ],
      },
    ]);
  });
});

test('a price query is viewed and built', () => {
  const xml = sample('cicero-price-query');
  const query = { customerNumber: '00412', faustNumbers: ['01234560', '76543210'] };
  expect(viewCiceroPriceQuery(priceQuery.decode(xml).value)).toEqual(query);
  expect(buildCiceroPriceQuery(query)).toEqual(
    priceQuery.decode(edit(xml, '7 654 321 0', '76543210')).value,
  );
  expect(() => viewCiceroPriceQuery(priceQuery.decode(edit(xml, 'FAUST', 'ISBN')).value)).toThrow(
    'only for FAUST',
  );
  // @ts-expect-error A number would lose its leading zeros.
  expect(() => buildCiceroPriceQuery({ ...query, faustNumbers: [1234560] })).toThrow(
    'the number 1234560',
  );
});

test('prices are viewed and built', () => {
  const { value } = priceQueryResponse.decode(sample('price-query-response'));
  const locked = { currency: 'DKK', amount: '249.95', validToDate: '2026-12-31' };
  const lines = [
    { faustNumber: '01234560', prices: [{ priceType: 'LockedPrice', ...locked }] },
    { faustNumber: '76543210', prices: [{ priceType: 'NoPriceYet' }] },
  ] as const;
  expect(viewCiceroPriceQueryResponse(value)).toStrictEqual({ lines });
  expect(buildCiceroPriceQueryResponse({ lines })).toStrictEqual(value);
  const unpriced = { lines: [{ faustNumber: '01234560', prices: [] }] };
  expect(() => buildCiceroPriceQueryResponse(unpriced)).toThrow('at least one price');
});

describe('two values for one field', () => {
  const changed = (name: string, from: string | RegExp, to: string) =>
    libraryOrder.decode(edit(sample(name), from, to), { rules: false }).value;
  const id = (type: string, number: string, name = '') =>
    `<ProductID><ProductIDType>${type}</ProductIDType>${name && `<IDTypeName>${name}</IDTypeName>`}<Identifier>${number}</Identifier></ProductID>`;
  const faust = (number: string) => id('Proprietary', number, 'faustnummer');
  const isbn = id('ISBN', '9780306406157');

  test.each([
    ['cicero-order', viewCiceroOrder, faust('1')],
    ['cicero-order', viewCiceroOrder, isbn + id('ISBN', '9783161484100')],
    ['cicero-order', viewCiceroOrder, id('EAN13', '9780306406157') + id('EAN13', '9783161484100')],
    ['cicero-pseudo-order', viewCiceroPseudoOrder, faust('1')],
    ['cicero-selection-proposal', viewCiceroSelectionProposal, faust('1')],
    [
      'cicero-periodical-proposal',
      viewCiceroPeriodicalProposal,
      id('Proprietary', '1', 'abonnementsnummer'),
    ],
  ])('are refused in the view of %s, case %#', (name, view, more) => {
    expect(thrownIssues(() => view(changed(name, '</ProductID>', `$&${more}`)))).toMatchObject([
      { code: 'conflict', path: ['itemDetail', 0, 'productId'] },
    ]);
  });

  test('are one when they are the same number, printed in two ways', () => {
    const more = faust('41102020') + isbn + id('ISBN', '0-306-40615-2');
    expect(
      viewCiceroOrder(changed('cicero-order', '</ProductID>', `$&${more}`)).lines,
    ).toMatchObject([{ faustNumber: '41102020', isbn: '9780306406157' }]);
  });

  test('are refused for the agency, by the view and by the profile', () => {
    const profile = 'cicero-selection-proposal';
    const sent = changed(
      profile,
      /(<AdditionalPartyID>.*?)DK-700100(.*?<\/AdditionalPartyID>)/s,
      '$&$1DK-700200$2',
    );
    expect(() => viewCiceroSelectionProposal(sent)).toThrow('"DK-700100" and "DK-700200"');
    expect(summarize(libraryOrder.check(sent, { profile }))).toEqual([`error ${profile}/agency`]);
  });
});

test('the collection codes have labels', () => {
  expect(ciceroCollectionCodes.codes).toHaveLength(18);
  expect(ciceroCollectionCodes.label('120')).toBe('float group');
});
