import { expect, test, vi } from 'vitest';
import { checkDraftKeys } from '../../src/core/draft-keys.js';
import { nearestName } from '../../src/core/near-names.js';
import { thrownIssues } from '../support/outcomes.js';

const NAMES = ['lines', 'isbn', 'date', 'title', 'permanentNumbers', 'DesiredDateDue'];

test.each([
  ['line', 'lines'],
  ['ISBN', 'isbn'],
  ['ibsn', 'isbn'],
  ['titel', 'title'],
  ['permanent_number', 'permanentNumbers'],
  ['DesiredDatDeu', 'DesiredDateDue'],
  ['DesiredDueDte', 'DesiredDateDue'],
  ['DesiredDateSent', undefined],
  ['issn', undefined],
  ['data', undefined],
  ['temporaryNumbers', undefined],
])('%s is nearest to %s', (given, meant) => {
  expect(nearestName(given, NAMES)).toBe(meant);
});

test('a near miss is refused, and names the right key', () => {
  const draft: { lines?: number } = JSON.parse('{ "line": 1 }');
  expect(thrownIssues(() => checkDraftKeys(draft, { lines: true }, {}, ['order']))).toMatchObject([
    { path: ['order', 'line'], message: expect.stringContaining('write lines') },
  ]);
});

test('any other key, and a near miss beside the right key, is a warning', () => {
  const onWarning = vi.fn();
  const wider = { lines: 1, line: 2, rowId: 7, unset: undefined };
  checkDraftKeys<{ lines: number }>(wider, { lines: true }, { onWarning });
  expect(onWarning.mock.calls.map(([{ path }]) => path)).toEqual([['line'], ['rowId']]);
});
