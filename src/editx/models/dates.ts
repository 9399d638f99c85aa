import type { Instant, Scalar } from '../../core/model/index.js';
import {
  compactDate,
  HOUR_AND_MINUTE,
  instant,
  MONTH_AND_DAY,
  patterned,
} from '../../core/values/index.js';

/** The schema's leap years. It overlooks 2400 and 2800. */
const LEAP_YEAR = '(2000|2[0-9](0[48]|[2468][048]|[13579][26]))';
const DAY = `(2[0-9]{3}${MONTH_AND_DAY}|${LEAP_YEAR}0229)`;
const ZONE = '(Z|[+\\-](0[0-9]|1[0-2])(00|15|30|45))';

export const editxDate: Scalar<string> = compactDate(
  {
    name: 'editx-date',
    expected: 'a date from 2000 to 2999, such as 20260309',
    examples: ['2026-03-09', '2000-02-29', '2999-12-31'],
  },
  DAY,
);

/** EDItX has no seconds. */
export const dateOrDateTime: Scalar<Instant> = instant(
  compactDate(
    {
      name: 'editx-date-or-date-time',
      expected: 'a date from 2000 to 2999, such as 20260309, 20260309T1430 or 20260309T1430+0100',
      examples: ['2026-03-09', '2026-03-09T14:30', '2024-02-29T00:00Z', '2026-03-09T23:59-03:30'],
    },
    `${DAY}(T${HOUR_AND_MINUTE}${ZONE}?)?`,
  ),
);

export const yearOfPublication: Scalar<string> = patterned({
  name: 'editx-year-of-publication',
  pattern: '(19|2[0-9])[0-9]{2}',
  expected: 'a year from 1900 to 2999',
  examples: ['2025', '1900'],
});
