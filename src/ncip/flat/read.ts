import { defined } from '../../core/defined.js';
import { formatPath, type Issue, valueIssue } from '../../core/issues.js';
import { dateTime } from '../../core/values/index.js';
import { type Sent, SentValue } from '../sent.js';
import type { DcbCredential } from './dcb-fields.js';
import type { Fields, FlatAmount } from './fields.js';
import { HOLD, type Keys, LOAN } from './keys.js';
import { fromMinorUnits } from './money.js';
import { COUNTS, DCB_TEXTS, FEE, type Readers, TEXTS, TIMES } from './places.js';
import { elementsAt, preferring } from './search.js';

function timeIn(text: string): string | undefined {
  return dateTime.read(text) ?? dateTime.repair?.(text);
}

function integerIn(text: string): number | undefined {
  return /^[+-]?[0-9]+$/.test(text) && Number.isSafeInteger(Number(text))
    ? Number(text)
    : undefined;
}

/** A credential is kept even when it is blank, so that an empty PIN is a wrong one. */
function credentialOf(input: Sent): DcbCredential[] {
  const [type = ''] = input.texts('AuthenticationInputType');
  const entered = input.all('AuthenticationInputData');
  return (entered.length ? entered : [input]).map(({ content = '' }) => ({ type, data: content }));
}

function orAbsent<T>(list: T[]): T[] | undefined {
  return list.length ? list : undefined;
}

/** Reads one message, or one entry of its lists. */
class FlatReader {
  private readonly message: Sent;
  private readonly unclear: ReadonlySet<string>;
  private readonly conflicts = new Map<string, string[]>();

  constructor(message: Sent, unclear: ReadonlySet<string>) {
    this.message = message;
    this.unclear = unclear;
  }

  /** `keys` are those of an entry. Without them, all are read. */
  read(texts: Readers, keys?: Keys): Fields {
    const fields = {
      ...this.each(texts, keys, (text) => text),
      ...this.each(TIMES, keys, timeIn),
      ...this.each(COUNTS, keys, integerIn),
      ...this.amount(),
      ...this.flags(),
      ...(!keys && this.lists()),
    };
    const conflicts = this.conflicts.size ? Object.fromEntries(this.conflicts) : undefined;
    return defined({ ...fields, conflicts });
  }

  /** The one value of a key. Different values are never reduced to the first. */
  private one(key: string, values: readonly string[]): string | undefined {
    const distinct = [...new Set(values)];
    if (distinct.length < 2) return distinct[0];
    this.conflicts.set(key, distinct);
    return undefined;
  }

  /** What cannot be read stays absent. The reader of the XML has reported it. */
  private each(readers: Readers, keys: Keys | undefined, parse: (text: string) => unknown): object {
    return Object.fromEntries(
      Object.entries(readers)
        .filter(([key]) => !keys || key in keys)
        .map(([key, reader]) => {
          const text = this.one(key, reader(this.message));
          return [key, text === undefined ? undefined : parse(text)];
        }),
    );
  }

  private amount(): FlatAmount {
    const amounts = [...this.message.all(`${FEE}/Amount`), ...this.message.all('Amount')];
    const codes = amounts.flatMap((amount) => amount.texts('CurrencyCode'));
    const numbers = amounts.flatMap((amount) => amount.all('MonetaryValue'));
    const currency = this.one(
      'currency',
      codes.map((code) => code.trim().toUpperCase()),
    );
    const text = this.one(
      'monetaryValue',
      numbers.flatMap((number) => number.text ?? []),
    );
    const isUnclear = numbers.some(({ path }) => this.unclear.has(formatPath(path)));
    const units = text === undefined || isUnclear ? undefined : integerIn(text);
    const amount = units !== undefined && currency ? fromMinorUnits(units, currency) : undefined;
    return amount === undefined ? { currency, monetaryValue: units } : { amount, currency };
  }

  private entries(name: string, keys: Keys): Fields[] | undefined {
    const found = [...this.message.all(name), ...this.message.all(`UserTransaction/${name}`)];
    return orAbsent(found.map((entry) => new FlatReader(entry, this.unclear).read(TEXTS, keys)));
  }

  private lists(): Fields {
    const { message } = this;
    // A block whose type is not named is a block all the same.
    const blocks = elementsAt(message, 'UserOptionalFields/BlockOrTrap')
      .filter((block) => block.allTexts().length > 0)
      .flatMap((block) => preferring(block.texts('BlockOrTrapType'), [block.text ?? '']));
    return {
      credentials: orAbsent(message.all('AuthenticationInput').flatMap(credentialOf)),
      userElementTypes: orAbsent(message.texts('UserElementType')),
      itemElementTypes: orAbsent(message.texts('ItemElementType')),
      blocks: orAbsent(blocks),
      loans: this.entries('LoanedItem', LOAN),
      requests: this.entries('RequestedItem', HOLD),
    };
  }

  private flags(): Fields {
    const has = (...names: string[]): true | undefined =>
      names.some((name) =>
        this.message.all(name).some(({ text }) => !text || /^true$/i.test(text)),
      ) || undefined;
    return {
      noDueDate: has('IndeterminateLoanPeriodFlag', 'NonReturnableFlag'),
      loansDesired: has('LoanedItemsDesired'),
      requestsDesired: has('RequestedItemsDesired'),
      pending: has('Pending'),
    };
  }
}

/** `5.00` is repaired as the integer 5, but its sender may have meant five dollars or five cents. */
function isUnclearAmount({ path, found = '' }: Issue): boolean {
  return path.at(-1) === 'monetaryValue' && /[.,]/.test(found) && /[1-9]/.test(found);
}

/** All that a message of either version says, flat. `issues` are those of reading it. */
export function readFlat(value: unknown, issues: readonly Issue[] = []): Fields {
  const unclear = issues.filter(isUnclearAmount).map(({ path }) => formatPath(path));
  return new FlatReader(new SentValue(value), new Set(unclear)).read(TEXTS);
}

/** A warning for each key that is absent because the partner gave different values for it. */
export function conflictIssues({ conflicts = {} }: Fields): Issue[] {
  return Object.keys(conflicts).map((key) => {
    const message = `The message has different values for ${key}; they are in conflicts.${key}.`;
    return valueIssue('conflict', message, [], 'warning');
  });
}

/** The same for a message that is known to be of the DCB profile. */
export function readDcb(value: unknown): Fields {
  return new FlatReader(new SentValue(value), new Set()).read(DCB_TEXTS);
}
