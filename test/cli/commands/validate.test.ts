import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attributeOf, childElements, parseTree, textOf } from '../../../src/core/xml/tree.js';
import { bibwire } from '../../support/command.js';
import { edit, fixtureText } from '../../support/outcomes.js';
import { scratchFolder } from '../../support/scratch.js';

const VALID = 'fixtures/niso-core/valid/response.xml';
const FAULTY = 'fixtures/niso-core/invalid/faulty-response.xml';
const TOLERATED = 'fixtures/niso-core/tolerated/spreadsheet-values.xml';
const clean = fixtureText('niso-core/valid/response.xml');

test('explains a fault with its source line and a caret, without colour in a pipe', () => {
  const { stdout, stderr, status } = bibwire(['validate', FAULTY]);
  expect(stdout).toContain(
    [
      `${FAULTY}:32:11: error: <PaymentAmount> is "1,250": it reads two ways, as 1250 and as 1.250. It must be a decimal such as "1250.50". [invalid-value]`,
      '  32 |           <PaymentAmount currency-code="EUR">1,250</PaymentAmount>',
      '     |           ^',
      '  at queryReply.acqRecord[0].paymentDetailsRecord[0].paymentAmount.value',
      '',
      `${FAULTY}: invalid (niso-core.Response, 3 errors)`,
    ].join('\n'),
  );
  expect([stderr, status]).toEqual(['', 1]);
});

test('the caret is right in a long line of UTF-16 on standard input', () => {
  const xml = edit(
    edit(clean, 'UTF-8', 'UTF-16'),
    '000918',
    `${'𝄞'.repeat(50_000)}</PONumber><PONumber>1<b/>`,
  ).replace(/>\s+</g, '><');
  const [, source = '', caret = ''] = bibwire(
    ['validate'],
    Buffer.from(`\ufeff${xml}`, 'utf16le'),
  ).stdout.split('\n');
  expect([...source].slice(caret.indexOf('^')).join('')).toMatch(/^<b\/>.{70,80}…$/);
});

test("a document's text cannot drive the terminal, and a password is not shown", () => {
  const body = edit(clean, /<Vendor>.*/, '<Vendor>\x1b[2J\x9b</Vendor>').replace(/^.*\n/, '');
  const header = '<s:Header><w:Password xmlns:w="urn:w">open&sesame</w:Password></s:Header>';
  const { stdout } = bibwire(
    ['validate'],
    `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">${header}<s:Body>${body}</s:Body></s:Envelope>`,
  );
  expect(stdout).toContain('<Vendor>\\u001b[2J\\u009b</Vendor>');
  expect(stdout).toContain('>***********</w:Password>');
});

test.each([
  [0, [VALID]],
  [0, [TOLERATED]],
  [1, [TOLERATED, '--strict']],
  [1, [TOLERATED, '--xsd']],
  [0, [VALID, '--xsd', '--schema', 'schemas/niso-core.xsd']],
  [1, ['fixtures/niso-core/invalid/false-leap-day.xml']],
  [0, ['fixtures/niso-core/invalid/false-leap-day.xml', '--no-rules']],
  [1, [VALID, '--limit', 'depth=3']],
  [1, ['-']],
])('exits with %i for %j', (status, args) =>
  expect(bibwire(['validate', ...args]).status).toBe(status),
);

test.each([
  [['gone.xml'], 'Cannot read gone.xml: there is no such file.'],
  [['src'], 'it has no .xml'],
  [[VALID, '--profile', 'x'], 'The profiles are'],
  [[VALID, '--format', 'x'], 'pretty, json, github, junit'],
  [[VALID, '--limit', 'x=1'], 'The limits are'],
  [[VALID, '--schema', VALID], 'it is no XSD'],
  [[VALID, '--stirct'], 'Did you mean --strict?'],
])('%j is a wrong call', (args, message) => {
  expect(bibwire(['validate', ...args])).toEqual({
    stdout: '',
    stderr: expect.stringContaining(message),
    status: 2,
  });
});

test('takes folders, and reports as JSON', () => {
  const report = JSON.parse(
    bibwire(['validate', 'fixtures/niso-core/valid', FAULTY, '--format', 'json']).stdout,
  );
  expect(report.ok).toBe(false);
  expect(report.files.filter(({ ok }: { ok: boolean }) => !ok)).toMatchObject([
    { file: FAULTY, type: 'niso-core.Response', issues: [{ code: 'missing', line: 19 }, {}, {}] },
  ]);
});

test('reports for GitHub and JUnit, with names and text escaped', () => {
  const file = join(scratchFolder(), 'a,b&<c.xml');
  writeFileSync(file, edit(clean, '20260215', '100%\n::error::x'));
  const lines = bibwire(['validate', file, '--format', 'github']).stdout.trimEnd().split('\n');
  expect(lines).toEqual([
    expect.stringMatching(
      /^::error file=.*a%2Cb&<c\.xml,line=22,col=11,title=invalid-value::<InvoiceDate> is "100%25\\n/,
    ),
    '1 file checked: 0 valid, 1 invalid',
  ]);

  const suites = parseTree(bibwire(['validate', VALID, file, '--format', 'junit']).stdout);
  const [passed, failed] = childElements(suites).flatMap((suite) => childElements(suite));
  expect([attributeOf(suites, 'tests'), attributeOf(suites, 'failures'), passed?.content]).toEqual([
    '2',
    '1',
    [],
  ]);
  expect(failed && textOf(failed)).toContain(`${file}:22:11: error: <InvoiceDate>`);
});
