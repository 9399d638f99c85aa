import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { positiveInteger, text } from './values.js';

/** One level of a serial's date, such as the year. */
export const ChronologyLevelInstance = sequence(
  choice(
    { chronologyCaption: one('ChronologyCaption', text) },
    {
      chronologyLevel: one('ChronologyLevel', positiveInteger),
      chronologyCaption: optional('ChronologyCaption', text),
    },
  ),
  { chronologyValue: one('ChronologyValue', text) },
);

/** The date of an issue, level by level. */
export const HoldingsChronology = sequence({
  chronologyLevelInstance: oneOrMore('ChronologyLevelInstance', ChronologyLevelInstance),
});

/** One level of a serial's numbering, such as the volume. */
export const EnumerationLevelInstance = sequence(
  choice(
    { enumerationCaption: one('EnumerationCaption', text) },
    {
      enumerationLevel: one('EnumerationLevel', positiveInteger),
      enumerationCaption: optional('EnumerationCaption', text),
    },
  ),
  { enumerationValue: one('EnumerationValue', text) },
);

/** The numbering of an issue, level by level. */
export const HoldingsEnumeration = sequence({
  enumerationLevelInstance: oneOrMore('EnumerationLevelInstance', EnumerationLevelInstance),
});

/** An issue, by its numbering, its date or both. */
export const StructuredHoldingsData = choice(
  { holdingsChronology: one('HoldingsChronology', HoldingsChronology) },
  {
    holdingsEnumeration: one('HoldingsEnumeration', HoldingsEnumeration),
    holdingsChronology: optional('HoldingsChronology', HoldingsChronology),
  },
);

/** Which volumes or issues an item holds. */
export const HoldingsInformation = choice(
  { structuredHoldingsData: oneOrMore('StructuredHoldingsData', StructuredHoldingsData) },
  { unstructuredHoldingsData: one('UnstructuredHoldingsData', text) },
);
