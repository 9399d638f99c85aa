import { expect, test } from 'vitest';
import { explain, messageTypes } from '../../../src/index.js';

function outline({ kind, name, count, children }, depth = 1) {
  const label = `${name ?? kind} ${count}`;
  const isOpen = children.length && (depth > 0 || name === undefined);
  return isOpen ? { [label]: children.map((child) => outline(child, depth - 1)) } : label;
}

test('a choice is shown as one, and counts are as the standard has them', () => {
  expect(outline(explain('niso-core.Request', { path: 'query' }))).toEqual({
    'Query 1': [
      'CustomerId 0..1',
      { 'choice 1': ['OrderId 1', 'ProductId 1', 'RequestAll 1'] },
      'Period 0..1',
    ],
  });
  expect(outline(explain('editx.LibraryOrder', { path: 'header.referenceCoded' }))).toEqual({
    'ReferenceCoded 0..n': [
      'ReferenceTypeCode 1',
      {
        'choice 1': [
          { 'sequence 1': ['ReferenceNumber 1', 'ReferenceDate 0..1'] },
          'ReferenceDate 1',
        ],
      },
    ],
  });
});

test.each([
  'userId.userIdentifierValue',
  'UserId/UserIdentifierValue',
  '/NCIPMessage/LookupUser/UserId/UserIdentifierValue',
  'userId[0].UserIdentifierValue',
])('the path %s leads to the same element', (path) => {
  expect(explain('ncip2.LookupUser', { path })).toMatchObject({
    kind: 'element',
    key: 'userIdentifierValue',
    name: 'UserIdentifierValue',
    valueType: 'identifier',
    meaning: expect.stringContaining('patron'),
  });
});

test('a wrong path says what was meant, or what there is', () => {
  expect(() => explain('ncip2.LookupUser', { path: 'UsrId' })).toThrow('Did you mean UserId?');
  expect(() => explain('editx.PriceQuery', { path: 'header' })).toThrow(
    'It has customer and material.',
  );
});

test('codes come as XML has them, with their labels', () => {
  const reason = explain('icedis.Claim', { path: 'claimTransaction.claimDetails.claimReason' });
  expect(reason).toMatchObject({
    codes: [{ code: '01', label: 'No copies received' }],
    openCodes: true,
  });
  const service = explain('rtm.ContextObject', {
    path: 'service-type/metadata-by-val/metadata/resourceDeliveryService/requestRequirements/serviceRequestType',
  });
  expect(service.codes[0]).toEqual({ code: '1', label: 'loan' });
  expect(service.openCodes).toBeUndefined();
});

test.each([
  ['editx.LibraryOrder', 'cicero-order', 'header.purposeCode', { codes: ['Original'] }],
  ['editx.LibraryOrder', 'cicero-order', 'header.sellerParty.partyName', { use: 'required' }],
  ['editx.LibraryOrder', 'cicero-order', 'header.buyerParty.partyName', undefined],
  ['editx.LibraryOrder', 'cicero-order', 'itemDetail.itemDescription.title', { use: 'expected' }],
  ['editx.LibraryOrder', 'cicero-pseudo-order', 'itemDetail.pricingDetail', { use: 'unused' }],
  ['ncip1.ItemRequested', 'inn-reach-dcb', 'requestType.value', { example: 'hold' }],
  ['ncip1.ItemRequested', 'inn-reach-dcb', 'dateOfUserRequest', { use: 'required' }],
  ['rtm.ContextObject', 'rtm', 'requester', { use: 'required' }],
  ['rtm.ContextObject', 'rtm', 'referent.metadataByVal.metadata.book', undefined],
])('%s for %s: the demand on %s', (type, profile, path, demand) => {
  expect(explain(type, { profile, path }).profile).toEqual(demand);
});

test('every type has a tree of plain data, even where a model contains itself', () => {
  for (const type of messageTypes) {
    const tree = explain(type);
    expect(tree.children.length, type).toBeGreaterThan(0);
    expect(JSON.parse(JSON.stringify(tree))).toEqual(tree);
  }
  const path = 'referent.metadataByVal.metadata.record.datafield.embeddeddata';
  expect(JSON.stringify(explain('rtm.ContextObject', { path }))).toContain('"recursive":true');
});
