import { describe, expect, test } from 'vitest';
import {
  buildIllRequest,
  buildRequestingAgencyMessage,
  buildSupplyingAgencyMessage,
  formatPath,
  type Issue,
  illRequest,
  iso18626,
} from '../../src/iso18626/index.js';
import { buildRequest, readLink, viewRequest } from '../../src/rtm/index.js';
import { fixtureText, thrownIssues } from '../support/outcomes.js';

const sample = (name: string) => fixtureText(`iso18626/${name}.xml`);
const agencies = { requestingAgency: 'ZZ-PORT', supplyingAgency: 'ZZ-HILL' };
const least = {
  ...agencies,
  wanted: { book: { btitle: 'Tide tables' } },
  services: ['loan'],
} as const;
const named = (issues: readonly Issue[]) =>
  issues.map(({ code, path }) => `${code} ${formatPath(path)}`);
const refused = (call: () => unknown) => named(thrownIssues(call));

function build(details: Parameters<typeof buildIllRequest>[0]) {
  const issues: Issue[] = [];
  const request = buildIllRequest(details, { onWarning: (issue) => issues.push(issue) });
  return { ...request, warnings: named(issues) };
}

const fromLink = (link: string) =>
  build({ ...viewRequest(readLink(link).value), ...agencies, services: ['digital-copy'] });

