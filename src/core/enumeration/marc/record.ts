import { BibwireError, refusal } from '../../error.js';
import { describeValue, quote } from '../../wording.js';
import type { PublicationPattern } from '../pattern.js';
import type { Span } from '../span.js';
import { PATTERN_TAGS } from './captions.js';
import {
  fieldOf,
  type HoldingsDataField,
  type HoldingsRecord,
  parseField,
  valueIn,
} from './fields.js';
import { HOLDING_TAGS, holdingOf, linkOf } from './holdings.js';
import { patternOf } from './pattern.js';

/** One pattern of a holdings record, with what is held of it. */
export interface SerialHoldings {
  /** What the pattern is of: 853, 854 or 855. */
  readonly kind: 'basic' | 'supplement' | 'index';
  /** The number in `$8` that ties the holdings to the pattern. */
  readonly link?: string;
  /** What was not understood of it is in its `unread`. */
  readonly pattern: PublicationPattern;
  /** In the order of their sequence numbers. */
  readonly held: Span[];
  /** The statements in words (866 to 868) that the record has for this kind. They are not in `held`. */
  readonly textual: string[];
}

const TEXTUAL_TAGS: readonly string[] = ['866', '867', '868'];
const TAGS: readonly string[] = [...PATTERN_TAGS, ...HOLDING_TAGS, ...TEXTUAL_TAGS];

function fieldsOf(record: string | HoldingsRecord): HoldingsDataField[] {
  if (typeof record !== 'string' && !Array.isArray(record?.datafield)) {
    throw refusal(
      'invalid-value',
      `A record must be text with a field on each line, or have a datafield array; this is ${describeValue(record)}.`,
    );
  }
  const lines =
    typeof record === 'string' ? record.split(/[\r\n]+/).map((line) => line.trim()) : [];
  const stray = lines.find((line) => line !== '' && !/^=?(?:[0-9]{3}|LDR|LEADER)/.test(line));
  if (stray) throw refusal('invalid-value', `The line ${quote(stray)} does not begin with a tag.`);
  const fields =
    typeof record === 'string'
      ? lines.filter((line) => /^=?8[56][3-8]/.test(line)).map(parseField)
      : record.datafield;
  return fields.filter(({ tag = '' }) => TAGS.includes(tag)).map((field) => fieldOf(field, TAGS));
}

function sequenceOf(field: HoldingsDataField): number {
  return Number.parseInt(valueIn(field, '8')?.split('.')[1] ?? '0', 10);
}

function nameOf(field: HoldingsDataField): string {
  const link = valueIn(field, '8');
  return link === undefined
    ? `A field ${field.tag}`
    : `The field ${field.tag} with the link ${quote(link)}`;
}

function heldOf(captions: HoldingsDataField, field: HoldingsDataField): Span {
  try {
    return holdingOf(captions, field);
  } catch (error) {
    if (!(error instanceof BibwireError)) throw error;
    throw new BibwireError(
      error.issues.map((issue) => ({ ...issue, message: `${nameOf(field)}: ${issue.message}` })),
    );
  }
}

/**
 * Each pattern of a MARC 21 holdings record with its holdings, in the order of the record. The
 * record is that of the RTM codec, or text with a field on each line. Throws a `BibwireError` for a
 * holding that cannot be read or has no pattern.
 */
export function readMarcRecord(record: string | HoldingsRecord): SerialHoldings[] {
  const fields = fieldsOf(record);
  const withTag = (tags: readonly string[]): HoldingsDataField[] =>
    fields.filter(({ tag = '' }) => tags.includes(tag));
  const keyOf = (field: HoldingsDataField): string => `${field.tag?.[2]} ${linkOf(field) ?? ''}`;
  const groups = new Map<string, { captions: HoldingsDataField; held: Span[] }>();
  for (const captions of withTag(PATTERN_TAGS)) {
    if (groups.has(keyOf(captions)))
      throw refusal('conflict', `${nameOf(captions)} has the same link as another.`);
    groups.set(keyOf(captions), { captions, held: [] });
  }
  for (const field of withTag(HOLDING_TAGS).sort((a, b) => sequenceOf(a) - sequenceOf(b))) {
    const group = groups.get(keyOf(field));
    if (!group)
      throw refusal('missing', `${nameOf(field)} has no pattern with the same link in $8.`);
    group.held.push(heldOf(group.captions, field));
  }
  const texts = TEXTUAL_TAGS.map((tag) =>
    withTag([tag]).flatMap((field) => valueIn(field, 'a') ?? []),
  );
  return [...groups.values()].map(({ captions, held }) => {
    const [at, link] = [PATTERN_TAGS.indexOf(captions.tag ?? ''), linkOf(captions)];
    const kind = at === 0 ? 'basic' : at === 1 ? 'supplement' : 'index';
    return {
      kind,
      ...(link && { link }),
      pattern: patternOf(captions),
      held,
      textual: texts[at] ?? [],
    };
  });
}
