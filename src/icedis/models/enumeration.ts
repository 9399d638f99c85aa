import { many, one, optional, sequence } from '../../core/model/index.js';
import { nonEmptyIdentifier, nonEmptyText, text } from '../../core/values/index.js';
import { unitAbbrTypes } from '../codes/lists.js';

/** The short form of a caption, and whose abbreviation it is. */
export const UnitAbbr = sequence({
  /** Whose abbreviation it is, such as AACR2's or ISO's (list 116S). */
  unitAbbrType: one('UnitAbbrType', unitAbbrTypes, { aliases: ['AbbrType'] }),
  /** Names the source of a proprietary abbreviation. */
  abbrTypeName: optional('AbbrTypeName', text),
  /** The short caption, such as `Vol.`. */
  abbreviation: one('Abbreviation', nonEmptyText),
});

/** One step of a numbering: a number with its caption, or a name. */
export const EnumerationLevel = sequence({
  /** The caption in full, as the piece has it. */
  unit: many('Unit', text),
  /** A caption that the piece does not print, such as `Year`. */
  impliedUnit: many('ImpliedUnit', text),
  /** The caption in short, beside the full one or in its place. */
  unitAbbr: optional('UnitAbbr', UnitAbbr),
  /** Its place in the sequence, in digits, letters or both. One number, never a range. */
  number: optional('Number', nonEmptyIdentifier),
  /** A level without a number, such as `New Series`. */
  namedUnit: optional('NamedUnit', nonEmptyText),
});

/** Up to six levels, the highest first. */
export const Numbering = sequence({
  /** The highest level, such as the volume. */
  level1: one('Level1', EnumerationLevel),
  level2: optional('Level2', EnumerationLevel),
  level3: optional('Level3', EnumerationLevel),
  level4: optional('Level4', EnumerationLevel),
  level5: optional('Level5', EnumerationLevel),
  level6: optional('Level6', EnumerationLevel),
  /** Explains the numbering in words. */
  enumerationNote: optional('EnumerationNote', text),
});

export const LEVEL_KEYS = ['level1', 'level2', 'level3', 'level4', 'level5', 'level6'] as const;

/** The numbering of a normal release, and any others that it also bears. */
export const Enumeration = sequence(Numbering, {
  /** Other numberings of the release within the same serial, such as a whole number. */
  additionalEnumeration: many('AdditionalEnumeration', Numbering),
});

/** The volume or issue that a supplement belongs to. */
export const MainRunEnumeration = sequence(Numbering, {
  /** Other numberings of that volume or issue. */
  additionalMainRunEnumeration: many('AdditionalMainRunEnumeration', Numbering),
});

/** A supplement's numbering that means nothing without the main run's. */
export const DependentEnumeration = sequence(Numbering, {
  /** Other numberings of the supplement that also depend on the main run. */
  additionalDependentEnumeration: many('AdditionalDependentEnumeration', Numbering),
});

/** A supplement's numbering that identifies it alone. */
export const IndependentEnumeration = sequence(Numbering, {
  /** Other numberings of the supplement that also identify it alone. */
  additionalIndependentEnumeration: many('AdditionalIndependentEnumeration', Numbering),
});
