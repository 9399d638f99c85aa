// A serial worked out issue by issue, with none of the code under test, and ways to write it down.
import fc from 'fast-check';

export interface Issue {
  volume: number;
  /** Two for a combined number. */
  numbers: number[];
  year: number;
  /** MARC's codes: months from 1 to 12, seasons from 21 to 24. Two for a combined date. */
  periods: number[];
  day?: number;
  /** The day on which it is due, in milliseconds. */
  due: number;
}

type Cover = Omit<Issue, 'volume' | 'numbers'>;

interface Plan {
  /** The subfields $w, $x and $y. */
  codes: string;
  captions: string;
  /** The covers of the volume that is so many after the first. */
  covers: (index: number) => Cover[];
  /** The place, from 1, of an issue that has two numbers. */
  double?: number;
  isCountKnown: boolean;
}

export const DAY = 86_400_000;
const YEAR = 2024;
const pad = (value: number) => String(value).padStart(2, '0');
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

const byMonths = fc
  .record({
    step: fc.constantFrom(1, 1, 1, 2, 3, 4, 6),
    start: fc.constantFrom(1, 1, 1, 2, 3, 7, 9),
    volumesAYear: fc.constantFrom(1, 1, 1, 2),
    oddity: fc.constantFrom('none', 'omitted', 'combined', 'double'),
    at: fc.integer({ min: 1, max: 10 }),
    saysChange: fc.boolean(),
    listsMonths: fc.boolean(),
  })
  .map(({ step, start, volumesAYear, oddity: wish, at, saysChange, listsMonths }): Plan => {
    const length = step === 1 || step === 2 ? 12 / volumesAYear : 12;
    const monthAt = (offset: number) => ((start - 1 + offset) % 12) + 1;
    const oddity = step === 1 && length === 12 && monthAt(at) !== 12 ? wish : 'none';
    const isJoined = oddity === 'combined' || oddity === 'double';
    const offsets = upTo(length / step)
      .map((place) => place * step)
      .filter((offset) => offset !== (oddity === 'omitted' ? at : isJoined ? at + 1 : -1));
    const changes = upTo(12 / length).map((half) => pad(monthAt(half * length)));
    const months = upTo(12 / step).map((place) => monthAt(place * step));
    return {
      captions: '$i(year)$j(month)',
      codes: [
        `$w${'_mbqt_f'[step]}`,
        saysChange ? `$x${changes.join()}` : '',
        listsMonths && step > 1 ? `$ypm${months.map(pad).sort().join()}` : '',
        oddity === 'omitted' ? `$yom${pad(monthAt(at))}` : '',
        isJoined ? `$ycm${pad(monthAt(at))}/${pad(monthAt(at + 1))}` : '',
      ].join(''),
      covers: (index) =>
        offsets.map((offset) => {
          const date = new Date(Date.UTC(YEAR, start - 1 + index * length + offset));
          const month = date.getUTCMonth() + 1;
          const periods = isJoined && offset === at ? [month, month + 1] : [month];
          return { year: date.getUTCFullYear(), periods, due: date.getTime() };
        }),
      double: oddity === 'double' ? at + 1 : undefined,
      isCountKnown: true,
    };
  });

const bySeasons = fc
  .record({
    isWinterFirst: fc.boolean(),
    start: fc.integer({ min: 0, max: 3 }),
    saysChange: fc.boolean(),
    saysOrder: fc.boolean(),
  })
  .map(({ isWinterFirst, start, saysChange, saysOrder }): Plan => {
    const order = isWinterFirst ? [24, 21, 22, 23] : [21, 22, 23, 24];
    const firstMonths = isWinterFirst ? [0, 2, 5, 8] : [2, 5, 8, 11];
    // Only a list of the seasons can say that winter begins the year and not the volume.
    const isListed = saysOrder || (isWinterFirst && start > 0);
    return {
      captions: '$i(year)$j(season)',
      codes: `$wq${saysChange ? `$x${order[start]}` : ''}${isListed ? `$yps${order.join()}` : ''}`,
      covers: (index) =>
        upTo(4).map((place) => {
          const [year, at] = [YEAR + index + Number(start + place > 3), (start + place) % 4];
          return { year, periods: order.slice(at, at + 1), due: Date.UTC(year, firstMonths[at]) };
        }),
      isCountKnown: true,
    };
  });