describe('a request', () => {
  test('for an article has the journal as its title, and notes what has no element', () => {
    const request = fromLink(
      'genre=article&atitle=Spring+tides&title=Coasts&aulast=Example&aufirst=Ann&volume=41&issue=3&spage=7&epage=19&date=2026&issn=0378-5955&artnum=e12&id=doi:10.1000/182&id=pmid:77',
    );
    expect(request.bibliographicInfo).toEqual({
      title: 'Coasts',
      titleOfComponent: 'Spring tides',
      authorOfComponent: 'Example, Ann',
      volume: '41',
      issue: '3',
      pagesRequested: '7-19',
      bibliographicItemId: [
        {
          bibliographicItemIdentifier: '0378-5955',
          bibliographicItemIdentifierCode: { value: 'ISSN' },
        },
      ],
      bibliographicRecordId: [
        {
          bibliographicRecordIdentifierCode: { value: 'PMID' },
          bibliographicRecordIdentifier: '77',
        },
      ],
    });
    expect(request.publicationInfo).toEqual({
      publicationType: { value: 'Article' },
      publicationDate: '2026',
    });
    expect(request.serviceInfo).toMatchObject({
      serviceType: 'Copy',
      note: 'info:doi/10.1000/182\nartnum: e12',
    });
    expect(request.warnings).toEqual([]);
  });

  test('for a book has each identifier once', () => {
    const identifiers = ['urn:ISBN:9780306406157', 'info:oclcnum/12345'];
    const book = {
      btitle: 'Tide tables',
      isbn: '978-0-306-40615-7',
      authors: { names: [{ au: 'Example, Ann' }, { aucorp: 'Port Office' }] },
    };
    expect(build({ ...least, wanted: { identifiers, book } }).bibliographicInfo).toMatchObject({
      author: 'Example, Ann; Port Office',
      bibliographicItemId: [{ bibliographicItemIdentifier: '978-0-306-40615-7' }],
      bibliographicRecordId: [
        {
          bibliographicRecordIdentifierCode: { value: 'OCLC' },
          bibliographicRecordIdentifier: '12345',
        },
      ],
    });
  });

  test('keeps a second title in its note', () => {
    const wanted = { book: { title: 'Collected' }, journal: { title: 'Coasts', genre: 'article' } };
    const { bibliographicInfo, serviceInfo } = build({ ...least, wanted });
    expect([bibliographicInfo.title, serviceInfo?.note]).toEqual(['Coasts', 'title: Collected']);
  });

  test('takes Dublin Core', () => {
    const request = fromLink(
      'url_ver=Z39.88-2004&rft_val_fmt=info:ofi/fmt:kev:mtx:dc&rft.title=Tides&rft.creator=Example&rft.language=da',
    );
    expect(request.bibliographicInfo).toMatchObject({ title: 'Tides', author: 'Example' });
    expect(request.serviceInfo?.note).toBe('language: da');
  });

  test('takes the view of a whole RTM, and names what it leaves out', () => {
    const rtm = buildRequest({
      wanted: { book: { btitle: 'Tide tables' }, rareness: 'Scarce' },
      requester: {
        identifiers: ['mailto:patron@example.org'],
        nameParts: { userSurname: 'Patron', userGivenName: 'Test' },
        affiliations: [
          {
            institution: 'Port College',
            category: 'Staff',
            status: 'Active',
            userIds: ['0004417'],
          },
        ],
      },
      addresses: [
        { role: 'physical-delivery', type: 'physical', lines: ['1 Harbour Road', 'Port', 'ZZ'] },
        { role: 'electronic-invoice', type: 'email', lines: ['bills@example.org'] },
        { role: 'other', type: 'physical', lines: ['Elsewhere'] },
      ],
      services: [
        {
          serviceRequestType: 'loan',
          needBeforeDateTime: '2026-04-01T00:00:00Z',
          userNote: 'Private',
        },
        'digital-copy',
        'online-access',
      ],
      payment: { methods: ['IFLAVoucher'], limit: { amount: '25.10', currency: 'EUR' } },
      suppliers: [{ institutionId: { value: 'ZZ-DALE', text: 'ISIL' }, name: 'Dale' }],
      requestId: 'r-1',
      requestedAt: '2026-03-09T14:30:00Z',
    });
    const request = build({ ...viewRequest(rtm), ...agencies });
    const email = (electronicAddressData: string) => ({
      electronicAddress: { electronicAddressType: { value: 'Email' }, electronicAddressData },
    });
    expect(request).toMatchObject({
      header: {
        requestingAgencyRequestId: 'r-1',
        timestamp: '2026-03-09T14:30:00Z',
        multipleItemRequestId: '',
      },
      serviceInfo: {
        requestType: 'New',
        serviceType: 'CopyOrLoan',
        needBeforeDate: '2026-04-01T00:00:00Z',
      },
      supplierInfo: [
        {
          sortOrder: 1,
          supplierCode: { agencyIdType: { value: 'ISIL' }, agencyIdValue: 'ZZ-DALE' },
          supplierDescription: 'Dale',
        },
      ],
      requestedDeliveryInfo: [
        {
          sortOrder: 1,
          address: { physicalAddress: { line1: '1 Harbour Road', line2: 'Port, ZZ' } },
        },
      ],
      patronInfo: {
        patronId: '0004417',
        surname: 'Patron',
        givenName: 'Test',
        patronType: { value: 'Staff' },
        address: [email('patron@example.org')],
      },
      billingInfo: {
        paymentMethod: { value: 'IFLAVoucher' },
        maximumCosts: { currencyCode: { value: 'EUR' }, monetaryValue: '25.10' },
        address: email('bills@example.org'),
      },
    });
    expect(request.warnings).toEqual([
      'dropped wanted.rareness',
      'dropped services[2]',
      'dropped addresses[2]',
    ]);
    expect(JSON.stringify(request)).not.toContain('Private');
  });

  test("takes the first of two services' wishes, and says so", () => {
    const { serviceInfo, warnings } = build({
      ...least,
      services: [
        { serviceRequestType: 'physical-copy', requestedMaterialFormat: 'PaperCopy' },
        { serviceRequestType: 'digital-copy', requestedMaterialFormat: 'PDF' },
      ],
    });
    expect(serviceInfo?.preferredFormat).toEqual({ value: 'PaperCopy' });
    expect(warnings).toEqual(['dropped services.requestedMaterialFormat']);
  });

  test('gets an id of its own, and names the one that it tries again', () => {
    const id = buildIllRequest(least).header.requestingAgencyRequestId;
    const { header, serviceInfo } = buildIllRequest({ ...least, retryOf: id });
    expect(header.requestingAgencyRequestId).not.toBe(id);
    expect(serviceInfo).toMatchObject({
      requestType: 'Retry',
      requestingAgencyPreviousRequestId: id,
    });
  });

  test.each([
    [{ services: [] }, 'missing services'],
    [{ wanted: { book: { date: '2026' } } }, 'missing wanted'],
    [{ wanted: undefined }, 'missing wanted'],
    [{ supplyingAgency: '' }, 'missing supplyingAgency'],
    [{ patronID: '7' }, 'unknown-element patronID'],
    [{ wanted: { book: { btitel: 'T' } } }, 'unknown-element wanted.book.btitel'],
    [
      { addresses: [{ role: 'physical-delivery', line: ['A'] }] },
      'unknown-element addresses[0].line',
    ],
    [
      { payment: { limit: { amount: '1', curency: 'EUR' } } },
      'unknown-element payment.limit.curency',
    ],
    [{ authentication: { securitycode: 'x' } }, 'unknown-element authentication.securitycode'],
  ])('with %j is refused', (change: object, issue) => {
    expect(refused(() => buildIllRequest({ ...least, ...change }))).toEqual([issue]);
  });

  test('warns of any other key', () => {
    expect(build({ ...least, ...{ colour: 'blue' } }).warnings).toEqual(['unknown-element colour']);
  });
});

