import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editx, libraryShipNotice, resolveCopyNumbers } from '../../../src/editx/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { element, sample, sampleNotice } from '../samples.js';

const step = (code: string, number?: string) =>
  `<ProcessingInstructionCode>${code}</ProcessingInstructionCode>${number === undefined ? '' : `<AppliedCopyNumber>${number}</AppliedCopyNumber>`}`;
const single = (number: string) => step('AppliedCopyNumber', number);
const from = (number: string) => step('AppliedCopyNumberFrom', number);
const to = (number: string) => step('AppliedCopyNumberTo', number);
const none = step('NoAppliedCopyNumber');

/** The permanent numbers that instructions give to so many copies. */
function permanent(copies: number, instructions: string) {
  const numbers = Array.from(
    { length: copies },
    (_, index) => `<CopyNumber>T${index}</CopyNumber>`,
  );
  const xml = edit(
    sample('cicero-ship-notice'),
    /<CopyNumber>.*<\/AppliedCopyNumber>/s,
    numbers.join('') + instructions,
  );
  return resolveCopyNumbers(libraryShipNotice.decode(xml).value).map((copy) => copy.permanent);
}

test('each copy comes with its line and both its numbers', () => {
  expect(resolveCopyNumbers(sampleNotice())).toStrictEqual([
    { lineReference: 'CICERO71', temporary: 'T0001', permanent: '0700009' },
    { lineReference: 'CICERO71', temporary: 'T0002', permanent: '0700010' },
  ]);
});

test.each([
  ['single numbers', single('007') + single('X'), ['007', 'X']],
  ['leading zeros', from('0099') + to('0101'), ['0099', '0100', '0101']],
  ['a range that grows a digit', from('99') + to('100'), ['99', '100']],
  ['a range of one', from('5') + to('5'), ['5']],
  ['a prefix', from('B7-08') + to('B7-10'), ['B7-08', 'B7-09', 'B7-10']],
  [
    'numbers past 2^53',
    from('90071992547409929') + to('90071992547409930'),
    ['90071992547409929', '90071992547409930'],
  ],
  [
    'a mix, in order',
    single('9') + from('1') + to('2') + from('6') + to('7'),
    ['9', '1', '2', '6', '7'],
  ],
  ['other instructions between', from('1') + step('Jacket') + to('2'), ['1', '2']],
  ['NoAppliedCopyNumber', none, [undefined, undefined]],
  ['no instruction', '', [undefined]],
])('resolves %s', (_name, instructions, expected) => {
  expect(permanent(expected.length, instructions)).toEqual(expected);
});

test.each([
  ['unpaired: no AppliedCopyNumberTo', from('1')],
  ['unpaired: no AppliedCopyNumberFrom', to('2')],
  ['unpaired: no AppliedCopyNumberTo', from('1') + from('3') + to('4')],
  ['unpaired: no AppliedCopyNumberFrom', from('1') + to('2') + to('3')],
  ['reversed', from('0010') + to('0009')],
  ['too large: it has 999999999999 numbers', from('1') + to('999999999999')],
  ['miscounted: there are 3 permanent numbers for 2 temporary numbers', from('1') + to('3')],
  ['miscounted: there is 1 permanent number for 2', single('1')],
  ['cannot be counted', from('A1') + to('B2')],
  ['cannot be counted', from('1X') + to('2X')],
  ['cannot be counted', from('1') + to('9'.repeat(100_000))],
  ['more than 64 characters', from(`${'B'.repeat(64)}1`) + to(`${'B'.repeat(64)}2`)],
  ['leading zeros', from('009') + to('10')],
  ['applied to two copies', single('1') + single('1')],
  ['must be followed by', step('AppliedCopyNumber') + single('1')],
  ['must be followed by', from('') + to('2')],
  ['stands beside', none + from('1') + to('2')],
  ['applies no number', step('Jacket', '1')],
])('says "%s", case %#', (words, instructions) => {
  expect(thrownIssues(() => permanent(2, instructions))).toMatchObject([
    { rule: 'cicero-ship-notice/applied-copy-numbers', message: expect.stringContaining(words) },
  ]);
});

test('a range gives what its numbers give one by one', () => {
  const ranges = fc.tuple(
    fc.constantFrom('', 'B', '57-'),
    fc.nat(1100),
    fc.integer({ min: 1, max: 30 }),
    fc.nat(8),
  );
  fc.assert(
    fc.property(ranges, ([prefix, start, length, width]) => {
      const name = (offset: number) => prefix + String(start + offset).padStart(width, '0');
      expect(permanent(length, from(name(0)) + to(name(length - 1)))).toEqual(
        Array.from({ length }, (_, offset) => name(offset)),
      );
    }),
    { seed: 4 },
  );
});

describe('what comes twice in a message', () => {
  /** The issues of a sample whose line is there again, with some texts changed. */
  function twice(profile: string, changes: Record<string, string>) {
    const xml = sample(profile);
    const line = Object.entries({ '<LineNumber>1': '<LineNumber>2', ...changes }).reduce(
      (text, [from, to]) => text.replaceAll(from, to),
      element('ItemDetail').exec(xml)?.[0] ?? '',
    );
    const doubled = edit(xml, '</ItemDetail>', `$&${line}`);
    return summarize(editx.safeDecode(doubled, { profile, rules: false }).issues);
  }
  const [reference, temporary, permanent] = [
    { CICERO71: 'CICERO72' },
    { T000: 'U000' },
    { '>07': '>08' },
  ];

  test.each([
    ['cicero-order', { ...reference, ...temporary }, []],
    ['cicero-order', reference, ['error cicero-order/copy-numbers']],
    ['cicero-order', temporary, ['error cicero-order/line-reference']],
    ['cicero-ship-notice', { ...reference, ...temporary, ...permanent }, []],
    [
      'cicero-ship-notice',
      { ...reference, ...permanent },
      ['error cicero-ship-notice/copy-numbers'],
    ],
    [
      'cicero-ship-notice',
      { ...temporary, ...permanent },
      ['warning cicero-ship-notice/line-reference'],
    ],
    [
      'cicero-ship-notice',
      { ...reference, ...temporary, '0700010': '0700011', '0700009': '0700010' },
      ['error cicero-ship-notice/applied-copy-numbers'],
    ],
  ])('is found by %s in a line that differs in %j', (profile, changes, expected) => {
    expect(twice(profile, changes)).toEqual(expected);
  });

  test.each([
    ['permanent number "900"', 'T2', 'T3'],
    ['temporary number "T1"', /T2(?<between>.*)900/, 'T1$<between>901'],
  ])('is refused by resolveCopyNumbers: the %s', (words, from, to) => {
    const xml = edit(fixtureText('editx/invalid/same-barcode.xml'), from, to);
    expect(() => resolveCopyNumbers(libraryShipNotice.decode(xml).value)).toThrow(words);
  });
});
