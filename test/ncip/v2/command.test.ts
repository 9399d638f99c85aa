import { expect, test } from 'vitest';
import { bibwire } from '../../support/command.js';

const REQUEST = 'fixtures/ncip1/valid/dcb-check-out-item.xml';
const NEWER = 'fixtures/ncip2/valid/request-item.xml';
const SUPPLIED = '--from-agency a --to-agency b --agency c --scheme urn:example:own'.split(' ');

test('convert goes to NCIP 2 and back', () => {
  const up = bibwire(['convert', '--to', 'ncip2', '--prefix', 'n', REQUEST]);
  expect(up.stdout).toContain('<n:CheckOutItem>');
  expect(bibwire(['convert', '--to', 'ncip1'], up.stdout)).toEqual(bibwire(['format', REQUEST]));
});

test('convert writes NCIP 2 without its namespace on request', () => {
  const { stdout } = bibwire(['convert', '--to', 'ncip2', '--namespace', '', REQUEST]);
  expect(stdout).toMatch(/<NCIPMessage version="[^"]*v2_02.xsd">/);
});

test('convert warns of what it leaves out, and refuses a message that lacks too much', () => {
  const { stdout, stderr, status } = bibwire(['convert', '--to', 'ncip1', ...SUPPLIED, NEWER]);
  expect([stdout.includes('<UniqueItemId>'), status]).toEqual([true, 0]);
  expect(stderr).toMatch(/warning: NCIP 1 has no place for <PickupLocation>.*\[dropped\]/);
  expect(bibwire(['convert', '--to', 'ncip1', NEWER])).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('error: NCIP 1 requires <InitiationHeader>'),
    status: 1,
  });
});

test('convert answers a request, and checks a profile on the NCIP 1 side', () => {
  const call = ['convert', '--to', 'ncip1', '--profile', 'inn-reach-dcb', '--in-reply-to'];
  const { stdout, status } = bibwire([...call, REQUEST, 'fixtures/ncip2/valid/problem.xml']);
  expect([stdout.includes('<CheckOutItemResponse>'), status]).toEqual([true, 0]);
  const xml =
    '<NCIPMessage version="2"><ItemCheckedIn><ItemId><ItemIdentifierValue>1</ItemIdentifierValue></ItemId></ItemCheckedIn></NCIPMessage>';
  expect(bibwire([...call.slice(0, -1), ...SUPPLIED], xml)).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('inn-reach-dcb/'),
    status: 1,
  });
});

test.each([
  [[NEWER], 2],
  [['--to', 'ncip3', NEWER], 2],
  [['--to', 'ncip1', '--in-reply-to', 'fixtures/ncip2/invalid/success-and-problem.xml', NEWER], 2],
  [['--to', 'ncip2', 'fixtures/niso-core/valid/response.xml'], 1],
])('convert %j exits with %i', (args, status) => {
  expect(bibwire(['convert', ...args])).toMatchObject({ stdout: '', status });
});
