import type { Issue } from '../../core/issues.js';
import { printable } from '../../core/wording.js';
import { errorSchemes } from '../codes/errors.js';
import type { Ncip2Fault } from '../v2/replies.js';
import type { Dialect, Reply } from './dialects.js';
import type { Stray } from './strays.js';

/** An answer tells no more than this, so that it is never much longer than a sound one. */
const MOST_FAULTS = 20;
const LONGEST_VALUE = 200;

type GeneralError =
  'Agency Authentication Failed' | 'Temporary Processing Failure' | 'Unsupported Service';

export function generalFault(name: GeneralError, element?: string): Ncip2Fault {
  return { type: errorSchemes.generalProcessingError.pair(name), element };
}

function shortened(fault: Ncip2Fault): Ncip2Fault {
  const { value } = fault;
  if (value === undefined || value.length <= LONGEST_VALUE) return fault;
  return { ...fault, value: printable(`${value.slice(0, LONGEST_VALUE)}…`) };
}

/** The faults for a request that could not be read. */
export function faultsOf(dialect: Dialect, issues: readonly Issue[]): Ncip2Fault[] {
  return dialect.faults(issues).slice(0, MOST_FAULTS).map(shortened);
}

/** The error for a body that begins no known service. */
export function strayFailure(
  dialect: Dialect,
  { service, request }: Stray,
  detail: string | undefined,
): Reply {
  const isUnknown = service !== undefined && !dialect.isService(service);
  const type = errorSchemes.messagingErrorType.pair(
    isUnknown ? 'Unknown Service' : 'Invalid Message Syntax Error',
  );
  const fault = shortened({
    type,
    element: 'NCIPMessage',
    value: isUnknown ? service : undefined,
    detail: detail && printable(detail.slice(0, 2 * LONGEST_VALUE)),
  });
  return dialect.strayFailure(request, [fault]);
}
