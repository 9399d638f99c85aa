import { expect, test } from 'vitest';
import { formatStatement, nextIssue, readMarcPattern } from '../../../src/index.js';

const MONTHS = '$i(year)$j(month)';
const DAYS = `${MONTHS}$k(day)`;
const SEASONS = '$i(year)$j(season)';
const volumes = (count: number | string, continuity = 'r') => `$av.$bno.$u${count}$v${continuity}`;

// Each row has issues in a row. 1 January 2026 is a Thursday.
// biome-ignore format: a table
test.each([
  [`${volumes(10)}${MONTHS}$wm$x09$yom07,08`, 'v.3:no.9(2026:May) v.3:no.10(2026:June) v.4:no.1(2026:Sept.)'],
  [`${volumes(12)}${MONTHS}$wm$ycm07/08$yce27/8`, 'v.3:no.6(2026:June) v.3:no.7/8(2026:July/Aug.) v.3:no.9(2026:Sept.)'],
  [`${volumes(12)}${MONTHS}$wm$yom07$yoe27`, 'v.3:no.6(2026:June) v.3:no.8(2026:Aug.)'],
  [`${volumes(6, 'c')}${MONTHS}$wm$x01,07`, 'v.3:no.100(2026:June) v.4:no.101(2026:July)'],
  [`${volumes(6)}${MONTHS}$wb`, 'v.3:no.6(2026:Nov./Dec.) v.4:no.1(2027:Jan./Feb.)'],
  [`${volumes(3)}${MONTHS}$w3$ypm02,05,11`, 'v.3:no.2(2026:May) v.3:no.3(2026:Nov.) v.4:no.1(2027:Feb.)'],
  [`${volumes(3)}${MONTHS}$wt`, 'v.3:no.3(2026:Sept.) v.4:no.1(2027:Jan.)'],
  [`${volumes(2)}${SEASONS}$wf`, 'v.3:no.1(2026:spring) v.3:no.2(2026:autumn) v.4:no.1(2027:spring)'],
  [`${volumes(4)}${SEASONS}$wq$x21`, 'v.3:no.3(2026:autumn) v.3:no.4(2026:winter) v.4:no.1(2027:spring)'],
  [`${volumes(4)}${SEASONS}$wq$yps24,21,22,23`, 'v.3:no.4(2026:autumn) v.4:no.1(2027:winter) v.4:no.2(2027:spring)'],
  [`${volumes('var')}${DAYS}$ww$x01`, 'v.3:no.52(2026:Dec.24) v.3:no.53(2026:Dec.31) v.4:no.1(2027:Jan.7)'],
  [`${volumes(26)}${DAYS}$we`, 'v.3:no.26(2026:Dec.24) v.4:no.1(2027:Jan.7)'],
  [`${volumes(24)}${DAYS}$ws$ypd05,20`, 'v.3:no.2(2026:Jan.20) v.3:no.3(2026:Feb.5)'],
  [`${volumes(36)}${DAYS}$wj$ypd01,11,21`, 'v.3:no.36(2026:Dec.21) v.4:no.1(2027:Jan.1)'],
  [`${volumes(12)}${DAYS}$wm$ypw99fr`, 'v.3:no.1(2026:Jan.30) v.3:no.2(2026:Feb.27)'],
  [`$ano.${DAYS}$wi$ypdmo,we,fr$yod0107`, 'no.1(2026:Jan.2) no.2(2026:Jan.5) no.3(2026:Jan.9)'],
  [`$ano.${DAYS}$wc$ypw00tu,00sa`, 'no.1(2026:Jan.3) no.2(2026:Jan.6)'],
  ['$a(year)$b(month)$c(day)$wd$yodsa,su', '2026:Jan.1 2026:Jan.2 2026:Jan.5'],
  ['$a(year)$bno.$u4$vr$wq', '2026:no.4 2027:no.1'],
  ['$a(year)$bno.$u2$vr$wf', '2025/26:no.2 2026/27:no.1'],
  ['$av.$i(year)$wa$ypyyyy1/yyy2', 'v.1(2025/2026) v.2(2026/2027)'],
  ['$av.$i(year)$wg', 'v.1(2026) v.2(2028)'],
  ['$av.$i(year)$wh', 'v.1(2026) v.2(2029)'],
  [`${volumes(4)}$cpt.$u2$vr`, 'v.3:no.4:pt.1 v.3:no.4:pt.2 v.4:no.1:pt.1'],
  [`${volumes(4)}$gno.`, 'v.3:no.4=no.12 v.4:no.1=no.13'],
  [`${volumes(3)}$ype22,4,6`, 'v.3:no.4 v.3:no.6 v.4:no.2'],
])('%s gives %s', (field, row) => {
  const issues = row.split(' ');
  const pattern = readMarcPattern(field);
  const next = issues.slice(0, -1).map((issue) => formatStatement(nextIssue(issue, pattern)));
  expect(next).toEqual(issues.slice(1));
});

test.each(['s', 'c', 'k', 'x', '8'])('the frequency %s alone gives no date', (code) => {
  const pattern = readMarcPattern(`$ano.${DAYS}$w${code}`);
  expect(formatStatement(nextIssue('no.4(2026:Mar.2)', pattern))).toBe('no.5');
});

test('a pattern can be written by hand, and a statement is followed from its end', () => {
  const pattern = { issuesPerVolume: 4, frequency: 'quarterly' } as const;
  const next = nextIssue('v.1:no.1-4(2026:Jan.-Oct.)', pattern);
  expect(formatStatement(next)).toBe('v.2:no.1(2027:Jan.)');
});

// biome-ignore format: a table
test.each([
  [`${volumes('var')}$wx`, 'v.3:no.4', 'where a volume ends'],
  [`${volumes(12, 'c')}${MONTHS}$wm`, 'v.3:no.100(2026:Nov.)', 'where a volume ends'],
  [`${volumes(12)}${MONTHS}$wm$x01`, 'v.3:no.11(2026:Dec.)', 'disagree'],
  [`${volumes(4)}${SEASONS}$wq`, 'v.3:no.1(2026:winter)', 'give winterBeginsYear'],
  [volumes(4), 'v.3:no.5', 'has no issue "5"'],
  [volumes(4), 'no.3', 'the levels of the pattern'],
  [volumes(4), 'v.3-', 'has no end'],
])('with %s, the issue after %s would be a guess', (field, issue, cause) => {
  expect(() => nextIssue(issue, readMarcPattern(field))).toThrow(cause);
});
