import { refusal } from '../../core/error.js';
import type { CodeList } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import type { XmlInput } from '../../core/xml/events.js';
import {
  attributeOf,
  childElements,
  parseTree,
  textOf,
  type XmlElement,
} from '../../core/xml/tree.js';
import * as codes from './lists.js';

/** The number that the draft gives each of EDItEUR's lists. */
export type CodeListNumber =
  | '5S'
  | '7S'
  | '13S'
  | '15A'
  | '44A'
  | '55S'
  | '103S'
  | '110S'
  | '111'
  | '115A'
  | '116S'
  | '180S'
  | '181S'
  | '182S';

const LISTS: Readonly<Record<CodeListNumber, CodeList>> = {
  '5S': codes.releaseIdTypes,
  '7S': codes.resourceForms,
  '13S': codes.seriesIdTypes,
  '15A': codes.titleTypes,
  '44A': codes.partyIdTypes,
  '55S': codes.dateFormats,
  '103S': codes.resourceIdTypes,
  '110S': codes.calendars,
  '111': codes.orderReferenceTypes,
  '115A': codes.releaseTypes,
  '116S': codes.unitAbbrTypes,
  '180S': codes.claimReasons,
  '181S': codes.claimResponseCodes,
  '182S': codes.paymentReferenceTypes,
};

export interface LoadCodeListsOptions {
  /** The name of a list's `simpleType`, where neither that nor its annotation has the number. */
  readonly typeNames?: Readonly<Partial<Record<CodeListNumber, string>>>;
}

const LIST_NUMBER = /list[ _-]*([0-9]+[a-z]?)(?![0-9a-z])/i;

function documentationOf(element: XmlElement): XmlElement[] {
  return childElements(element, 'annotation').flatMap((one) => childElements(one, 'documentation'));
}

/** From a name such as `List180S`, or else a source such as `ONIX Code List 180S`. */
function numberOf(type: XmlElement): string | undefined {
  const sources = documentationOf(type).map((one) => attributeOf(one, 'source'));
  const numbers = [attributeOf(type, 'name'), ...sources].map(
    (text) => LIST_NUMBER.exec(text ?? '')?.[1],
  );
  return numbers.find(Boolean)?.toUpperCase();
}

/** A code's first documentation is its label; a second holds notes. */
function codesOf(type: XmlElement): [code: string, label: string | null][] {
  return childElements(type, 'restriction')
    .flatMap((restriction) => childElements(restriction, 'enumeration'))
    .flatMap((enumeration): [string, string | null][] => {
      const code = attributeOf(enumeration, 'value')?.trim();
      const [label] = documentationOf(enumeration).map(textOf);
      return code ? [[code, label?.replace(/\s+/g, ' ').trim() || null]] : [];
    });
}

function typeNamed(types: readonly XmlElement[], name: string, number: string): XmlElement {
  const type = types.find((one) => attributeOf(one, 'name') === name);
  if (type) return type;
  const message = `The schema has no <simpleType> with codes that is named ${quote(name)}.`;
  throw refusal('missing', message, ['typeNames', number]);
}

/**
 * Reads your copy of EDItEUR's code-list XSD, and gives a complete list for each one that it has.
 * Pass them as `codeLists`. Throws a `BibwireError` if it has none. Nothing is included or fetched.
 */
export function loadCodeLists(xsd: XmlInput, options: LoadCodeListsOptions = {}): CodeList[] {
  const schema = parseTree(xsd);
  if (schema.name !== 'schema') {
    const message = `Code lists are read from an XSD, but the root element is ${quote(schema.name)}.`;
    throw refusal('unknown-message', message);
  }
  const types = childElements(schema, 'simpleType').filter((type) => codesOf(type).length > 0);
  const names = new Map(Object.entries(options.typeNames ?? {}));
  const lists = Object.entries(LISTS).flatMap(([number, list]) => {
    const name = names.get(number);
    const type = name
      ? typeNamed(types, name, number)
      : types.find((one) => numberOf(one) === number);
    return type ? [list.extend(Object.fromEntries(codesOf(type)), { complete: true })] : [];
  });
  if (lists.length > 0) return lists;
  throw refusal(
    'missing',
    'The schema has none of the lists that claims use, such as a <simpleType> named "List180S". Give the file that holds the ONIX for Serials code lists, or name its types with typeNames.',
  );
}
