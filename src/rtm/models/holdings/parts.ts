// What copies, sets and policies have in common.
import {
  attribute,
  choice,
  foreignElement,
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  ownText,
  sequence,
  type Value,
} from '../../../core/model/index.js';
import { decimal, identifier, text } from '../../../core/values/index.js';
import { accessRestrictions, unitTypes } from '../../codes/holdings.js';
import { PointerOrText } from '../formats/code-or-identifier.js';

/** The profile's text has identifiers as bare text. */
export const BARE_VALUE = { bareTextAs: 'value' };
export const BARE_TEXT = { bareTextAs: 'text' };

const holdingsIdentifier = sequence({
  value: one('value', identifier),
  typeOrSource: optional('typeOrSource', PointerOrText, BARE_TEXT),
});
/** An identifier or a code, with its kind or the list that it is from. */
export interface HoldingsIdentifier extends Value<typeof holdingsIdentifier> {}
export const HoldingsIdentifier: Model<HoldingsIdentifier> = holdingsIdentifier;

const textOrXml = choice({ text: one('text', text) }, { xml: foreignElement() });
/** Words, or another standard's XML. */
export type TextOrXml = Value<typeof textOrXml>;
export const TextOrXml: Model<TextOrXml> = textOrXml;

const holdingsAmount = sequence({
  currencyCode: optionalAttribute('currencyCode', identifier),
  value: ownText(decimal),
});
/** A fee, or what a copy is worth. */
export interface HoldingsAmount extends Value<typeof holdingsAmount> {}
export const HoldingsAmount: Model<HoldingsAmount> = holdingsAmount;

const fee = sequence({
  feeReason: optional('feeReason', text),
  feeUnit: optional('feeUnit', text),
  feeAmount: one('feeAmount', HoldingsAmount),
});

const feeInformation = choice(
  { feeText: one('feeText', text) },
  { feeStructured: oneOrMore('feeStructured', fee) },
);
/** What a service costs, in words or in amounts. */
export type FeeInformation = Value<typeof feeInformation>;
export const FeeInformation: Model<FeeInformation> = feeInformation;

const electronicLocator = sequence(
  { accessRestrictions: optionalAttribute('accessRestrictions', accessRestrictions) },
  PointerOrText,
);
/** Where an online copy is. */
export type ElectronicLocator = Value<typeof electronicLocator>;
export const ElectronicLocator: Model<ElectronicLocator> = electronicLocator;

const captioned = { caption: optional('caption', text), value: one('value', identifier) };

const structured = sequence({
  enumeration: many('enumeration', sequence({ level: attribute('level', identifier) }, captioned)),
  chronology: many(
    'chronology',
    sequence({ level: optionalAttribute('level', identifier) }, captioned),
  ),
});

const unit = choice({ text: one('text', text) }, { structured: one('structured', structured) });
/** One volume or issue, in words or level by level. */
export type HoldingsUnit = Value<typeof unit>;
const HoldingsUnit: Model<HoldingsUnit> = unit;

const numbering = {
  unitType: optionalAttribute('unitType', unitTypes),
  altNumbering: optionalAttribute('altNumbering', identifier),
  note: optionalAttribute('note', text),
};

const enumerationAndChronology = sequence(numbering, HoldingsUnit);
/** The volume or issue that a piece is. */
export type EnumerationAndChronology = Value<typeof enumerationAndChronology>;
export const EnumerationAndChronology: Model<EnumerationAndChronology> = enumerationAndChronology;

const enumerationRange = sequence(numbering, {
  startingEnumAndChronology: one('startingEnumAndChronology', HoldingsUnit, BARE_TEXT),
  endingEnumAndChronology: optional('endingEnumAndChronology', HoldingsUnit, BARE_TEXT),
});
/** A run of volumes or issues in a set. */
export interface EnumerationRange extends Value<typeof enumerationRange> {}
export const EnumerationRange: Model<EnumerationRange> = enumerationRange;
