import { withAndWithoutAccents } from '../captions.js';
import { type CoverDate, SEASONS } from '../span.js';

/** The part of a year that a word names. */
export type Period = Pick<CoverDate, 'month' | 'season' | 'quarter'>;

const MONTH_NAMES: readonly string[] = [
  'january januar januari jänner janvier enero gennaio janeiro январь января',
  'february februar februari février febrero febbraio fevereiro февраль февраля',
  'march märz maerz mrz mars marts maart mrt marzo março март марта',
  'april avril abril aprile апрель апреля',
  'may mai maj mei mayo maggio maio май мая',
  'june juni juin junio giugno junho июнь июня',
  'july juli juillet julio luglio julho июль июля',
  'august augusti augustus août agosto август августа',
  'september septembre septiembre setiembre settembre setembro сентябрь сентября',
  'october oktober octobre octubre ottobre outubro октябрь октября',
  'november novembre noviembre novembro ноябрь ноября',
  'december dezember desember décembre diciembre dicembre dezembro декабрь декабря',
];

const SEASON_NAMES: readonly string[] = [
  'spring spr frühling frühjahr printemps primavera forår vår våren voorjaar lente весна',
  'summer sum summ sommer été verano estate verão sommar zomer лето',
  'autumn aut fall fal herbst automne otoño autunno outono efterår høst höst najaar herfst осень',
  'winter win wint hiver invierno inverno vinter зима',
];

const SHORTEST_ABBREVIATION = 3;

function spellings(names: string): string[] {
  return names.split(' ').flatMap(withAndWithoutAccents);
}

function buildPeriods(): Map<string, Period | undefined> {
  const periods = new Map<string, Period | undefined>();
  for (const [index, names] of MONTH_NAMES.entries()) {
    const period = { month: index + 1 };
    for (const name of spellings(names)) {
      for (let length = SHORTEST_ABBREVIATION; length <= name.length; length++) {
        // `jui` begins both `juin` and `juillet`, and so names neither.
        const start = name.slice(0, length);
        periods.set(
          start,
          periods.has(start) && periods.get(start) !== period ? undefined : period,
        );
      }
    }
  }
  for (const [index, season] of SEASONS.entries()) {
    for (const name of spellings(SEASON_NAMES[index] ?? '')) periods.set(name, { season });
  }
  return periods;
}

let periods: Map<string, Period | undefined> | undefined;

/** The month or season of a word in lower case. A month may be cut to three letters or more. */
export function findPeriod(word: string): Period | undefined {
  periods ??= buildPeriods();
  return periods.get(word);
}
