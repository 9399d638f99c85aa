import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bibwire } from '../../support/command.js';
import { edit, fixtureText } from '../../support/outcomes.js';
import { scratchFolder } from '../../support/scratch.js';

const FOLDER = 'fixtures/niso-core';
const clean = fixtureText('niso-core/valid/response.xml');

test('--help names the commands, and a call without one is wrong', () => {
  const { stdout, status } = bibwire(['--help']);
  expect(stdout).toMatch(/validate.*decode.*encode.*format.*detect.*schema.*Exit codes/s);
  expect([status, bibwire([]).status, bibwire(['verify']).status]).toEqual([0, 2, 2]);
});

describe('decode and encode', () => {
  test('turn a tolerated file into a clean one, with the warnings on standard error', () => {
    const decoded = bibwire(['decode', `${FOLDER}/tolerated/spreadsheet-values.xml`]);
    expect(decoded.stderr).toContain('warning: <InvoiceDate> is "15.02.2026"');
    expect(bibwire(['encode'], decoded.stdout)).toEqual({ stdout: clean, stderr: '', status: 0 });
    expect(bibwire(['encode'], Buffer.from(`\ufeff${decoded.stdout}`, 'utf16le')).stdout).toBe(
      clean,
    );
  });

  test('decode prints nothing for an invalid file, and a line for each of several', () => {
    const { stdout, status } = bibwire([
      'decode',
      `${FOLDER}/invalid/cut-short.xml`,
      `${FOLDER}/valid/response.xml`,
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      file: `${FOLDER}/valid/response.xml`,
      type: 'niso-core.Response',
    });
    expect(status).toBe(1);
  });

  test.each([
    [['--type', 'niso-core.Request'], '{}', 'must have documentId', 1],
    [[], '{}', 'unless --type is given', 1],
    [[], '{"type": ', 'is not JSON', 1],
    [['--type', 'x'], '{}', 'There is no type x', 2],
  ])('encode %j refuses %s', (args, json, message, status) => {
    expect(bibwire(['encode', ...args], json)).toEqual({
      stdout: '',
      stderr: expect.stringContaining(message),
      status,
    });
  });
});

describe('decode --to csv', () => {
  test('has one row for each payment', () => {
    const { stdout } = bibwire([
      'decode',
      '--to',
      'csv',
      '--bom',
      `${FOLDER}/valid/response-every-element.xml`,
    ]);
    const shared =
      'DB-77,"Harbour Archives; 1850–1950",Estuary Press,both,Estuary Online | Example Reader,Example Subscriptions,0451 | 0452,0076,NORTH';
    expect(stdout.split('\r\n')).toEqual([
      expect.stringMatching(/^\ufeffproductId,.*,libraryFundCode,paymentDate,amount,currency$/),
      `${shared},PO-451,A-1,2026-01-12,3,2,onetime,2026-01-01,2099-12-31,,,HIS-01 | SCI-04,2026-02-03,900.10,EUR`,
      `${shared},PO-452,A-2,2026-01-12,,,onetime,2026-01-01,2099-12-31,,,HIS-01,,-0.20,EUR`,
      'DB-78,,,,,,0453,,,PO-453,A-3,2026-01-12,,1,onetime,2026-01-01,2099-12-31,,,HIS-01,,75,USD',
      '',
    ]);
  });

  test.each([
    ['=1+1', "'=1+1"],
    [' @SUM(A1)', "' @SUM(A1)"],
    ['-2', "'-2"],
    ['a",=1\nb', '"a"",=1\nb"'],
  ])('keeps %j as text', (vendor, cell) => {
    expect(
      bibwire(['decode', '--to', 'csv'], edit(clean, 'Example Subscriptions', vendor)).stdout,
    ).toContain(`,${cell},000918,`);
  });

  test('says why a response has no rows, and refuses another message', () => {
    expect(
      bibwire(['decode', '--to', 'csv', `${FOLDER}/valid/response-problem.xml`]).stderr,
    ).toContain('no payments: system-problem');
    expect(bibwire(['decode', '--to', 'csv', `${FOLDER}/valid/request-product.xml`]).status).toBe(
      1,
    );
  });
});

describe('format', () => {
  test('keeps what is unknown unless it is told otherwise', () => {
    const file = `${FOLDER}/tolerated/vendor-content.xml`;
    expect(bibwire(['format', file]).stdout).toContain('renew late');
    expect(bibwire(['format', file, '--drop-unknown']).stdout).toBe(clean);
  });

  test('writes several documents only to a folder', () => {
    const folder = scratchFolder();
    expect(bibwire(['format', `${FOLDER}/valid`]).status).toBe(2);
    expect(bibwire(['format', `${FOLDER}/valid`, '--out-dir', folder]).status).toBe(0);
    expect(readdirSync(folder)).toEqual(
      readdirSync(`${FOLDER}/valid`).filter((name) => name.endsWith('.xml')),
    );
    expect(readFileSync(`${folder}/response.xml`, 'utf8')).toBe(clean);
  });
});

test('detect prints the type, or why there is none', () => {
  expect(bibwire(['detect'], clean)).toEqual({
    stdout: 'niso-core.Response\n',
    stderr: '',
    status: 0,
  });
  expect(bibwire(['detect'], '<a/>')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('The root element is <a>'),
    status: 1,
  });
});

test('schema prints the shipped XSD, a JSON Schema and the names', () => {
  expect(bibwire(['schema', 'niso-core']).stdout).toBe(
    readFileSync('schemas/niso-core.xsd', 'utf8'),
  );
  expect(JSON.parse(bibwire(['schema', 'niso-core.Request', '--json']).stdout).$ref).toBe(
    '#/$defs/niso-core.Request',
  );
  expect(bibwire(['schema', '--list']).stdout).toContain('niso-core.Request\n');
  expect(bibwire(['schema', 'x']).status).toBe(2);
});
