import type { Instant, Scalar } from '../../core/model/index.js';
import { CALENDAR_DAY, compactDate, HOUR_AND_MINUTE, instant } from '../../core/values/index.js';

const SECOND = '[0-5][0-9]';
const ZONE = '(Z|[+\\-]((0[0-9]|1[0-3])[0-5][0-9]|1400))';

/** A day of the Gregorian calendar, whatever the calendar of the cover (8.2). */
export const exactDay: Scalar<string> = compactDate(
  { name: 'day', expected: 'a date such as 20260312', examples: ['2026-03-12', '2024-02-29'] },
  CALENDAR_DAY,
);

export const referenceDateTime: Scalar<string> = compactDate(
  {
    name: 'referenceDateTime',
    expected: 'a date and time without a zone, such as 20260312T093000',
    examples: ['2026-03-12T09:30:00', '2024-02-29T23:59:59'],
  },
  `${CALENDAR_DAY}T${HOUR_AND_MINUTE}${SECOND}`,
);

/** Inferred: the draft says only that the time is optional. */
export const sentDateTime: Scalar<Instant> = instant(
  compactDate(
    {
      name: 'sentDateTime',
      expected: 'a date such as 20260312, 20260312T0930 or 20260312T093000+0100',
      examples: [
        '2026-03-12',
        '2026-03-12T09:30',
        '2026-03-12T09:30:05Z',
        '2024-02-29T23:59-03:30',
      ],
    },
    `${CALENDAR_DAY}(T${HOUR_AND_MINUTE}(${SECOND})?)?${ZONE}?`,
  ),
);