const byWeeks = fc
  .record({
    days: fc.constantFrom(7, 14),
    first: fc.integer({ min: 1, max: 7 }),
    isByCalendar: fc.boolean(),
  })
  .map(({ days, first, isByCalendar }): Plan => {
    const all = upTo(170).map((place): Cover => {
      const date = new Date(Date.UTC(YEAR, 0, first + place * days));
      const [year, day] = [date.getUTCFullYear(), date.getUTCDate()];
      return { year, periods: [date.getUTCMonth() + 1], day, due: date.getTime() };
    });
    const count = 364 / days;
    return {
      captions: '$i(year)$j(month)$k(day)',
      codes: `$w${days === 7 ? 'w' : 'e'}${isByCalendar ? '$x01' : ''}`,
      covers: (index) =>
        isByCalendar
          ? all.filter(({ year }) => year === YEAR + index)
          : all.slice(index * count, (index + 1) * count),
      isCountKnown: !isByCalendar,
    };
  });

/** The volumes 40 to 42 of a serial, with its field 853. */
export const serials = fc
  .record({
    plan: fc.oneof({ arbitrary: byMonths, weight: 4 }, bySeasons, byWeeks),
    goesOn: fc.constantFrom(false, false, true),
  })
  .map(({ plan, goesOn }) => {
    const isContinuous = goesOn && !plan.double;
    const issues: Issue[] = [];
    let next = 481;
    for (const index of upTo(3)) {
      if (!isContinuous) next = 1;
      for (const [place, cover] of plan.covers(index).entries()) {
        const numbers = place + 1 === plan.double ? [next++, next++] : [next++];
        issues.push({ volume: 40 + index, numbers, ...cover });
      }
    }
    const count = plan.isCountKnown ? plan.covers(0).length + Number(Boolean(plan.double)) : 'var';
    const doubled = plan.double ? `$yce2${plan.double}/${plan.double + 1}` : '';
    const numbering = `$av.$bno.$u${count}$v${isContinuous ? 'c' : 'r'}`;
    return { field853: numbering + plan.captions + plan.codes + doubled, issues };
  });

const NAMES = 'Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.'.split(' ');
const SEASONS = ['Spring', 'Summer', 'Fall', 'Winter'];

function periodOf({ periods, day }: Issue) {
  const names = periods.map((code) => NAMES[code - 1] ?? SEASONS[code - 21]).join('/');
  return day ? `${names} ${day}` : names;
}

type Spelling = (volume: number, number: string, issue: Issue) => string;

export const SPELLINGS: Spelling[] = [
  (v, n) => `v.${v}:no.${n}`,
  (v, n) => `${v}(${n})`,
  (v, n) => `${v}:${n}`,
  (v, n) => `Volume:${v}, Number:${n}`,
  (v, n) => `Bd. ${v}, H. ${n}`,
  (v, n) => `vol. X${['L', 'LI', 'LII'][v - 40]}, issue ${n.padStart(2, '0')}`,
  (v, n, { year }) => `${v}.${year},${n}`,
  (v, n, { year }) => `${v}(${year}),${n}`,
  (v, n, { year }) => `V. ${v} NO. ${n} YR. ${year}`,
  (v, n, { year }) => `Jg. ${v} (${year}), Nr. ${n}`,
  (v, n, issue) => `v.${v}:no.${n}(${issue.year}:${periodOf(issue)})`,
  (v, n, issue) => `Vol. ${v}, No. ${n} (${periodOf(issue)} ${issue.year})`,
  (v, n, issue) => `${v}(${n}) (${periodOf(issue)} ${issue.year})`,
  (v, n, issue) => `v.${v} no.${n} (${issue.year}:${periodOf(issue)}) c.1`,
];

/** These name no volume, so beside another spelling they would be a part of the item before them. */
export const SHORT_SPELLINGS: Spelling[] = [
  (_v, _n, issue) => `${periodOf(issue)} ${issue.year}`,
  (_v, n, { year }) => `no.${n} (${year})`,
];

/** The field 863 of a run of issues. */
export function field863(first: Issue, last: Issue) {
  const subfield = (code: string, of: (issue: Issue) => unknown) =>
    of(first) ? `$${code}${[...new Set([of(first), of(last)])].join('-')}` : '';
  return [
    subfield('a', ({ volume }) => volume),
    subfield('b', ({ numbers }) => numbers.join('/')),
    subfield('i', ({ year }) => year),
    subfield('j', ({ periods }) => periods.map(pad).join('/')),
    subfield('k', ({ day }) => day && pad(day)),
  ].join('');
}
