// What copies, sets and policies have in common.
import {
  attribute,
  choice,
  foreignElement,
  many,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  ownText,
  sequence,
} from '../../../core/model/index.js';
import { decimal, identifier, text } from '../../../core/values/index.js';
import { accessRestrictions, unitTypes } from '../../codes/holdings.js';
import { PointerOrText } from '../formats/code-or-identifier.js';

/** The profile's text has identifiers as bare text. */
export const BARE_VALUE = { bareTextAs: 'value' };
export const BARE_TEXT = { bareTextAs: 'text' };

/** An identifier or a code, with its kind or the list that it is from. */
export const HoldingsIdentifier = sequence({
  value: one('value', identifier),
  typeOrSource: optional('typeOrSource', PointerOrText, BARE_TEXT),
});

/** Words, or another standard's XML. */
export const TextOrXml = choice({ text: one('text', text) }, { xml: foreignElement() });

/** A fee, or what a copy is worth. */
export const HoldingsAmount = sequence({
  currencyCode: optionalAttribute('currencyCode', identifier),
  value: ownText(decimal),
});

const fee = sequence({
  feeReason: optional('feeReason', text),
  feeUnit: optional('feeUnit', text),
  feeAmount: one('feeAmount', HoldingsAmount),
});

/** What a service costs, in words or in amounts. */
export const FeeInformation = choice(
  { feeText: one('feeText', text) },
  { feeStructured: oneOrMore('feeStructured', fee) },
);

/** Where an online copy is. */
export const ElectronicLocator = sequence(
  { accessRestrictions: optionalAttribute('accessRestrictions', accessRestrictions) },
  PointerOrText,
);

const captioned = { caption: optional('caption', text), value: one('value', identifier) };

const structured = sequence({
  enumeration: many('enumeration', sequence({ level: attribute('level', identifier) }, captioned)),
  chronology: many(
    'chronology',
    sequence({ level: optionalAttribute('level', identifier) }, captioned),
  ),
});

/** One volume or issue, in words or level by level. */
export const HoldingsUnit = choice(
  { text: one('text', text) },
  { structured: one('structured', structured) },
);

const numbering = {
  unitType: optionalAttribute('unitType', unitTypes),
  altNumbering: optionalAttribute('altNumbering', identifier),
  note: optionalAttribute('note', text),
};

/** The volume or issue that a piece is. */
export const EnumerationAndChronology = sequence(numbering, HoldingsUnit);

/** A run of volumes or issues in a set. */
export const EnumerationRange = sequence(numbering, {
  startingEnumAndChronology: one('startingEnumAndChronology', HoldingsUnit, BARE_TEXT),
  endingEnumAndChronology: optional('endingEnumAndChronology', HoldingsUnit, BARE_TEXT),
});
