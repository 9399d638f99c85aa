import type { MessagingError, Problem } from '../models/v1/elements/problems.js';
import type { SchemeValuePair } from '../models/v1/elements/values.js';
import type { Ncip1Fault } from './replies.js';

/** An error element of either kind. */
interface Element {
  elementName: string;
  messagingErrorElement?: Element;
  messagingErrorValue?: string;
  processingErrorElement?: Element;
  processingErrorValue?: string;
}

function faultOf({ scheme, value: code }: SchemeValuePair, outermost: Element): Ncip1Fault {
  const names: string[] = [];
  let value: string | undefined;
  for (
    let at: Element | undefined = outermost;
    at;
    at = at.messagingErrorElement ?? at.processingErrorElement
  ) {
    names.push(at.elementName);
    value = at.messagingErrorValue ?? at.processingErrorValue;
  }
  const element = names.join('/');
  return { type: { scheme, value: code }, element, ...(value !== undefined && { value }) };
}

/** What a response reports as wrong, in whichever form its service has. */
export function faultsIn(response: {
  problem?: Problem;
  messagingError?: MessagingError[];
}): Ncip1Fault[] {
  const { problem, messagingError = problem?.messagingError ?? [] } = response;
  return [
    ...messagingError.map((error) =>
      faultOf(error.messagingErrorType, error.messagingErrorElement),
    ),
    ...(problem?.processingError ?? []).map((error) =>
      faultOf(error.processingErrorType, error.processingErrorElement),
    ),
  ];
}
