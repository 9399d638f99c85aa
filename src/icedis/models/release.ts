import { type Model, many, one, optional, sequence, type Value } from '../../core/model/index.js';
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

const nominalDate = sequence({
  /** Gregorian when it is left out. */
  calendar: optional('Calendar', calendars),
  dateFormat: one('DateFormat', dateFormats),
  date: one('Date', nonEmptyIdentifier),
});
/** A cover date or a spread of dates, as sent. `readNominalDate` takes it apart. */
export interface NominalDate extends Value<typeof nominalDate> {}
export const NominalDate: Model<NominalDate> = nominalDate;

const seriesIdentifier = sequence(
  { seriesIdType: one('SeriesIDType', seriesIdTypes) },
  schemeAndValue,
);
/** The number of a series of supplements, usually an ISSN. */
export interface SeriesIdentifier extends Value<typeof seriesIdentifier> {}
export const SeriesIdentifier: Model<SeriesIdentifier> = seriesIdentifier;

const title = sequence({
  titleType: optional('TitleType', titleTypes),
  titleText: one('TitleText', nonEmptyText),
  subtitle: optional('Subtitle', text),
});
/** The title of a series of supplements, or of one release. */
export interface Title extends Value<typeof title> {}
const Title: Model<Title> = title;

const indexedSequence = sequence({
  startEnumeration: one('StartEnumeration', Enumeration),
  endEnumeration: optional('EndEnumeration', Enumeration),
});
/** The volumes or issues that an index covers. */
export interface IndexedSequence extends Value<typeof indexedSequence> {}
const IndexedSequence: Model<IndexedSequence> = indexedSequence;

const supplementEnumeration = sequence({
  seriesIdentifier: many('SeriesIdentifier', SeriesIdentifier, {
    aliases: ['SupplementSeriesIdentifier'],
  }),
  seriesTitle: many('SeriesTitle', Title, { aliases: ['SupplementSeriesTitle'] }),
  mainRunEnumeration: optional('MainRunEnumeration', MainRunEnumeration),
  mainRunNominalDate: optional('MainRunNominalDate', NominalDate),
  /** Its shape is inferred: the draft refers to one that it does not print. */
  mainRunReleaseTitle: many('MainRunReleaseTitle', Title),
  dependentEnumeration: optional('DependentEnumeration', DependentEnumeration),
  independentEnumeration: optional('IndependentEnumeration', IndependentEnumeration),
  indexedSequence: optional('IndexedSequence', IndexedSequence),
  indexedPeriod: optional('IndexedPeriod', NominalDate),
});
/** What identifies a supplement, or an index that is issued on its own. */
export interface SupplementEnumeration extends Value<typeof supplementEnumeration> {}
export const SupplementEnumeration: Model<SupplementEnumeration> = supplementEnumeration;

const includedRelease = sequence({
  enumeration: optional('Enumeration', Enumeration),
  supplementEnumeration: optional('SupplementEnumeration', SupplementEnumeration),
  /** One for each calendar. */
  nominalDate: many('NominalDate', NominalDate),
});
/** One of the issues that share the cover of a combined release. */
export interface IncludedRelease extends Value<typeof includedRelease> {}
const IncludedRelease: Model<IncludedRelease> = includedRelease;

const releaseIdentifier = sequence(
  { releaseIdType: one('ReleaseIDType', releaseIdTypes) },
  schemeAndValue,
);
/** A release's own number, such as a SICI or an ISBN. */
export interface ReleaseIdentifier extends Value<typeof releaseIdentifier> {}
export const ReleaseIdentifier: Model<ReleaseIdentifier> = releaseIdentifier;

const release = sequence(
  {
    releaseType: optional('ReleaseType', releaseTypes),
    combinedRelease: optional('CombinedRelease', flag),
    releaseIdentifier: many('ReleaseIdentifier', ReleaseIdentifier),
  },
  IncludedRelease,
  {
    includedRelease: many('IncludedRelease', IncludedRelease),
    releaseNote: optional('ReleaseNote', text),
  },
);
/** One physical piece: an issue, a combined issue, a supplement or an index. */
export interface Release extends Value<typeof release> {}
export const Release: Model<Release> = release;

const responseRelease = sequence(Release, {
  releaseDate: optional('ReleaseDate', exactDay),
  expectedReleaseDate: optional('ExpectedReleaseDate', exactDay),
});
/** A release in a response, which may say when it came out or when it will. */
export interface ResponseRelease extends Value<typeof responseRelease> {}
export const ResponseRelease: Model<ResponseRelease> = responseRelease;
