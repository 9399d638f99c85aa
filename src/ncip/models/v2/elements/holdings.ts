import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { positiveInteger, text } from '../../../../core/values/index.js';
import { Ext, Extensible } from './ext.js';

const chronologyLevelInstance = sequence(
  choice(
    { chronologyCaption: one('ChronologyCaption', text) },
    {
      chronologyLevel: one('ChronologyLevel', positiveInteger),
      chronologyCaption: optional('ChronologyCaption', text),
    },
  ),
  { chronologyValue: one('ChronologyValue', text) },
  Extensible,
);
/** One level of an issue's date, such as its year. */
export type ChronologyLevelInstance = Value<typeof chronologyLevelInstance>;
const ChronologyLevelInstance: Model<ChronologyLevelInstance> = chronologyLevelInstance;

const holdingsChronology = sequence(
  { chronologyLevelInstance: oneOrMore('ChronologyLevelInstance', ChronologyLevelInstance) },
  Extensible,
);
/** The date of an issue, level by level. */
export interface HoldingsChronology extends Value<typeof holdingsChronology> {}
const HoldingsChronology: Model<HoldingsChronology> = holdingsChronology;

const enumerationLevelInstance = sequence(
  choice(
    { enumerationCaption: one('EnumerationCaption', text) },
    {
      enumerationLevel: one('EnumerationLevel', positiveInteger),
      enumerationCaption: optional('EnumerationCaption', text),
      /** The schema has a second place for `Ext` here. */
      levelExt: optional('Ext', Ext),
    },
  ),
  { enumerationValue: one('EnumerationValue', text) },
  Extensible,
);
/** One level of an issue's numbering, such as its volume. */
export type EnumerationLevelInstance = Value<typeof enumerationLevelInstance>;
const EnumerationLevelInstance: Model<EnumerationLevelInstance> = enumerationLevelInstance;

const holdingsEnumeration = sequence(
  { enumerationLevelInstance: oneOrMore('EnumerationLevelInstance', EnumerationLevelInstance) },
  Extensible,
);
/** The numbering of an issue, level by level. */
export interface HoldingsEnumeration extends Value<typeof holdingsEnumeration> {}
const HoldingsEnumeration: Model<HoldingsEnumeration> = holdingsEnumeration;

const structuredHoldingsData = sequence(
  choice(
    { holdingsChronology: one('HoldingsChronology', HoldingsChronology) },
    {
      holdingsEnumeration: one('HoldingsEnumeration', HoldingsEnumeration),
      holdingsChronology: optional('HoldingsChronology', HoldingsChronology),
    },
  ),
  Extensible,
);
/** An issue or a volume, by its numbering, its date or both. */
export type StructuredHoldingsData = Value<typeof structuredHoldingsData>;
const StructuredHoldingsData: Model<StructuredHoldingsData> = structuredHoldingsData;

const holdingsInformation = sequence(
  choice(
    { structuredHoldingsData: oneOrMore('StructuredHoldingsData', StructuredHoldingsData) },
    { unstructuredHoldingsData: one('UnstructuredHoldingsData', text) },
  ),
  Extensible,
);
/** The parts of a serial or a set that are held. */
export type HoldingsInformation = Value<typeof holdingsInformation>;
export const HoldingsInformation: Model<HoldingsInformation> = holdingsInformation;
