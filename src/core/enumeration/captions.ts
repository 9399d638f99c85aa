import type { Level } from './span.js';

export type CaptionKind = 'series' | 'volume' | 'number' | 'part' | 'page' | 'supplement' | 'index';

/** A word that names a level, with all its spellings taken as one. */
export interface Caption {
  readonly kind: CaptionKind;
  readonly full: string;
  /** The form that statements are written with. */
  readonly short: string;
  /** It is a level on its own, and takes no number. */
  readonly isName: boolean;
}

/** Each row has the full word, the short form and then other spellings. */
type Rows = readonly (readonly [kind: CaptionKind, rows: readonly string[]])[];

// biome-ignore format: one line a family of languages
const NUMBERED: Rows = [
  ['series', [
    'Series|ser.|série|serie|sér|seria|serija|sarja', 'Folge|F.', 'Reihe|Reihe', 'Época|época|ép',
    'Række|række|rekke', 'Reeks|reeks', 'Följd|följd', 'Серия|сер.',
  ]],
  ['volume', [
    'Volume|v.|vol|vols|volumes|vv|volumen|volum|volym', 'Year|yr.|years',
    'Band|Bd.|Bde|Bände|bind', 'Jahrgang|Jahrg.|Jg|Jhg|Jgg|Jahr', 'Jaargang|jaarg.|jrg',
    'Årgang|årg.|aarg|aargang|årgång|år|árg', 'Vuosikerta|vsk.',
    'Tome|t.|tom|tomes|tomus|tomul', 'Tomo|tomo|tomos', 'Année|année|an|ann', 'Anno|anno|annata|annus|anul',
    'Año|año|ano|any', 'Ročník|roč.|rocznik|rok', 'Svazek|sv.|svezak', 'Évfolyam|évf.', 'Kötet|köt.',
    'Cilt|cilt', 'Том|т.', 'Год|год', '卷|卷|巻|권',
  ]],
  ['number', [
    'Number|no.|nos|n|num|numb|numbers|#|n o|núm|número|numéro|números|numéros|nro',
    'Issue|issue|iss|issues', 'Nummer|Nr.|nrs|numer|numr', 'Heft|Heft|H|Hft|Hefte|hæfte|häfte|hf',
    'Aflevering|afl.', 'Cahier|cahier|cah', 'Číslo|č.|čís', 'Zeszyt|z.|zesz', 'Szám|sz.', 'Broj|br.',
    'Sayı|sayı|sayi', 'Выпуск|вып.', 'Номер|ном.', '期|期', '号|号|號|호',
  ]],
  ['part', [
    'Part|pt.|pts|parts|parte|partie|ptie|pars', 'Fascicle|fasc.|fascicule|fascicolo|fascículo|fasciculus',
    'Section|sect.|sec|sección|sezione|sez', 'Book|bk.', 'Teil|Teil|Tl|Theil|Th', 'Abteilung|Abt.|Abth|Abtheilung',
    'Lieferung|Lfg.|Lief', 'Halbband|Halbbd.|Hbd', 'Teilband|Teilbd.', 'Stück|Stück', 'Livraison|livr.',
    'Deel|deel|dl|del', 'Część|cz.', 'Часть|ч.', 'Книга|кн.', '冊|冊|册',
  ]],
  ['page', ['Page|p.|pp|pg|pages', 'Seite|Seite|Seiten']],
  ['supplement', [
    'Supplement|suppl.|supp|sup|supplements|suppls|supplément|supplemento|supplementum|suplemento|supl',
    'Beiheft|Beih.', 'Beilage|Beil.', 'Ergänzungsband|Erg.-Bd.|Ergänzungsheft', 'Sonderheft|Sonderh.|Sondernummer',
    'Tillæg|tillæg|tillegg|bilag|bilaga', 'Bijlage|bijl.', 'Appendix|app.', 'Приложение|прил.',
    'Special issue|special issue|spec issue|special no|special number|spec no|numéro spécial|no spécial|número especial|numero speciale|særnummer',
    'Hors-série|hors-série',
  ]],
];

// biome-ignore format: one line a family of languages
const NAMES: Rows = [
  ['series', [
    'New Series|new ser.|n s|ns|n ser|nouvelle série|nouv sér|nouv série|nuova serie|nuova ser|nova série|nueva serie|nueva ser|nueva época',
    'Neue Folge|N.F.|nf|neue Serie|neue Reihe|ny följd|ny serie|ny ser|ny række|ny rekke|nieuwe reeks|nieuwe serie|новая серия|нов сер',
    'Old Series|old ser.|o s|original series|orig ser',
  ]],
  ['index', [
    'Index|index|indexes|indices|índice|indici|indeks|cum index|cumulative index|general index',
    'Register|Register|Reg|Registerband|Gesamtregister|Generalregister', 'Указатель|указ.',
  ]],
];

/** A word as it is looked up: in lower case, with a space for the punctuation inside it. */
function spelling(text: string): string {
  return text
    .toLowerCase()
    .split(/[\s.-]/)
    .filter(Boolean)
    .join(' ');
}

/** A word, and the same as typed without accents. `č` alone is left, since `c.` is a copy. */
export function withAndWithoutAccents(word: string): string[] {
  return word.length > 1 ? [word.normalize('NFD').replace(/\p{M}/gu, ''), word] : [word];
}

function entriesOf(table: Rows, isName: boolean): [string, Caption][] {
  return table.flatMap(([kind, rows]) =>
    rows.flatMap((row) => {
      const words = row.split('|');
      const [full = '', short = full] = words;
      const caption = { kind, full, short, isName };
      const spellings = words.map(spelling).flatMap(withAndWithoutAccents);
      return spellings.map((word): [string, Caption] => [word, caption]);
    }),
  );
}

let captions: Map<string, Caption> | undefined;

export function findCaption(text: string): Caption | undefined {
  captions ??= new Map([...entriesOf(NUMBERED, false), ...entriesOf(NAMES, true)]);
  // The same few captions are looked up for every issue, so the usual ones are not taken apart.
  const word = (text.endsWith('.') ? text.slice(0, -1) : text).toLowerCase();
  return captions.get(word) ?? captions.get(spelling(text));
}

// biome-ignore format: a list
const YEAR_WORDS: readonly string[] = [
  'Year', 'Jahrgang', 'Jaargang', 'Årgang', 'Vuosikerta', 'Année', 'Anno', 'Año', 'Ročník', 'Évfolyam', 'Год',
];

/** Whether a caption means "year", so that `2026` after it is a date and not a count. */
export function namesYear(text: string): boolean {
  return YEAR_WORDS.includes(findCaption(text)?.full ?? '');
}

export function captionOf(level: Level | undefined): Caption | undefined {
  const text = level?.unit ?? level?.name;
  return text === undefined ? undefined : findCaption(text);
}

export function kindOf(level: Level | undefined): CaptionKind | undefined {
  return captionOf(level)?.kind;
}

/** Whether a level takes a piece out of the main run: a supplement or an index. */
export function isExtra(level: Level | undefined): boolean {
  const kind = kindOf(level);
  return kind === 'supplement' || kind === 'index';
}

export function isPage(level: Level | undefined): boolean {
  return kindOf(level) === 'page';
}

export function isIndex(levels: readonly Level[]): boolean {
  return levels.some((level) => kindOf(level) === 'index');
}

/** A number without a caption. */
export function isBare(level: Level | undefined): boolean {
  return level?.number !== undefined && level.unit === undefined;
}
