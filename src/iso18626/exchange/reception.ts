import type { Mode } from '../../core/codec/index.js';
import { type Issue, isError } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import type { ExchangeOptions } from '../../transport/options.js';
import type { ErrorType, ReasonForMessage } from '../codes/closed.js';
import type {
  AgencyId,
  BibliographicInfo,
  ErrorData,
  Header,
  IllRequest,
  MessageInfo,
  RequestingAgencyMessage,
  SupplyingAgencyMessage,
} from '../types.js';

/** A header as a handler gets it: it names the requesting library and its request. */
export interface ReceivedHeader extends DeepPartial<Header> {
  requestingAgencyId: DeepPartial<AgencyId> & { agencyIdValue: string };
  requestingAgencyRequestId: string;
}

/** A request as a handler gets it. Any other part that the schema requires may be absent. */
export interface ReceivedRequest extends DeepPartial<IllRequest> {
  header: ReceivedHeader;
  bibliographicInfo: DeepPartial<BibliographicInfo>;
}

/** A supplying library's message as a handler gets it. Only a `Notification` may lack its status. */
export interface ReceivedSupplyingAgencyMessage extends DeepPartial<SupplyingAgencyMessage> {
  header: ReceivedHeader;
  messageInfo: DeepPartial<MessageInfo> & { reasonForMessage: ReasonForMessage };
}

/** A requesting library's message as a handler gets it. */
export interface ReceivedRequestingAgencyMessage extends DeepPartial<RequestingAgencyMessage> {
  header: ReceivedHeader;
  action: RequestingAgencyMessage['action'];
}

/** The types of the three messages that are confirmed. */
export type IllMessageType =
  'iso18626.Request' | 'iso18626.SupplyingAgencyMessage' | 'iso18626.RequestingAgencyMessage';

/** Whether what was read is one of the three, and not a confirmation. */
export function isMessage<Result extends { readonly type?: string }>(
  result: Result,
): result is Result & { readonly type: IllMessageType } {
  return result.type?.endsWith('Confirmation') === false;
}

/** Running systems leave required dates and codes empty, which only lenient mode reads. */
export function leniently<Options extends ExchangeOptions<Mode>>(options: Options): Options {
  const mode = options.decodeOptions?.mode ?? 'lenient';
  return { ...options, decodeOptions: { ...options.decodeOptions, mode } };
}

/** Thrown to have a message confirmed with `ERROR`. */
export class Refusal extends Error {
  readonly errorData: ErrorData;

  constructor(errorType: ErrorType, errorValue?: string) {
    super([errorType, errorValue].filter(Boolean).join(': '));
    this.errorData = { errorType, errorValue };
  }
}

export function fail(errorType: ErrorType, errorValue?: string): never {
  throw new Refusal(errorType, errorValue);
}

function errorTypeOf({ code, path, found }: Issue): ErrorType {
  if (code === 'unknown-element' || code === 'unknown-attribute') return 'UnrecognisedDataElement';
  if (!['invalid-value', 'unknown-code', 'repaired-value'].includes(code) || !found?.trim()) {
    return 'BadlyFormedMessage';
  }
  const unknown = code !== 'repaired-value' && path.at(-1);
  if (unknown === 'action') return 'UnsupportedActionType';
  return unknown === 'reasonForMessage'
    ? 'UnsupportedReasonForMessageType'
    : 'UnrecognisedDataValue';
}

/** A handler can do without what is absent or empty, but must not act on half of what was said. */
function isGrave(issue: Issue): boolean {
  const { code, found, message } = issue;
  if (isError(issue)) return true;
  // Of an address that is both postal and electronic, both parts are in the value.
  if (code === 'conflict') return !message.endsWith('exclude each other.');
  return code === 'invalid-value' && found?.trim() !== '';
}

/** Refuses a message that could not be read. `shown` takes the secrets out of an issue. */
export function requireReadable(
  { issues, omittedIssues }: { issues: readonly Issue[]; omittedIssues?: number },
  shown: (issue: Issue) => Issue,
): void {
  // Broken XML explains whatever else seems to be wrong.
  const fault =
    issues.find(({ code }) => code === 'malformed' || code === 'truncated') ?? issues.find(isGrave);
  // What became of the fault on this side means nothing to the partner.
  if (fault) {
    fail(errorTypeOf(fault), shown(fault).message.replace(/; [^;]* kept in \$unknown/, ''));
  }
  if (omittedIssues) fail('BadlyFormedMessage', 'The message has too many faults.');
}

export function required<T>(value: T | undefined, name: string): T {
  return value || fail('BadlyFormedMessage', `<${name}> is missing or empty.`);
}

export function receiveHeader(sent: DeepPartial<Header> | undefined): ReceivedHeader {
  const { requestingAgencyId: agency, requestingAgencyRequestId: id } = required(sent, 'header');
  const agencyIdValue = required(agency?.agencyIdValue, 'requestingAgencyId');
  return {
    ...sent,
    requestingAgencyId: { ...agency, agencyIdValue },
    requestingAgencyRequestId: required(id, 'requestingAgencyRequestId'),
  };
}
