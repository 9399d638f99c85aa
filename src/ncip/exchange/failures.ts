import { type Issue, isError } from '../../core/issues.js';
import { printable } from '../../core/wording.js';
import type { Redactor } from '../../transport/secrets.js';
import { errorSchemes } from '../codes/errors.js';
import type { Ncip2Fault } from '../v2/replies.js';
import type { Dialect } from './dialects.js';
import type { Stray } from './strays.js';

/** An answer tells no more than this, so that it is never much longer than a sound one. */
const MOST_FAULTS = 20;
const LONGEST_VALUE = 200;

/** Some systems show their staff nothing of a problem but its detail. */
const DETAILS = {
  'Agency Authentication Failed': 'The sending agency is not known, or its password is wrong.',
  'Temporary Processing Failure': 'The request could not be processed. Try again later.',
  'Unsupported Service': 'This service is not offered here in this version of NCIP.',
} as const;

export function generalFault(name: keyof typeof DETAILS, element?: string): Ncip2Fault {
  return { type: errorSchemes.generalProcessingError.pair(name), element, detail: DETAILS[name] };
}

/** Whether the request itself was at fault, rather than the patron or the item that it names. */
export function isAboutRequest({ type }: Ncip2Fault): boolean {
  return errorSchemes.messagingErrorType.has(type) || errorSchemes.generalProcessingError.has(type);
}

/** Faults or problems as the reason in a log. */
export function reasonOf(faults: readonly Ncip2Fault[]): string {
  const words = ({ type, element, detail }: Ncip2Fault): string =>
    `${type.value}${element ? ` (${element})` : ''}${detail ? `: ${detail}` : ''}`;
  return faults.slice(0, MOST_FAULTS).map(words).join('; ');
}

function shortened(fault: Ncip2Fault): Ncip2Fault {
  const { value } = fault;
  if (value === undefined || value.length <= LONGEST_VALUE) return fault;
  return { ...fault, value: printable(`${value.slice(0, LONGEST_VALUE)}…`) };
}

/** The faults for a request that could not be read. */
export function faultsOf(
  dialect: Dialect,
  issues: readonly Issue[],
  redactor: Redactor,
): Ncip2Fault[] {
  const errors = issues
    .filter(isError)
    .slice(0, MOST_FAULTS)
    .map((issue) => redactor.issue(issue));
  return errors.flatMap((issue) =>
    dialect
      .faults([issue])
      .map((fault) => shortened({ detail: printable(issue.message), ...fault })),
  );
}

/** The fault of a body that begins no known service. */
export function strayFault(
  dialect: Dialect,
  { service }: Stray,
  detail = 'The message begins no service of NCIP.',
): Ncip2Fault {
  const isUnknown =
    service !== undefined && service !== 'LookupVersion' && !dialect.isService(service);
  const type = errorSchemes.messagingErrorType.pair(
    isUnknown ? 'Unknown Service' : 'Invalid Message Syntax Error',
  );
  return shortened({
    type,
    element: 'NCIPMessage',
    value: isUnknown ? service : undefined,
    detail: printable(detail.slice(0, 2 * LONGEST_VALUE)),
  });
}
