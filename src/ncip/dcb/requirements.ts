import { refusal } from '../../core/error.js';
import { describeValue, listOf } from '../../core/wording.js';
import type { DcbField } from '../flat/dcb-fields.js';
import { type DcbElementName, placesIn } from './elements.js';
import {
  type DcbMessageName,
  type DcbRequirements,
  type DcbService,
  dcbServices,
  serviceOf,
} from './services.js';

/** One row of table 7.5.2, with its real place. */
export interface DcbElement {
  /** The profile's name for it. */
  readonly name: DcbElementName;
  readonly required: boolean;
  /** The elements below the service's own, joined by `/`. Absent when NCIP has no place for it. */
  readonly path?: string;
  /** Its key in a flat view, where it has one. */
  readonly field?: DcbField;
}

/** The service of a message, which must be one of the profile's. */
export function knownService(message: string): DcbService {
  const service = serviceOf(message);
  if (service) return service;
  const known = `Its services are ${listOf(Object.keys(dcbServices), 'and')}.`;
  throw refusal(
    'unknown-message',
    `The INN-Reach DCB profile has no ${describeValue(message)}. ${known}`,
  );
}

export function requirementsOf(message: string): DcbRequirements {
  const service = knownService(message);
  const entry = dcbServices[service];
  return message === service ? entry : (entry.response ?? { required: [] });
}

/** The elements that the profile lists for a message, each with its real path. */
export function dcbElements(message: DcbMessageName): DcbElement[] {
  const { required, optional = [] } = requirementsOf(message);
  const places = placesIn(message);
  return [...required, ...optional].map((name) => {
    const { path, field } = places[name];
    return {
      name,
      required: required.includes(name),
      ...(path && { path }),
      ...(field && { field }),
    };
  });
}
