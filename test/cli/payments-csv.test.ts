import { expect, test } from 'vitest';
import { bibwire } from '../support/command.js';
import { edit, fixtureText } from '../support/outcomes.js';

const xml = edit(
  fixtureText('niso-core/valid/response-every-element.xml'),
  'Archives;',
  'Archives',
);

function table(input: string, ...flags: string[]) {
  const { stdout, stderr } = bibwire(['decode', '--to', 'csv', ...flags], input);
  const [header = [], ...lines] = stdout
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(','));
  const rows = lines.map((cells) =>
    Object.fromEntries(header.map((name, at) => [name, cells[at]])),
  );
  return { rows, stderr };
}

test('--lenient empties and names each cell that is missing, unreadable or sent twice', () => {
  const changes: [string, string][] = [
    ['900.10', '=1+1'],
    ['<EndDate>20991231</EndDate>', ''],
    ['<Vendor>', '<Vendor>Another</Vendor><Vendor>'],
    [
      '-0.20</PaymentAmount>',
      '-0.20</PaymentAmount><PaymentAmount currency-code="USD">9</PaymentAmount>',
    ],
    [' currency-code="USD">75', '>75'],
  ];
  const { rows } = table(
    changes.reduce((text, [from, to]) => edit(text, from, to), xml),
    '--lenient',
  );
  expect(rows).toMatchObject([
    {
      vendor: '',
      accessEndDate: '',
      amount: '',
      currency: 'EUR',
      unread: 'vendor | accessEndDate | amount',
    },
    { invoiceNumber: 'A-2', amount: '', currency: '', unread: 'vendor | amount | currency' },
    { amount: '75', currency: '', unread: 'currency' },
  ]);
});

test('--lenient vouches for whole rows, but not past the limit on issues', () => {
  const faulty = edit(xml, '900.10', '1,250');
  const unread = (...flags: string[]) =>
    table(faulty, '--lenient', ...flags).rows.map((row) => row.unread);
  expect(unread()).toEqual(['amount', '', '']);
  expect(unread('--limit', 'issues=1')).toEqual(['amount | ?', '?', '']);
});

test('--lenient does not say that a response with rows has none', () => {
  const both = edit(xml, '<QueryReply>', '<RequestProblem problem="system-problem"/><QueryReply>');
  expect(table(both, '--lenient').stderr).toContain('has payments, and yet reports a failure');
});

test("a payment's own payment-type is not hidden by its period's", () => {
  const typed = edit(
    xml,
    /<PaymentDetailsRecord>/g,
    '<PaymentDetailsRecord payment-type="continuous">',
  );
  const { rows } = table(edit(edit(typed, 'onetime', 'unknown'), 'onetime', 'continuous'));
  expect(rows.map((row) => row.paymentType)).toEqual([
    'continuous',
    'continuous',
    'onetime | continuous',
  ]);
});
