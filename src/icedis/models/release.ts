import { many, one, optional, sequence } from '../../core/model/index.js';
import { flag, nonEmptyIdentifier, nonEmptyText, text } from '../../core/values/index.js';
import {
  calendars,
  dateFormats,
  releaseIdTypes,
  releaseTypes,
  seriesIdTypes,
  titleTypes,
} from '../codes/lists.js';
import { exactDay } from './dates.js';
import {
  DependentEnumeration,
  Enumeration,
  IndependentEnumeration,
  MainRunEnumeration,
} from './enumeration.js';
import { schemeAndValue } from './identifiers.js';

/** A cover date or a spread of dates, as sent. `readNominalDate` takes it apart. */
export const NominalDate = sequence({
  /** The calendar of the cover (list 110S). Gregorian when it is left out. */
  calendar: optional('Calendar', calendars),
  /** How the digits of the date are laid out (list 55S). `00` is YYYYMMDD. */
  dateFormat: one('DateFormat', dateFormats),
  /** One date or a spread of dates, in that format and in the calendar of the cover. */
  date: one('Date', nonEmptyIdentifier),
});

/** The number of a series of supplements, usually an ISSN. */
export const SeriesIdentifier = sequence(
  {
    /** The identifier's scheme (list 13S). */
    seriesIdType: one('SeriesIDType', seriesIdTypes),
  },
  schemeAndValue,
);

/** The title of a series of supplements, or of one release. */
export const Title = sequence({
  /** The kind of title (list 15A). */
  titleType: optional('TitleType', titleTypes),
  titleText: one('TitleText', nonEmptyText),
  subtitle: optional('Subtitle', text),
});

/** The volumes or issues that an index covers. */
export const IndexedSequence = sequence({
  /** The first volume or issue that is indexed. */
  startEnumeration: one('StartEnumeration', Enumeration),
  /** The last volume or issue that is indexed. */
  endEnumeration: optional('EndEnumeration', Enumeration),
});

/** What identifies a supplement, or an index that is issued on its own. */
export const SupplementEnumeration = sequence({
  /** Only where the supplements or indexes are a series with a number of its own. */
  seriesIdentifier: many('SeriesIdentifier', SeriesIdentifier, {
    aliases: ['SupplementSeriesIdentifier'],
  }),
  /** Only where they are a named series. One for each kind of title. */
  seriesTitle: many('SeriesTitle', Title, { aliases: ['SupplementSeriesTitle'] }),
  /** The volume, issue or part of the serial that it is issued with. */
  mainRunEnumeration: optional('MainRunEnumeration', MainRunEnumeration),
  /** The cover date of that issue, where it is needed to identify it. */
  mainRunNominalDate: optional('MainRunNominalDate', NominalDate),
  /** That issue's own title. Its shape is inferred: the draft refers to one that it does not print. */
  mainRunReleaseTitle: many('MainRunReleaseTitle', Title),
  /** Its own numbering, where that begins anew with each part of the main run. */
  dependentEnumeration: optional('DependentEnumeration', DependentEnumeration),
  /** Its own numbering, where that identifies it alone. */
  independentEnumeration: optional('IndependentEnumeration', IndependentEnumeration),
  /** For an index: the volumes or issues that it covers. */
  indexedSequence: optional('IndexedSequence', IndexedSequence),
  /** For an index: the dates that it covers. */
  indexedPeriod: optional('IndexedPeriod', NominalDate),
});

/** One of the issues that share the cover of a combined release. */
export const IncludedRelease = sequence({
  /** The numbering of a release that is neither a supplement nor an index. */
  enumeration: optional('Enumeration', Enumeration),
  /** The numbering of a supplement or an index. Never beside `enumeration`. */
  supplementEnumeration: optional('SupplementEnumeration', SupplementEnumeration),
  /** The date on the cover, once for each calendar that it is given in. */
  nominalDate: many('NominalDate', NominalDate),
});

/** A release's own number, such as a SICI or an ISBN. */
export const ReleaseIdentifier = sequence(
  {
    /** The identifier's scheme (list 5S). */
    releaseIdType: one('ReleaseIDType', releaseIdTypes),
  },
  schemeAndValue,
);

/** One physical piece: an issue, a combined issue, a supplement or an index. */
export const Release = sequence(
  {
    /** Whether it is a normal release, a supplement or an index (list 115A). */
    releaseType: optional('ReleaseType', releaseTypes),
    /** Two or more issues of the normal run share one cover. */
    combinedRelease: optional('CombinedRelease', flag),
    /** One for each scheme, such as a SICI and an ISBN. */
    releaseIdentifier: many('ReleaseIdentifier', ReleaseIdentifier),
  },
  IncludedRelease,
  {
    /** The two or more issues that a combined release is made of. */
    includedRelease: many('IncludedRelease', IncludedRelease),
    /** Describes the release in words. */
    releaseNote: optional('ReleaseNote', text),
  },
);

/** A release in a response, which may say when it came out or when it will. */
export const ResponseRelease = sequence(Release, {
  /** The day on which it came out. Never beside `expectedReleaseDate`. */
  releaseDate: optional('ReleaseDate', exactDay),
  /** The day on which it is expected to come out. */
  expectedReleaseDate: optional('ExpectedReleaseDate', exactDay),
});
