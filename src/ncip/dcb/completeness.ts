import { BibwireError, refusal } from '../../core/error.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import { isData } from '../../core/model/types.js';
import { describeValue, quote } from '../../core/wording.js';
import type { DcbField } from '../flat/fields.js';
import { isOftenOmitted } from './departures.js';
import { placesIn } from './elements.js';
import type { GivenFields } from './flat.js';
import { isBlank } from './paths.js';
import { requirementsOf } from './requirements.js';

type Kind =
  'a string' | 'a string or a Date' | 'an array of strings' | 'an array of objects' | 'true';

const FITS: Readonly<Record<Kind, (value: unknown) => boolean>> = {
  'a string': (value) => typeof value === 'string',
  'a string or a Date': (value) => typeof value === 'string' || value instanceof Date,
  'an array of strings': (value) => Array.isArray(value) && value.every(FITS['a string']),
  'an array of objects': (value) => Array.isArray(value) && value.every(isData),
  true: (value) => value === true,
};

const KINDS: Readonly<Record<string, Kind>> = {
  fromAgency: 'a string',
  toAgency: 'a string',
  agencyScheme: 'a string',
  userId: 'a string',
  userAgency: 'a string',
  patronBarcode: 'a string',
  patronType: 'a string',
  itemId: 'a string',
  itemAgency: 'a string',
  itemBarcode: 'a string',
  itemType: 'a string',
  title: 'a string',
  author: 'a string',
  callNumber: 'a string',
  requestId: 'a string',
  requestAgency: 'a string',
  requestedAction: 'a string',
  transactionDate: 'a string or a Date',
  dueDate: 'a string or a Date',
  pickupLocation: 'a string',
  deliveryStop: 'a string',
  credentials: 'an array of objects',
  userElementTypes: 'an array of strings',
  name: 'a string',
  expiryDate: 'a string or a Date',
  privilegeStatus: 'a string',
  privilegeDescription: 'a string',
  email: 'a string',
  blocks: 'an array of strings',
  pending: 'true',
  faults: 'an array of objects',
} satisfies Record<DcbField, Kind>;

function throwAny(issues: readonly Issue[]): void {
  if (issues.length) throw new BibwireError(issues);
}

/** Refuses what is not flat data. A misspelt key would otherwise be dropped without a word. */
export function checkFields(flat: unknown): void {
  if (!isData(flat)) {
    throw refusal('invalid-value', `Flat data must be an object, not ${describeValue(flat)}.`);
  }
  throwAny(
    Object.entries(flat).flatMap(([key, value]) => {
      const kind = Object.hasOwn(KINDS, key) ? KINDS[key] : undefined;
      if (!kind)
        return [valueIssue('unknown-element', `No flat view has the key ${quote(key)}.`, [key])];
      if (value === undefined || FITS[kind](value)) return [];
      // The value is not quoted, since it may be a PIN.
      return [valueIssue('invalid-value', `${key} must be ${kind}.`, [key])];
    }),
  );
}

/** The keys that table 7.5.2 comes to for a message, less those that a builder can supply. */
export function requiredFields(message: string): DcbField[] {
  const places = placesIn(message);
  return requirementsOf(message)
    .required.filter((name) => !isOftenOmitted(message, name))
    .flatMap((name) => places[name].field ?? places[name].schemeOf ?? [])
    .filter((field) => field !== 'requestedAction');
}

/** Names every key that a message needs and the data lacks. */
export function checkComplete(
  message: string,
  flat: GivenFields,
  needed: readonly DcbField[],
): void {
  throwAny(
    [...new Set(needed)]
      .filter((field) => isBlank(flat[field]))
      .map((field) => valueIssue('missing', `${message} needs ${field}.`, [field])),
  );
}
