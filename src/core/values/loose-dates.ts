/** A date's text with its parts in ISO notation; they have not been checked against a calendar. */
interface Spelling {
  readonly date: string;
  readonly time?: string;
  readonly zone: string;
}

const YEAR_FIRST = /^([0-9]{4})([-/.])([0-9]{1,2})\2([0-9]{1,2})/;
const COMPACT = /^([0-9]{4})([0-9]{2})([0-9]{2})/;
const YEAR_LAST = /^([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4})/;
const YEAR_MONTH = /^([0-9]{4})[-/.]([0-9]{1,2})$/;
const TIME_AND_ZONE =
  /^(?:[T ]?([0-9]{1,2}(?=:)|[0-9]{2}):?([0-9]{2})(?::?([0-9]{2})(?:[.,]([0-9]+))?)?)? ?(?:(Z|UTC|GMT)|([+-][0-9]{2}):?([0-9]{2})?)?$/i;

function isoDay(year = '', month = '', day = ''): string {
  return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
}

/** Whether day and month could change places. With full stops the day is first by custom. */
export function readsTwoWays(sent: string): boolean {
  const [, first, separator, second] = YEAR_LAST.exec(sent) ?? [];
  const [a, b] = [Number(first), Number(second)];
  return separator !== '.' && a !== b && a <= 12 && b <= 12;
}

function leadingDay(sent: string): readonly [date: string, length: number] | undefined {
  const yearFirst = YEAR_FIRST.exec(sent);
  if (yearFirst) return [isoDay(yearFirst[1], yearFirst[3], yearFirst[4]), yearFirst[0].length];
  const compact = COMPACT.exec(sent);
  if (compact) return [isoDay(compact[1], compact[2], compact[3]), compact[0].length];
  const yearLast = YEAR_LAST.exec(sent);
  if (!yearLast || readsTwoWays(sent)) return undefined;
  const [whole, first, separator, second, year] = yearLast;
  const isMonthFirst = separator !== '.' && Number(second) > 12;
  return [isMonthFirst ? isoDay(year, first, second) : isoDay(year, second, first), whole.length];
}

function spell(sent: string): Spelling | undefined {
  const [date, length] = leadingDay(sent) ?? [];
  const rest = date && TIME_AND_ZONE.exec(sent.slice(length));
  if (!rest) return undefined;
  const [, hour, minute, second, fraction, utc, zoneHour, zoneMinute = '00'] = rest;
  const zone = utc ? 'Z' : zoneHour ? `${zoneHour}:${zoneMinute}` : '';
  if (!hour) return { date, zone };
  const seconds = second ? `:${second}${fraction ? `.${fraction}` : ''}` : '';
  return { date, time: `${hour.padStart(2, '0')}:${minute}${seconds}`, zone };
}

/**
 * What a date in some other spelling can mean, in ISO notation, the most faithful first: as sent,
 * then filled up with zeros, then without what a coarser format has no room for.
 */
export function looseReadings(sent: string): string[] {
  if (/^[0-9]{4}(?:\.0)?$/.test(sent)) return [sent.slice(0, 4)];
  const [, year, month] = YEAR_MONTH.exec(sent) ?? [];
  if (year && month) return [`${year}-${month.padStart(2, '0')}`];

  const spelling = spell(sent);
  if (!spelling) return [];
  const { date, time, zone } = spelling;
  if (!time) return [date + zone, `${date}T00:00${zone}`, `${date}T00:00:00${zone}`];
  const [, second = '00'] = /^.{5}:(..)/.exec(time) ?? [];
  if (Number(second) > 59) return [];
  const minutes = time.slice(0, 5);
  const readings = [time, `${minutes}:${second}`, minutes].map((t) => `${date}T${t}${zone}`);
  // Programs write a bare date as midnight. Any other time says something that a date cannot.
  return /^[0:.]+$/.test(time) ? [...readings, date + zone, date] : readings;
}
