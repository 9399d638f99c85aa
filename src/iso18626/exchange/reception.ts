import { type Issue, isError } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import type { Action, Action2021, ErrorType, ReasonForMessage } from '../codes/closed.js';
import type { AgencyId } from '../models/common.js';
import type { Header } from '../models/headers.js';
import type {
  ErrorData,
  IllRequest,
  RequestingAgencyMessage,
  SupplyingAgencyMessage,
} from '../models/messages.js';
import type { BibliographicInfo } from '../models/request.js';
import type { MessageInfo } from '../models/supply.js';

/** A library's id as a handler gets it. */
export interface ReceivedAgencyId extends DeepPartial<AgencyId> {
  agencyIdValue: string;
}

/** A header as a handler gets it: it names the requesting library and its request. */
export interface ReceivedHeader extends DeepPartial<Header> {
  requestingAgencyId: ReceivedAgencyId;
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
  action: Action | Action2021;
}

/** Thrown to have a message confirmed with `ERROR`. */
export class Refusal extends Error {
  readonly errorData: ErrorData;

  constructor(errorType: ErrorType, errorValue?: string) {
    super([errorType, errorValue].filter(Boolean).join(': '));
    this.errorData = { errorType, errorValue };
  }
}

function errorTypeOf({ code, path, found }: Issue): ErrorType {
  if (code === 'unknown-element' || code === 'unknown-attribute') return 'UnrecognisedDataElement';
  if (!['invalid-value', 'unknown-code', 'repaired-value'].includes(code) || !found?.trim()) {
    return 'BadlyFormedMessage';
  }
  if (code !== 'repaired-value' && path.at(-1) === 'action') return 'UnsupportedActionType';
  if (code !== 'repaired-value' && path.at(-1) === 'reasonForMessage')
    return 'UnsupportedReasonForMessageType';
  return 'UnrecognisedDataValue';
}

/** A handler can do without what is absent or empty, but must not act on half of what was said. */
function isGrave(issue: Issue): boolean {
  const { code, found } = issue;
  return (
    isError(issue) || code === 'conflict' || (code === 'invalid-value' && found?.trim() !== '')
  );
}

/** Refuses a message that could not be read. `shown` takes the secrets out of an issue. */
export function requireReadable(
  { issues, omittedIssues }: { issues: readonly Issue[]; omittedIssues?: number },
  shown: (issue: Issue) => Issue,
): void {
  // Broken XML explains whatever else seems to be wrong.
  const fault =
    issues.find(({ code }) => code === 'malformed' || code === 'truncated') ?? issues.find(isGrave);
  if (fault) throw new Refusal(errorTypeOf(fault), shown(fault).message);
  if (omittedIssues) throw new Refusal('BadlyFormedMessage', 'The message has too many faults.');
}

function required<T>(value: T | undefined, name: string): T {
  if (value) return value;
  throw new Refusal('BadlyFormedMessage', `<${name}> is missing or empty.`);
}

function receiveHeader(sent: DeepPartial<Header> | undefined): ReceivedHeader {
  const header = required(sent, 'header');
  const { requestingAgencyId: agency, requestingAgencyRequestId: id } = header;
  const agencyIdValue = required(agency?.agencyIdValue, 'requestingAgencyId');
  return {
    ...header,
    requestingAgencyId: { ...agency, agencyIdValue },
    requestingAgencyRequestId: required(id, 'requestingAgencyRequestId'),
  };
}

export function receiveRequest(sent: DeepPartial<IllRequest>): ReceivedRequest {
  const header = receiveHeader(sent.header);
  return {
    ...sent,
    header,
    bibliographicInfo: required(sent.bibliographicInfo, 'bibliographicInfo'),
  };
}

export function receiveFromSupplier(
  sent: DeepPartial<SupplyingAgencyMessage>,
): ReceivedSupplyingAgencyMessage {
  const header = receiveHeader(sent.header);
  const reasonForMessage = required(sent.messageInfo?.reasonForMessage, 'reasonForMessage');
  if (reasonForMessage !== 'Notification') required(sent.statusInfo?.status, 'status');
  return { ...sent, header, messageInfo: { ...sent.messageInfo, reasonForMessage } };
}

export function receiveFromRequester(
  sent: DeepPartial<RequestingAgencyMessage>,
): ReceivedRequestingAgencyMessage {
  return { ...sent, header: receiveHeader(sent.header), action: required(sent.action, 'action') };
}