describe('a later message', () => {
  const { value: request } = illRequest.decode(sample('valid/request'));
  const timestamp = '2026-03-09T14:30:00Z';

  test("of the supplier repeats the request's ids, and not its security code", () => {
    const message = buildSupplyingAgencyMessage(request, {
      timestamp,
      supplyingAgencyRequestId: 's-7',
      status: 'Loaned',
      dueDate: new Date('2026-04-06T23:59:00Z'),
      deliveryInfo: {
        dateSent: timestamp,
        itemId: '003901',
        sentVia: { value: 'Mail' },
        sentToPatron: false,
        loanCondition: { value: 'LibraryUseOnly' },
      },
    });
    expect(message).toEqual(iso18626.decode(sample('valid/loaned')).value);
  });

  test('of the requester repeats both', () => {
    const message = buildRequestingAgencyMessage(request, {
      timestamp,
      action: 'Renew',
      note: 'Two more weeks, please',
    });
    expect(message).toEqual(iso18626.decode(sample('valid/renew')).value);
  });

  test("takes the supplier's id from a supplier's message", () => {
    const loaned = buildSupplyingAgencyMessage(request, {
      status: 'Loaned',
      supplyingAgencyRequestId: 's-7',
    });
    expect(
      buildRequestingAgencyMessage(loaned, { action: 'Received' }).header.supplyingAgencyRequestId,
    ).toBe('s-7');
  });

  test('says yes or no to a renewal', () => {
    const details = { status: 'Loaned', reasonForMessage: 'RenewResponse' } as const;
    const { messageInfo } = buildSupplyingAgencyMessage(request, { ...details, answerYesNo: 'N' });
    expect(messageInfo).toEqual({ reasonForMessage: 'RenewResponse', answerYesNo: 'N' });
    expect(
      refused(() => buildSupplyingAgencyMessage(request, { status: 'Loaned', answerYesNo: 'Y' })),
    ).toEqual(['missing reasonForMessage']);
    expect(refused(() => buildSupplyingAgencyMessage(request, details))).toEqual([
      'missing answerYesNo',
    ]);
  });

  test('needs the supplier that a request of 2021 leaves out', () => {
    const { value } = illRequest.decode(sample('tolerated/request-of-2021'));
    expect(refused(() => buildSupplyingAgencyMessage(value, { status: 'WillSupply' }))).toEqual([
      'missing supplyingAgency',
    ]);
    expect(() => buildRequestingAgencyMessage(value, { action: 'Cancel' })).toThrow(
      'The earlier message names no supplier',
    );
    const { version, header } = buildSupplyingAgencyMessage(value, {
      status: 'WillSupply',
      supplyingAgency: 'ZZ-HILL',
    });
    expect([version, header.supplyingAgencyId.agencyIdValue]).toEqual(['1.2', 'ZZ-HILL']);
  });

  test('has no code of 2021 and no misspelt key', () => {
    // @ts-expect-error: 2017 has no such action
    expect(refused(() => buildRequestingAgencyMessage(request, { action: 'Lost' }))).toEqual([
      'invalid-value action',
    ]);
    const details = { status: 'Loaned', duedate: timestamp } as const;
    expect(refused(() => buildSupplyingAgencyMessage(request, details))).toEqual([
      'unknown-element duedate',
    ]);
  });
});
