import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { positiveInteger, text } from './values.js';

const chronologyLevelInstance = sequence(
  choice(
    { chronologyCaption: one('ChronologyCaption', text) },
    {
      chronologyLevel: one('ChronologyLevel', positiveInteger),
      chronologyCaption: optional('ChronologyCaption', text),
    },
  ),
  { chronologyValue: one('ChronologyValue', text) },
);
/** One level of a serial's date, such as the year. */
export type ChronologyLevelInstance = Value<typeof chronologyLevelInstance>;
const ChronologyLevelInstance: Model<ChronologyLevelInstance> = chronologyLevelInstance;

const holdingsChronology = sequence({
  chronologyLevelInstance: oneOrMore('ChronologyLevelInstance', ChronologyLevelInstance),
});
/** The date of an issue, level by level. */
export interface HoldingsChronology extends Value<typeof holdingsChronology> {}
const HoldingsChronology: Model<HoldingsChronology> = holdingsChronology;

const enumerationLevelInstance = sequence(
  choice(
    { enumerationCaption: one('EnumerationCaption', text) },
    {
      enumerationLevel: one('EnumerationLevel', positiveInteger),
      enumerationCaption: optional('EnumerationCaption', text),
    },
  ),
  { enumerationValue: one('EnumerationValue', text) },
);
/** One level of a serial's numbering, such as the volume. */
export type EnumerationLevelInstance = Value<typeof enumerationLevelInstance>;
const EnumerationLevelInstance: Model<EnumerationLevelInstance> = enumerationLevelInstance;

const holdingsEnumeration = sequence({
  enumerationLevelInstance: oneOrMore('EnumerationLevelInstance', EnumerationLevelInstance),
});
/** The numbering of an issue, level by level. */
export interface HoldingsEnumeration extends Value<typeof holdingsEnumeration> {}
const HoldingsEnumeration: Model<HoldingsEnumeration> = holdingsEnumeration;

const structuredHoldingsData = choice(
  { holdingsChronology: one('HoldingsChronology', HoldingsChronology) },
  {
    holdingsEnumeration: one('HoldingsEnumeration', HoldingsEnumeration),
    holdingsChronology: optional('HoldingsChronology', HoldingsChronology),
  },
);
/** An issue, by its numbering, its date or both. */
export type StructuredHoldingsData = Value<typeof structuredHoldingsData>;
const StructuredHoldingsData: Model<StructuredHoldingsData> = structuredHoldingsData;

const holdingsInformation = choice(
  { structuredHoldingsData: oneOrMore('StructuredHoldingsData', StructuredHoldingsData) },
  { unstructuredHoldingsData: one('UnstructuredHoldingsData', text) },
);
/** Which volumes or issues an item holds. */
export type HoldingsInformation = Value<typeof holdingsInformation>;
export const HoldingsInformation: Model<HoldingsInformation> = holdingsInformation;
