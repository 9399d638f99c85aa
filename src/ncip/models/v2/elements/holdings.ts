import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { positiveInteger, text } from '../../../../core/values/index.js';
import { Ext, Extensible } from './ext.js';

/** One level of an issue's date, such as its year. */
export const ChronologyLevelInstance = sequence(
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

/** The date of an issue, level by level. */
export const HoldingsChronology = sequence(
  { chronologyLevelInstance: oneOrMore('ChronologyLevelInstance', ChronologyLevelInstance) },
  Extensible,
);

/** One level of an issue's numbering, such as its volume. */
export const EnumerationLevelInstance = sequence(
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

/** The numbering of an issue, level by level. */
export const HoldingsEnumeration = sequence(
  { enumerationLevelInstance: oneOrMore('EnumerationLevelInstance', EnumerationLevelInstance) },
  Extensible,
);

/** An issue or a volume, by its numbering, its date or both. */
export const StructuredHoldingsData = sequence(
  choice(
    { holdingsChronology: one('HoldingsChronology', HoldingsChronology) },
    {
      holdingsEnumeration: one('HoldingsEnumeration', HoldingsEnumeration),
      holdingsChronology: optional('HoldingsChronology', HoldingsChronology),
    },
  ),
  Extensible,
);

/** The parts of a serial or a set that are held. */
export const HoldingsInformation = sequence(
  choice(
    { structuredHoldingsData: oneOrMore('StructuredHoldingsData', StructuredHoldingsData) },
    { unstructuredHoldingsData: one('UnstructuredHoldingsData', text) },
  ),
  Extensible,
);
