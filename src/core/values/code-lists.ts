import type { Scalar } from '../model/scalar.js';
import { listOf } from '../wording.js';
import { anchored, matcher } from './text.js';

/** Codes alone, or each with its label; `null` where the label is not known. */
export type Codes<Code extends string = string> =
  readonly Code[] | Readonly<Record<Code, string | null>>;

/** Any string of the right shape. The known codes autocomplete. */
export type OpenCode<Known extends string> = Known | (string & {});

/** The values that an element may have, and what they mean. */
export interface CodeList<Code extends string = string> extends Scalar<Code> {
  /** The known codes. */
  readonly codes: readonly Code[];
  /** Whether the code is a known one. */
  has(code: string): boolean;
  /** What a code means, where that is known. */
  label(code: string): string | undefined;
  /**
   * A copy with more codes or labels, for the `codeLists` option. With `complete`, an open list
   * reports codes outside it as `unknown-code`.
   */
  extend(codes: Codes, options?: { readonly complete?: boolean }): CodeList;
}

/** The form that every code of a list has, known or not. */
export interface CodeShape {
  /** In the syntax that XSD and JavaScript share. */
  readonly pattern: string;
  readonly expected: string;
  readonly example: string;
}

const ANY_TOKEN: CodeShape = {
  pattern: '[^ \\t\\r\\n]+( [^ \\t\\r\\n]+)*',
  expected: 'a code',
  example: 'X1',
};

const MOST_CODES_SHOWN = 12;

interface Definition {
  readonly name: string;
  readonly entries: readonly (readonly [code: string, label: string | null])[];
  /** Absent for a closed list. */
  readonly shape?: CodeShape;
  /** Whether the schema enumerates the codes. */
  readonly complete: boolean;
}

function entriesOf(codes: Codes): Definition['entries'] {
  return Array.isArray(codes) ? codes.map((code) => [code, null]) : Object.entries(codes);
}

/** What is left of a code when case and the zeros that a spreadsheet drops are set aside. */
function essence(code: string): string {
  return code.toLowerCase().replace(/^0+(?=[0-9]+$)/, '');
}

function groupByEssence(codes: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const code of codes) groups.set(essence(code), [...(groups.get(essence(code)) ?? []), code]);
  return groups;
}

function describeCodes(name: string, codes: readonly string[]): string {
  const shown = codes.slice(0, MOST_CODES_SHOWN).map((code) => JSON.stringify(code));
  if (codes.length > shown.length) return `a code of ${name}, such as ${listOf(shown, 'or')}`;
  return listOf(shown, 'or');
}

function codeList<Code extends string>(definition: Definition): CodeList<Code> {
  const { name, shape, complete } = definition;
  const labels = new Map(definition.entries);
  const codes = [...labels.keys()];
  const hasShape = shape ? matcher(shape.pattern) : (): boolean => false;
  const isCode = (value: unknown): value is Code =>
    typeof value === 'string' && (labels.has(value) || hasShape(value));
  const accept = (value: unknown): Code | undefined => (isCode(value) ? value : undefined);
  let byEssence: Map<string, string[]> | undefined;
  const knownAs = (sent: string): Code | undefined => {
    if (labels.has(sent)) return accept(sent);
    byEssence ??= groupByEssence(codes);
    const alike = byEssence.get(essence(sent));
    return alike?.length === 1 ? accept(alike[0]) : undefined;
  };
  const reshaped = (sent: string): Code | undefined => {
    const padded = /^[0-9]+$/.test(sent) ? [`0${sent}`, `00${sent}`] : [];
    return [sent, sent.toUpperCase(), ...padded].find(isCode);
  };
  const known = codes.filter(isCode);

  return {
    kind: 'scalar',
    name,
    expected: shape?.expected ?? describeCodes(name, codes),
    xsd: { base: 'string', ...(complete ? { enumeration: codes } : { pattern: shape?.pattern }) },
    json: { type: 'string', ...(shape ? { pattern: anchored(shape.pattern) } : { enum: codes }) },
    examples: known.length ? known : [shape?.example].filter(isCode),
    codes: known,
    read: accept,
    write: accept,
    repair: (sent) => knownAs(sent) ?? reshaped(sent),
    respell: shape && ((value) => (labels.has(value) ? undefined : knownAs(value))),
    isListed: shape && complete ? (value) => labels.has(value) : undefined,
    has: (code) => labels.has(code),
    label: (code) => labels.get(code) ?? undefined,
    extend(more, options) {
      const added = entriesOf(more).filter(([code, label]) => label !== null || !labels.has(code));
      const entries = [...definition.entries, ...added];
      return codeList({ ...definition, entries, complete: complete || !!options?.complete });
    },
  };
}

/** A list outside which a code is an error. `name` must be unique among all standards' lists. */
export function closedCodes<const Code extends string>(
  name: string,
  codes: Codes<Code>,
): CodeList<Code> {
  return codeList({ name, entries: entriesOf(codes), complete: true });
}

/** A list of which only some codes are known. Any code of the shape is as good. */
export function openCodes<const Code extends string>(
  name: string,
  codes: Codes<Code>,
  shape: CodeShape = ANY_TOKEN,
): CodeList<OpenCode<Code>> {
  return codeList({ name, entries: entriesOf(codes), shape, complete: false });
}

/**
 * An open list whose type has only the known codes, for a field that programs know by that type.
 * A rule must warn of any other code.
 */
export function expectedCodes<const Code extends string>(
  name: string,
  codes: Codes<Code>,
): CodeList<Code> {
  return codeList({ name, entries: entriesOf(codes), shape: ANY_TOKEN, complete: false });
}

/** A list that the schema has whole but that has grown since. A newer code gets a warning. */
export function datedCodes<const Code extends string>(
  name: string,
  codes: Codes<Code>,
  shape: CodeShape,
): CodeList<OpenCode<Code>> {
  return codeList({ name, entries: entriesOf(codes), shape, complete: true });
}

/** A closed list whose values are our names for the codes: `{ 1: 'loan' }` reads `1` as `loan`. */
export function namedCodes<const Name extends string>(
  name: string,
  namesByCode: Readonly<Record<string, Name>>,
): Scalar<Name> {
  const names = new Map(Object.entries(namesByCode));
  const codes = new Map<unknown, string>([...names].map(([code, named]) => [named, code]));
  const list = closedCodes(name, [...names.keys()]);
  const pairs = [...names].map(([code, named]) => `${JSON.stringify(code)} (${named})`);
  return {
    kind: 'scalar',
    name,
    expected: `${listOf(pairs, 'or')}: the code in XML, its name in a value`,
    xsd: list.xsd,
    json: { type: 'string', enum: [...names.values()] },
    examples: [...names.values()],
    read: (sent) => names.get(sent),
    write: (value) => codes.get(value),
    repair: (sent) => names.get(list.repair?.(sent) ?? sent),
  };
}
