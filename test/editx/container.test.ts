import { expect, test } from 'vitest';
import { editx, unwrapEditxMessage } from '../../src/editx/index.js';
import { edit, summarize, thrownIssues } from '../support/outcomes.js';
import { contained, sample, sampleNotice, sampleOrder } from './samples.js';

const [order, notice] = [sample('cicero-order'), sample('cicero-ship-notice')];

test('the documents of a container are read in order, in its charset', () => {
  const xml = `<?xml version="1.0" encoding="ISO-8859-1"?>${contained([order, notice])}`;
  const { header, documents, issues } = unwrapEditxMessage(Buffer.from(xml, 'latin1'));
  expect(documents.map((xml) => editx.decode(xml, { mode: 'strict' }).value)).toEqual([
    sampleOrder(),
    sampleNotice(),
  ]);
  expect(header).toBe(
    '<EDItXMessageHeader><NumberOfDocuments>2</NumberOfDocuments></EDItXMessageHeader>',
  );
  expect(issues).toEqual([]);
});

test('a document outside the payload is not lost', () => {
  const xml = edit(contained([order], ''), '</EDItXMessage>', '<LibraryOrder/>$&');
  expect(unwrapEditxMessage(xml).documents[1]).toBe('<LibraryOrder/>');
});

test.each([
  ['editx/document-total', contained([order], '<NumberOfDocuments>2</NumberOfDocuments>')],
  ['editx/test-message', contained([order], '<PurposeCode>Test</PurposeCode>')],
  ['unknown-element', contained([order, 'End of orders'], '')],
  ['repaired-xml', contained([edit(order, ' og ', ' & ')])],
])('a container gives the warning %s', (name, xml) => {
  expect(summarize(unwrapEditxMessage(xml).issues)).toEqual([`warning ${name}`]);
});

test.each([
  ['unknown-message', order],
  ['missing', contained([])],
  ['missing', contained(['&lt;LibraryOrder/&gt;'])],
  ['truncated', contained([order, order]).slice(0, -100)],
  ['limit', contained(Array(10_001).fill('<a/>'))],
  [
    'limit',
    edit(
      contained(Array(2000).fill('<p:a/>')),
      'version="1.0"',
      `xmlns:p="urn:${'x'.repeat(200)}"`,
    ),
  ],
])('a container is refused as %s, case %#', (code, xml) => {
  const unwrap = () => unwrapEditxMessage(xml, { limits: { document: 100_000 } });
  expect(thrownIssues(unwrap)).toMatchObject([{ code }]);
});

test('decoding a container says what it is and what to call', () => {
  expect(editx.safeDecode(contained([order])).issues).toMatchObject([
    { code: 'unknown-message', message: expect.stringMatching(/container.*unwrapEditxMessage/) },
  ]);
});
