import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BibwireError,
  findGaps,
  formatStatement,
  type GapOptions,
  nextIssue,
  parseStatement,
  readMarcHolding,
  readMarcPattern,
  type Span,
} from '../../../src/index.js';
import { SEED } from '../../support/fuzz.js';
import { DAY, field863, type Issue, SHORT_SPELLINGS, SPELLINGS, serials } from './serial-model.js';

const numRuns = Number(process.env.BIBWIRE_RUNS ?? 400);
const SEASON_CODES = { spring: 21, summer: 22, autumn: 23, winter: 24 };

const VOLUMES: Record<string, number> = { 40: 40, 41: 41, 42: 42, XL: 40, XLI: 41, XLII: 42 };

const nameOf = ({ volume, numbers }: Issue) => `${volume}:${numbers.join('/')}`;

/** The span names the issue, and what it has of a date is the issue's. */
function expectIssues(spans: Span[], issues: Issue[]) {
  const names = spans.map(({ from }) =>
    from.levels.map(({ number = '' }) => VOLUMES[number] ?? number).join(':'),
  );
  expect(names).toEqual(issues.map(nameOf));
  for (const [at, { year, periods, day }] of issues.entries()) {
    const date = spans[at]?.from.chronology;
    const period = date?.season ? SEASON_CODES[date.season] : date?.month;
    expect([date?.year ?? year, period ?? periods[0], date?.day ?? day]).toEqual([
      year,
      periods[0],
      day,
    ]);
  }
}

/** The runs of issues that came in a row, or else each on its own. */
function runsOf(issues: Issue[], came: Set<Issue>, isJoined: boolean) {
  const runs: [Issue, Issue][] = [];
  for (const [at, issue] of issues.entries()) {
    const run = runs.at(-1);
    if (!came.has(issue)) continue;
    if (run && isJoined && run[1] === issues[at - 1]) run[1] = issue;
    else runs.push([issue, issue]);
  }
  return runs;
}

const cases = fc.record({
  serial: serials,
  lost: fc.array(fc.nat(), { maxLength: 8 }),
  /** How far into the three volumes the check-in begins and ends, and today is. */
  shares: fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: 0, max: 100 }))),
  isJoined: fc.boolean(),
  spellings: fc.oneof(
    {
      arbitrary: fc.array(fc.constantFrom(...SPELLINGS), { minLength: 1, maxLength: 2 }),
      weight: 6,
    },
    fc.tuple(fc.constantFrom(...SHORT_SPELLINGS)),
  ),
  mark: fc.constantFrom('; ', ', '),
  isMarc: fc.boolean(),
  /** The pattern is only the numbers that each volume has. */
  isPlain: fc.constantFrom(false, false, true),
  wish: fc.constantFrom('volume', 'volumes', 'run', 'late', 'open'),
  graceDays: fc.constantFrom(0, 30),
});

test('findGaps gives exactly the issues that were removed, or refuses', () => {
  const answered = { marc: [] as boolean[], text: [] as boolean[] };
  const check = fc.property(cases, (drawn) => {
    const { serial, lost, isJoined, spellings, mark, isMarc, wish, graceDays } = drawn;
    const { field853, issues } = serial;
    const [begin = 0, end = 0, now = 0] = drawn.shares.map((share) =>
      Math.floor((share * (issues.length - 1)) / 100),
    );
    const removed = new Set(lost.map((at) => issues[at % issues.length]));
    const checkedIn = issues.slice(Math.min(begin, end), Math.max(begin, end) + 1);
    const came = new Set(checkedIn.filter((issue) => !removed.has(issue)));
    const runs = runsOf(issues, came, isJoined);
    const text = runs.map((run, at) =>
      [...new Set(run)]
        .map((issue) =>
          spellings[at % spellings.length]?.(issue.volume, issue.numbers.join('/'), issue),
        )
        .join(' - '),
    );

    const today = (issues[now]?.due ?? 0) - DAY;
    const due = { dueBy: new Date(today), graceDays };
    const isLate = (issue: Issue) => issue.due + graceDays * DAY <= today;
    const inner = issues.slice(1, -1);
    const [expected, wanted, options] = {
      volume: ['v.41', issues.filter(({ volume }) => volume === 41), {}],
      volumes: ['v.40-42', issues, {}],
      run: [[inner[0], inner.at(-1)].map((one) => one && nameOf(one)).join('-'), inner, {}],
      late: ['v.41', issues.filter((one) => one.volume === 41 && isLate(one)), due],
      open: ['v.40-', issues.filter(isLate), due],
    }[wish] as [string, Issue[], GapOptions];

    let gaps: Span[] | undefined;
    try {
      const received = isMarc
        ? runs.map((run) => readMarcHolding(field853, field863(...run)))
        : text.join(mark);
      const issuesPerVolume = (volume: string) =>
        issues.flatMap((one) => (one.volume === VOLUMES[volume] ? one.numbers.join('/') : []));
      const pattern = drawn.isPlain ? { issuesPerVolume } : readMarcPattern(field853);
      gaps = findGaps(expected, received, { ...pattern, ...options });
    } catch (error) {
      if (!(error instanceof BibwireError)) throw error;
    }
    if (came.size > 0 && !drawn.isPlain)
      answered[isMarc ? 'marc' : 'text'].push(gaps !== undefined);
    if (!gaps) return;
    expectIssues(
      gaps,
      wanted.filter((issue) => !came.has(issue)),
    );
    if (gaps[0]) expect(parseStatement(formatStatement(gaps))).toMatchObject({ value: gaps });
  });
  fc.assert(check, { seed: SEED, numRuns });
  // Refusing everything would pass too.
  const shareOf = (list: boolean[]) => list.filter(Boolean).length / list.length;
  expect(shareOf(answered.marc)).toBeGreaterThan(0.8);
  expect(shareOf(answered.text)).toBeGreaterThan(0.3);
});

test('nextIssue gives the issue that follows, or refuses', () => {
  let refusals = 0;
  const check = fc.property(serials, fc.nat(), ({ field853, issues }, place) => {
    const at = place % (issues.length - 1);
    const [issue, next] = issues.slice(at, at + 2) as [Issue, Issue];
    const span = readMarcHolding(field853, field863(issue, issue));
    try {
      const found = nextIssue(span, readMarcPattern(field853));
      expect(found).toEqual(readMarcHolding(field853, field863(next, next)));
    } catch (error) {
      if (!(error instanceof BibwireError)) throw error;
      refusals++;
    }
  });
  fc.assert(check, { seed: SEED, numRuns });
  expect(refusals).toBeLessThan(numRuns / 4);
});
