import { defined } from '../../core/defined.js';
import { checkDraftKeys, type WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { isData } from '../../core/model/types.js';
import { errorSchemes } from '../codes/errors.js';
import type { AnySchemeValue, Scheme } from '../codes/index.js';
import { FAULT_KEYS } from '../flat/keys.js';
import type { Parts } from '../flat/parts.js';
import type { Ncip2Fault } from '../v2/replies.js';

/** The standard's name for a problem, or a text of your own. */
export type CirculationProblemType =
  | (typeof errorSchemes)[keyof typeof errorSchemes]['values'][number]
  | (string & Record<never, never>);

/** One reason why a service failed. */
export interface CirculationFault {
  /** As `Unknown User`, which gets the URI of the standard's list, or a pair of your own. */
  readonly type: CirculationProblemType | AnySchemeValue;
  /** An explanation for people. Version 1 has no place for it. */
  readonly detail?: string;
  /** The element at fault. */
  readonly element?: string;
  /** What that element held. */
  readonly value?: string;
}

/** What `fail` gives, for a handler to return. A client's own failure serves too. */
export interface CirculationRefusal {
  readonly ok: false;
  readonly problems: readonly CirculationFault[];
}

const LISTS: Readonly<Record<string, Scheme>> = { ...errorSchemes };

/** The service's own list comes first, since several lists have `Unknown User`. */
function listWith(value: string, service: string): Scheme | undefined {
  const own = LISTS[`${service.charAt(0).toLowerCase()}${service.slice(1)}ProcessingError`];
  const lists = [own ?? [], errorSchemes.generalProcessingError, Object.values(LISTS)].flat();
  return lists.find((list) => list.has({ value }));
}

function typeOf(type: unknown, service: string, parts: Parts): AnySchemeValue {
  const { scheme, value } = isData(type) ? type : { scheme: undefined, value: type };
  if (typeof value !== 'string')
    throw refusal('invalid-value', 'A fault needs a type, such as "Unknown User".', ['type']);
  if (typeof scheme === 'string' && scheme) return { scheme, value };
  return (
    listWith(value, service)?.pair(value) ?? parts.pair('ProcessingErrorType', value) ?? { value }
  );
}

function textOf(value: unknown): string | undefined {
  return value === undefined ? undefined : String(value);
}

/** A handler's faults, each with the URI of its type's list. */
export function faultsFor(
  given: unknown,
  service: string,
  parts: Parts,
  options: WarningOptions,
): Ncip2Fault[] {
  return [given ?? []].flat().map((each, index) => {
    const fault = isData(each) ? each : { type: each };
    // A problem that a client has read is a fault too.
    checkDraftKeys(fault, { ...FAULT_KEYS, kind: true, path: true }, options, ['problems', index]);
    return defined({
      type: typeOf(fault.type, service, parts),
      detail: textOf(fault.detail),
      element: textOf(fault.element),
      value: textOf(fault.value),
    });
  });
}
