import { planOf } from '../../core/model/plan.js';
import type { Data } from '../../core/model/types.js';
import { text } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import { FORMATS } from '../codes/registry.js';
import { Author } from '../models/formats/citations.js';
import { CITATIONS, type CitationKind, sortByFormat } from './link-formats.js';
import { standardNumbersIn } from './link-identifiers.js';
import type { Statement } from './link-keys.js';
import type { LinkReading } from './link-reading.js';

function readDublinCore(statements: readonly Statement[], reading: LinkReading): Data {
  const elements = statements.map(({ pair, name, value }) => ({
    [name]: { value: reading.read(pair, value, text) },
  }));
  return elements.length > 0 ? { elements } : {};
}

function readCitation(
  kind: CitationKind,
  statements: readonly Statement[],
  reading: LinkReading,
): Data {
  const { model, list, person, parts, whole } = CITATIONS[kind];
  const citation: Data = {};
  const names: Data[] = [];
  const firsts = new Map<string, Statement>();
  let current: Data | undefined;
  for (const statement of statements) {
    const { pair, name, value } = statement;
    const scalar = planOf(model).slots.get(name)?.scalar;
    const first = firsts.get(name);
    if (whole.includes(name)) {
      names.push({ [name]: reading.read(pair, value, text) });
    } else if (planOf(parts).slots.has(name)) {
      // A part that the person has already begins the next person.
      if (!current || name in current) {
        current = {};
        names.push({ [person]: current });
      }
      current[name] = reading.read(pair, value, text);
    } else if (scalar && !first) {
      const read = reading.read(pair, value, scalar);
      if (read === undefined) continue;
      citation[name] = read;
      firsts.set(name, statement);
    } else if (first) {
      if (first.value === value) reading.place(pair);
      else reading.surplus(pair, first.pair);
    }
  }
  return names.length > 0 ? { [list]: { names }, ...citation } : citation;
}

/** Where a link says something in both versions, 1.0 counts. */
function withoutTwins(statements: readonly Statement[], reading: LinkReading): Statement[] {
  const modern = statements.filter(({ isBare }) => !isBare);
  const firsts = new Map(modern.toReversed().map(({ name, pair }) => [name, pair]));
  const said = new Set(modern.map(({ name, value }) => `${name}=${value}`));
  const differs = ({ name, value }: Statement): boolean => !said.has(`${name}=${value}`);
  // Two surnames are two people, whose other name parts must not be joined.
  const isOtherAuthor = statements.some((each) => each.name === 'aulast' && differs(each));
  const rival = isOtherAuthor ? firsts.get('aulast') : undefined;
  return statements.filter((statement) => {
    const { pair, name, isBare } = statement;
    const twin = isBare && (firsts.get(name) ?? (planOf(Author).slots.has(name) && rival));
    if (!twin) return true;
    if (differs(statement)) reading.surplus(pair, twin);
    else reading.place(pair);
    return false;
  });
}

/**
 * A citation has room for one ISBN, one ISSN or none. The others become identifiers, and what is
 * returned is the statements that remain.
 */
function withoutFurtherNumbers(
  statements: readonly Statement[],
  hasRoom: boolean,
  reading: LinkReading,
  identifiers: Set<string>,
): Statement[] {
  const firsts = new Map<string, Statement>();
  for (const statement of statements) {
    const first = firsts.get(statement.name);
    if (!first || (first.isBare && !statement.isBare)) firsts.set(statement.name, statement);
  }
  return statements.flatMap((statement) => {
    const { pair, name, value, scheme } = statement;
    const kind = scheme ?? name.replace('eissn', 'issn');
    if (kind !== 'isbn' && kind !== 'issn') return statement;
    const first = hasRoom ? firsts.get(name) : undefined;
    const { numbers, isAll } = standardNumbersIn(kind, value);
    if (numbers.length === 0) {
      if (!first) reading.refuse(pair, `an ${kind.toUpperCase()} with its check digit`);
      return first ? statement : [];
    }
    const isOne = numbers[0] === value.replace(/\s/g, '');
    if (first === statement && isOne) return statement;
    if (isAll) reading.place(pair);
    if (first !== statement && first?.value === value) return [];
    if (!isOne)
      reading.warn('repaired-value', pair, `; it was read as ${quote(numbers.join(', '))}.`);
    const cited = first === statement ? numbers.shift() : undefined;
    for (const number of numbers) identifiers.add(`urn:${kind.toUpperCase()}:${number}`);
    // With a pair of its own, so that a text with more than numbers stays in `unmapped`.
    return cited ? { ...statement, pair: { ...pair }, value: cited } : [];
  });
}

/** One entity's metadata keys as its `metadataByVal`. */
export function readDescriptions(
  statements: readonly Statement[],
  reading: LinkReading,
  identifiers: Set<string>,
): Data[] {
  const formats = [...sortByFormat(statements, reading)];
  const cited = new Set(formats.flatMap(([, own]) => own));
  const rest = statements.filter((statement) => !cited.has(statement));
  const descriptions = formats.flatMap(([kind, own]) => {
    const said = withoutTwins(withoutFurtherNumbers(own, true, reading, identifiers), reading);
    const content =
      kind === 'dc' ? readDublinCore(said, reading) : readCitation(kind, said, reading);
    if (Object.keys(content).length === 0) return [];
    return { format: FORMATS[kind], metadata: { [kind]: content } };
  });
  withoutFurtherNumbers(rest, false, reading, identifiers);
  return descriptions;
}
