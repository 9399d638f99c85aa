import { captionOf, kindOf } from '../../core/enumeration/captions.js';
import { keyOf, singlesOf } from '../../core/enumeration/numbers.js';
import type { Chronology, Designation, Level } from '../../core/enumeration/span.js';
import { refusal } from '../../core/error.js';
import type { CodeListOptions } from '../codes/labels.js';
import { fromRelease } from '../statements/from-release.js';
import type { Release } from '../types.js';

const MARKS: Readonly<Record<string, string>> = {
  series: 'ser',
  supplement: 'suppl',
  index: 'index',
  part: 'pt',
};

/** The same for `Vol. IV`, `Bd. 04` and `4`. */
function levelKey(level: Level): string {
  const mark = MARKS[kindOf(level) ?? ''] ?? '';
  if (level.number !== undefined) return mark + singlesOf(level.number).map(keyOf).join('+');
  if (mark === 'ser') return captionOf(level)?.full === 'Old Series' ? 'os' : 'ns';
  return mark || level.name.toLowerCase().replace(/[^\p{L}0-9]/gu, '');
}

function dateKey({ year, month, day, season, quarter }: Chronology): string {
  const digits = [month, day].map((part) => (part ? String(part).padStart(2, '0') : ''));
  return `${year}${digits.join('')}${season ?? ''}${quarter ? `q${quarter}` : ''}`;
}

/** The date counts only where the numbers may come again without it, as `no.3` does each year. */
function keyOfEnd({ levels, chronology }: Designation): string {
  const numbered = levels.filter(
    (level) => level.number !== undefined && kindOf(level) !== 'series',
  );
  const mayRecur = numbered.length === 1 && kindOf(numbered[0]) !== 'volume';
  const date =
    chronology && (numbered.length === 0 ? dateKey(chronology) : mayRecur && chronology.year);
  const isLoneIssue = numbered.length === 1 && kindOf(numbered[0]) === 'number';
  return [
    ...(date ? [date] : []),
    ...levels.map((level) => (isLoneIssue && level.number ? 'no' : '') + levelKey(level)),
  ].join('-');
}

/**
 * A `transactionId` that names the release, as `CL-731-41-3` does `v.41:no.3`, and so stays with it
 * from run to run (section 4). Give each subscription its own prefix.
 */
export function stableTransactionIds(
  prefix: string,
  options?: CodeListOptions,
): (release: Release) => string {
  if (typeof prefix !== 'string' || prefix.trim() === '') {
    throw refusal(
      'missing',
      'Transaction ids need a prefix, such as the number of the subscription.',
    );
  }
  return (release) => {
    const { from, to } = fromRelease(release, options);
    return `${prefix}-${keyOfEnd(from)}${to ? `-to-${keyOfEnd(to)}` : ''}`;
  };
}
