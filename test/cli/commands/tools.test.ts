import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encode, safeDecode, sample } from '../../../src/index.js';
import { bibwire } from '../../support/command.js';
import { scratchFolder } from '../../support/scratch.js';

const renewal = encode('ncip2.RenewItem', sample('ncip2.RenewItem'), { indent: 2 });
const renewalWith = (content) => renewal.replace('</RenewItem>', `${content}</RenewItem>`);

function saved(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test('sample prints XML, or the JSON that encode takes', () => {
  const call = ['sample', 'editx.LibraryOrder', '--profile', 'cicero-order', '--full'];
  const { stdout } = bibwire(call);
  const { type, value, issues } = safeDecode(stdout, { mode: 'strict', profile: 'cicero-order' });
  expect(issues).toEqual([]);
  expect(stdout).toContain('<FundDetail>');
  expect(JSON.parse(bibwire([...call, '--json']).stdout)).toEqual({ type, value });
});

test('explain prints a tree, the codes of one element, and the types', () => {
  const tree = bibwire([
    'explain',
    'editx.LibraryOrder',
    'Header',
    '--profile',
    'cicero-order',
    '--depth',
    '1',
  ]).stdout;
  expect(tree).toMatch(/^├ PurposeCode +purposeCode +1 +code +PROFILE: only Original\./m);
  expect(tree).toMatch(/^├ BuyerParty +buyerParty +1 +…/m);
  expect(
    bibwire(['explain', 'icedis.Claim', 'claimTransaction[0].claimDetails.claimReason']).stdout,
  ).toContain('others are allowed too:\n  01  No copies received');
  expect(bibwire(['explain']).stdout).toMatch(/^ncip1\.LookupUser +inn-reach-dcb$/m);
});

test.each([
  ['sample ncip2.LookupUsr', 'ncip2.LookupUser'],
  ['encode --type icedis.claim', 'icedis.Claim'],
  ['schema niso-cor', 'niso-core'],
  ['validate --profile dcb', 'inn-reach-dcb'],
])('%s asks whether %s was meant', (call, meant) => {
  expect(bibwire(call.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Did you mean ${meant}?`),
  });
});

describe('redact', () => {
  test('gives the files of one call the same stand-ins, and leaves the originals', () => {
    const folder = saved({
      'a.xml': renewal,
      'b.xml': renewal,
      'broken.xml': renewalWith('<Who>Quigley</Wo>'),
    });
    const out = scratchFolder();
    const { status, stderr } = bibwire(['redact', folder, '--out-dir', out]);
    const [a, b] = ['a.xml', 'b.xml'].map((name) => readFileSync(join(out, name), 'utf8'));
    expect(a).toBe(b);
    expect(a).toHaveLength(renewal.length);
    expect(a).not.toContain('21234000044170');
    expect(() => readFileSync(join(out, 'broken.xml'))).toThrow('ENOENT');
    expect(status).toBe(1);
    expect(stderr).toContain('Nothing was written');
    expect(stderr).not.toContain('Quigley');

    expect(bibwire(['redact', folder, '--out-dir', `${folder}/.`]).status).toBe(2);
    expect(readFileSync(join(folder, 'a.xml'), 'utf8')).toBe(renewal);
  });
});

describe('validate', () => {
  test('has one issue for a misspelt element, and reads past pasted headers', () => {
    const paste = `HTTP/1.1 200 OK\nContent-Type: text/xml\n\n${renewalWith('<DesiredDueDte>2026-04-06T00:00:00Z</DesiredDueDte>')}`;
    const { stdout, status } = bibwire(['validate', '--format', 'json'], paste);
    expect(JSON.parse(stdout).files[0].issues.map(({ message }) => message)).toEqual([
      expect.stringContaining('HTTP headers'),
      expect.stringMatching(/^<DesiredDueDte> .* Did you mean <DesiredDateDue>\?$/),
    ]);
    expect(status).toBe(0);
  });

  // Five warnings, and then three errors.
  const flood = renewalWith(
    `${'<Odd/>\n'.repeat(5)}${'<ItemId><ItemIdentifierValue>1</ItemIdentifierValue></ItemId>\n'.repeat(3)}`,
  );

  test.each([
    ['pretty', 'invalid (ncip2.RenewItem, 3 errors, 5 warnings)'],
    ['github', '::notice file=<stdin>::… and 6 more issues, of 3 errors and 5 warnings in all'],
    ['junit', '… and 6 more issues, of 3 errors and 5 warnings in all'],
    ['json', '"errors": 3,\n      "warnings": 5'],
  ])('counts past the limit on issues as %s', (format, counts) => {
    expect(
      bibwire(['validate', '--format', format, '--limit', 'issues=2'], flood).stdout,
    ).toContain(counts);
  });

  test("counts the schema's errors past the limit too", () => {
    const errorsWith = (...more) =>
      JSON.parse(bibwire(['validate', '--xsd', '--format', 'json', ...more], flood).stdout);
    expect(errorsWith('--limit', 'issues=1')).toMatchObject({
      errors: 4,
      warnings: 5,
      files: [{ omittedIssues: 8 }],
    });
  });

  test('--max-warnings counts over all files, listed or not, and --quiet lists none', () => {
    const odd = renewalWith('<Odd/>'.repeat(3));
    const call = [
      'validate',
      saved({ 'a.xml': odd, 'b.xml': odd }),
      '--limit',
      'issues=1',
      '--quiet',
      '--max-warnings',
    ];
    expect(bibwire([...call, '6'])).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(bibwire([...call, '5'])).toMatchObject({
      status: 1,
      stdout: '6 warnings, and --max-warnings allows 5.\n',
    });
    expect(bibwire([...call, '5', '--format', 'junit']).stdout).toContain(
      '<testsuites tests="3" failures="1">',
    );
  });

  test('names the flag for a limit', () => {
    expect(bibwire(['validate', '--limit', 'depth=2'], renewal).stdout).toContain(
      '--limit depth=N',
    );
  });

  test('calls a DTD a DTD', () => {
    const folder = saved({
      'a.dtd': '<?xml version="1.0"?>\n<!-- <a> -->\n<!ELEMENT a (#PCDATA)>',
    });
    expect(bibwire(['validate', '--schema', join(folder, 'a.dtd')], renewal)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('it is a DTD'),
    });
  });
});

test('an OpenURL is read as an argument or as input, and nothing is fetched for it', () => {
  const link =
    'https://resolver.example.org/?url_ver=Z39.88-2004&rft_val_fmt=info:ofi/fmt:kev:mtx:book&rft.btitle=Tides';
  const { stdout, stderr } = bibwire(['decode', `${link}&shelf=4`]);
  expect(JSON.parse(stdout).value.referent.metadataByVal[0].metadata.book.btitle).toBe('Tides');
  expect(stderr).toContain('no place for "shelf"');
  expect(bibwire(['detect'], `${link}\n`).stdout).toBe('rtm.ContextObject\n');
  const reference =
    'url_ver=Z39.88-2004&url_ctx_fmt=info:ofi/fmt:xml:xsd:ctx&url_ctx_ref=http://127.0.0.1:1/a.xml';
  expect(bibwire(['validate'], reference)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Nothing is fetched'),
  });
});

test.each([
  'validate',
  'validate --format github',
  'validate --format json',
  'validate --format junit',
  'decode',
  'decode --to csv',
  'format',
  'redact',
])('%s prints no command for a CI server', (call) => {
  const value = sample('niso-core.Response');
  value.queryReply.acqRecord[0].productName = 'a ##[error]b\n::add-mask::c';
  value.documentId.transactionId = '##[group]';
  const folder = saved({ '##[warning]x.xml': encode('niso-core.Response', value, { indent: 2 }) });
  const { stdout, stderr, status } = bibwire([...call.split(' '), folder]);
  expect(status).toBe(0);
  expect(stdout + stderr).toContain('[group]');
  expect(stdout + stderr).not.toMatch(/##\[|^\s*::(?!warning file=)/m);
});

test('schema --json --draft 7 prints that draft', () => {
  const { stdout } = bibwire(['schema', 'editx.PriceQuery', '--json', '--draft', '7']);
  expect(JSON.parse(stdout).$schema).toBe('http://json-schema.org/draft-07/schema#');
});
