import { expect, test } from 'vitest';
import { detect } from '../../src/index.js';
import {
  illRequest,
  iso18626,
  openCodeLists,
  requestConfirmation,
  requestingAgencyMessage,
  supplyingAgencyMessage,
} from '../../src/iso18626/index.js';
import { edit, fixtureText, summarize } from '../support/outcomes.js';

const sample = (name: string) => fixtureText(`iso18626/${name}.xml`);
const request = sample('valid/request');
const loaned = sample('valid/loaned');

test.each([
  'request',
  'request-confirmation',
  'loaned',
  'loaned-refused',
  'renew',
  'renew-confirmation',
])('%s is written as it was read', (name) => {
  const { type, value } = iso18626.decode(sample(`valid/${name}`));
  expect(iso18626.encode(type, value, { indent: 2 })).toBe(sample(`valid/${name}`));
});

test('an element of 2021 is named as such, and a stranger is not', () => {
  const xml = edit(sample('tolerated/hold-return-of-2021'), '<shippingInfo>', '<county/>$&');
  const { issues, value } = supplyingAgencyMessage.decode(xml);
  expect(issues.filter(({ message }) => message.includes('2021')).map(({ line }) => line)).toEqual([
    20, 26, 27, 29,
  ]);
  expect(issues.find(({ message }) => message.includes('<county>'))?.message).not.toContain('2021');
  const relayed = supplyingAgencyMessage.encode(value, { keepUnknown: true });
  for (const text of ['HoldReturn', '003902', 'Courier', 'T-1']) expect(relayed).toContain(text);
});

test.each([
  ['Y', true],
  ['N', false],
])('sentToPatron %s is %s', (sent, meant) => {
  const { value, issues } = supplyingAgencyMessage.decode(edit(loaned, '>false<', `>${sent}<`));
  expect([value.deliveryInfo?.sentToPatron, summarize(issues)]).toEqual([
    meant,
    ['warning repaired-value'],
  ]);
});

test.each([
  ['true', 'Y'],
  ['Yes', 'Y'],
  ['FALSE', 'N'],
  ['no', 'N'],
  ['n', 'N'],
  ['not yet', undefined],
])('answerYesNo %s is %s', (sent, meant) => {
  const xml = edit(loaned, '</messageInfo>', `<answerYesNo>${sent}</answerYesNo>$&`);
  const { value, issues } = supplyingAgencyMessage.decode(xml, { mode: 'lenient' });
  expect([value.messageInfo?.answerYesNo, summarize(issues)]).toEqual([
    meant,
    [meant ? 'warning repaired-value' : 'warning invalid-value'],
  ]);
});

test('2017 allows three subtypes', () => {
  const withSubTypes = (count: number) => edit(request, /<requestSubType>.*/, '$&'.repeat(count));
  const isValid = (count: number) =>
    illRequest.safeDecode(withSubTypes(count), { mode: 'strict' }).ok;
  expect([3, 4].map(isValid)).toEqual([true, false]);
  expect(illRequest.decode(withSubTypes(4)).value.serviceInfo?.$unknown).toHaveLength(1);
});

test('an open code is kept as it was sent, and its scheme may be misspelt', () => {
  const xml = edit(
    request,
    '<bibliographicItemIdentifierCode>ISBN',
    '<bibliographicItemIdentifierCode schema="urn:x">isbn',
  );
  const [id] = illRequest.decode(xml).value.bibliographicInfo.bibliographicItemId;
  expect(id?.bibliographicItemIdentifierCode).toEqual({ scheme: 'urn:x', value: 'isbn' });
});

test('lenient mode reads an empty status and date, and supplies neither', () => {
  const { value, issues } = supplyingAgencyMessage.decode(sample('invalid/empty-status'), {
    mode: 'lenient',
  });
  expect([value.statusInfo, value.messageInfo?.note]).toEqual([{}, 'It is on its way']);
  expect(summarize(issues)).toEqual(['warning invalid-value', 'warning invalid-value']);
});

test('a message without its envelope is detected, in a foreign namespace too', () => {
  const xml = edit(
    sample('tolerated/no-envelope'),
    '<requestingAgencyMessage>',
    '<requestingAgencyMessage xmlns="urn:example:ill">',
  );
  expect(detect(xml)).toBe('iso18626.RequestingAgencyMessage');
  expect(requestingAgencyMessage.decode(xml).value.action).toBe('Cancel');
});

test('the year 0001 is found in every date', () => {
  const pathsIn = (xml: string) =>
    iso18626
      .decode(xml.replaceAll('2026-', '0001-'))
      .issues.map(({ rule, path }) => `${rule} ${path.at(-1)}`);
  expect(pathsIn(loaned)).toEqual(
    ['timestamp', 'dueDate', 'lastChange', 'dateSent'].map((key) => `iso18626/year-one ${key}`),
  );
  expect(pathsIn(request)).toEqual(['iso18626/year-one timestamp']);
});

test('a status and its errorData must agree', () => {
  const unexplained = edit(sample('valid/request-confirmation'), '>OK<', '>ERROR<');
  const contrary = edit(sample('valid/loaned-refused'), '>ERROR<', '>OK<');
  expect(summarize(requestConfirmation.decode(unexplained).issues)).toEqual([
    'warning iso18626/error-data',
  ]);
  expect(summarize(iso18626.decode(contrary).issues)).toEqual(['warning iso18626/error-data']);
});

test('no issue shows the security code', () => {
  const { issues } = iso18626.safeDecode(edit(request, /<securityCode>.*/, '$&$&'));
  expect(summarize(issues)).toEqual(['error conflict']);
  expect(JSON.stringify(issues)).not.toContain('sesame');
});

test('the open lists have labels and schemes', () => {
  const { reasonUnfilled, loanCondition, agencyIdType } = openCodeLists;
  expect(reasonUnfilled.label('NotOnShelf')).toBe('Not on shelf');
  expect(loanCondition.label('SpecCollSupervReq')).toBe('Special collections supervision required');
  expect([agencyIdType.label('ISIL'), agencyIdType.label('RESHARE')]).toEqual(['ISIL', undefined]);
  expect(request).toContain(`"${openCodeLists.serviceLevel.scheme}"`);
});
