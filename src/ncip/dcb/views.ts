import { defined } from '../../core/defined.js';
import { BibwireError } from '../../core/error.js';
import { valueIssue } from '../../core/issues.js';
import { type DeepPartial, isData } from '../../core/model/types.js';
import { listOf, quote } from '../../core/wording.js';
import { checkComplete, only, without } from '../flat/check.js';
import type { Given } from '../flat/fields.js';
import { readDcb, readFlat } from '../flat/read.js';
import { outcomeOf } from '../outcome.js';
import type { NcipProblem } from '../problems.js';
import { ncip1 } from '../v1/codecs.js';
import type { Ncip1Fault } from '../v1/fault.js';
import type { Ncip1Messages } from '../v1/messages.js';
import { DCB_KEYS, requiredFields } from './completeness.js';
import { hasBarcodeAsId } from './elements.js';
import type { DcbFailure, DcbViews } from './flat.js';
import { DCB_PROFILE } from './profile.js';
import { knownService } from './requirements.js';
import type { DcbMessageName } from './services.js';

/** Version 1 has no place for an explanation, so a vendor's stands as the value at fault. */
function faultOf({ type, element, value, detail }: NcipProblem): Ncip1Fault {
  return defined({ type: { scheme: '', ...type }, element, value: value ?? detail });
}

function fieldsOf(message: DcbMessageName, value: unknown): Given {
  const flat: Given = only(readDcb(value), Object.keys(DCB_KEYS));
  // A patron in good standing has no blocks.
  if (message === 'LookupUserResponse') return { blocks: [], ...flat };
  if (!hasBarcodeAsId(message)) return flat;
  return defined({ ...without(flat, ['itemId']), itemBarcode: flat.itemId ?? flat.itemBarcode });
}

/** A key that the view's type promises must have one value. */
function checkClear(message: DcbMessageName, flat: Given): void {
  const { conflicts = {} } = flat;
  const required = requiredFields(message).filter((key) => key !== 'credentials');
  const issues = required.flatMap((key) => {
    const values = conflicts[key === 'itemBarcode' && hasBarcodeAsId(message) ? 'itemId' : key];
    if (!values) return [];
    const said = listOf(values.slice(0, 3).map(quote), 'and');
    return valueIssue('conflict', `${message} has different values for ${key}: ${said}.`, [key]);
  });
  if (issues.length) throw new BibwireError(issues);
  checkComplete(message, flat, required);
}

/**
 * A message in the profile's own terms. Throws a `BibwireError` if it lacks something that the
 * profile requires, so that what the type promises is there. A failure gives its `faults`.
 */
export function dcbView<Name extends DcbMessageName>(
  message: Name,
  value: NoInfer<Ncip1Messages[Name]>,
): DcbViews[Name];
/** The same for a value that was read in lenient mode, where a failure may lack its header. */
export function dcbView<Name extends DcbMessageName>(
  message: Name,
  value: NoInfer<DeepPartial<Ncip1Messages[Name]>>,
): DcbViews[Name] | (Name extends `${string}Response` ? DcbFailure : never);
// `Parameters` and `ReturnType` read the last signature, so the one for whole values comes again.
/** A whole message in the profile's own terms. */
export function dcbView<Name extends DcbMessageName>(
  message: Name,
  value: NoInfer<Ncip1Messages[Name]>,
): DcbViews[Name];
export function dcbView(message: DcbMessageName, given: unknown): unknown {
  if (knownService(message) !== message && isData(given)) {
    // A value for writing may leave out the empty list that marks a notification's response.
    const isNotification = message.startsWith('Item');
    const outcome = outcomeOf(isNotification ? { messagingError: [], ...given } : given);
    if (outcome.status === 'failed') {
      const header = only(readFlat(given), ['fromAgency', 'toAgency', 'agencyScheme']);
      return { ...header, faults: outcome.problems.map(faultOf) };
    }
  }
  const codec: { normalize(value: unknown, options: { profile: string }): unknown } =
    ncip1[message];
  const flat = fieldsOf(message, codec.normalize(given, { profile: DCB_PROFILE }));
  checkClear(message, flat);
  return flat;
}
