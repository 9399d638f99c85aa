// MARC fields in the forms that programs have them in.
import { refusal } from '../../error.js';
import { describeValue, listOf, quote } from '../../wording.js';

/** One subfield, as `{ code: 'a', value: 'v.' }`. */
export interface HoldingsSubfield {
  readonly code: string;
  readonly value: string;
}

/** A data field as MARCXML has it, and as the RTM codec gives it. */
export interface HoldingsDataField {
  readonly tag?: string;
  readonly ind1?: string;
  readonly ind2?: string;
  readonly subfield: readonly HoldingsSubfield[];
}

/** A record as MARCXML has it, and as the RTM codec gives it. */
export interface HoldingsRecord {
  readonly datafield: readonly HoldingsDataField[];
}

/**
 * One field: text such as `853 20 $81$av.$bno.`, in which the tag and the indicators may be left
 * out; its subfields; the field of a record; or a record that has only one such field.
 */
export type HoldingsField =
  string | readonly HoldingsSubfield[] | HoldingsDataField | HoldingsRecord;

/** The marks that catalogues print before a subfield's code. The first in a text is the one it uses. */
const DELIMITERS: readonly string[] = ['$', '‡', 'ǂ', '|', '\u001f'];

export function parseField(text: string): HoldingsDataField {
  const mark = [...text].find((character) => DELIMITERS.includes(character)) ?? '$';
  const [head = '', ...parts] = text.split(mark);
  const [whole, tag, indicators = ''] = /^=?([0-9]{3})? *([0-9#_\\]{0,2})$/.exec(head.trim()) ?? [];
  if (whole === undefined || parts.length === 0) {
    throw refusal(
      'invalid-value',
      `${quote(text)} is no MARC field; write it as "$av.$bno.", with or without its tag and indicators.`,
    );
  }
  // Of one indicator alone, it is the space before it that says which it is.
  const [ind1, ind2] =
    indicators.length === 1 && /^\S+ {2}\S/.test(head) ? [' ', indicators] : indicators;
  const subfield = parts.map((part) => ({ code: part.slice(0, 1), value: part.slice(1) }));
  return { tag, ind1, ind2, subfield };
}

function isSubfield(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    'code' in value &&
    'value' in value &&
    typeof value.value === 'string'
  );
}

function dataFieldOf(field: HoldingsField, tags: readonly string[]): HoldingsDataField | undefined {
  if (typeof field === 'string') return parseField(field);
  if (typeof field !== 'object' || field === null) return undefined;
  if ('subfield' in field) return field;
  if (!('datafield' in field)) return { subfield: field };
  const [only, ...others] = field.datafield.filter(({ tag = '' }) => tags.includes(tag));
  if (only && others.length === 0) return only;
  const message = `The record has ${only ? 'more than one' : 'no'} field ${listOf(tags, 'or')}; readMarcRecord reads a whole record.`;
  throw refusal(only ? 'conflict' : 'missing', message);
}

/** A field in any of its forms, which must have one of some tags if it has any. */
export function fieldOf(given: HoldingsField, tags: readonly string[]): HoldingsDataField {
  const field = dataFieldOf(given, tags);
  if (!field || !Array.isArray(field.subfield) || !field.subfield.every(isSubfield)) {
    throw refusal(
      'invalid-value',
      `A MARC field must be text, or have subfields as { code, value }; this is ${describeValue(given)}.`,
    );
  }
  if (field.tag !== undefined && !tags.includes(field.tag)) {
    throw refusal(
      'invalid-value',
      `The field is ${quote(field.tag)}, and must be ${listOf(tags, 'or')}.`,
    );
  }
  return {
    ...field,
    subfield: field.subfield.map(({ code, value }) => ({ code, value: value.trim() })),
  };
}

export function valueIn({ subfield }: HoldingsDataField, code: string): string | undefined {
  return subfield.find((one) => one.code === code)?.value;
}

export function describeSubfield({ code, value }: HoldingsSubfield): string {
  return quote(`$${code}${value}`);
}
