import { TransportError } from '../transport-error.js';
import type { Deadline } from './deadline.js';
import type { Stage } from './sending.js';

/** Failures that can only happen before a connection stands. */
const BEFORE_CONNECTION: ReadonlyMap<string, string> = new Map([
  ['ECONNREFUSED', 'the connection was refused'],
  ['ENOTFOUND', 'there is no such host'],
  ['EAI_AGAIN', 'the name could not be looked up'],
  ['UND_ERR_CONNECT_TIMEOUT', 'no connection was made in time'],
  ['ERR_SSL_WRONG_VERSION_NUMBER', 'it does not speak TLS'],
]);
const BAD_CERTIFICATE = /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$/;
/** In TLS 1.3 a server refuses a client's certificate only after the client has begun to send. */
const FAILED_HANDSHAKE =
  /^ERR_SSL_.*(?:HANDSHAKE_FAILURE|PROTOCOL|CERTIFICATE|UNKNOWN_CA|UNRECOGNIZED_NAME|KEY_TOO_SMALL|RENEGOTIATION_DISABLED)/;
const SYSTEM_CODE = /^[A-Z][A-Z0-9_]{0,60}$/;
const DEEPEST_CAUSE = 5;

/** The error and what it wraps: `fetch` says only that it failed, and keeps the reason inside. */
function causesOf(error: unknown): Error[] {
  const causes: Error[] = [];
  for (let at = error; at instanceof Error && causes.length < DEEPEST_CAUSE; at = at.cause) {
    causes.push(at);
  }
  return causes;
}

function systemCodeOf(cause: Error): string[] {
  const code = 'code' in cause && cause.code;
  return typeof code === 'string' && SYSTEM_CODE.test(code) ? [code] : [];
}

function whyUnreachable(causes: readonly Error[], stage?: Stage, code = ''): string | undefined {
  if (BAD_CERTIFICATE.test(code) && !code.includes('ALERT'))
    return 'its certificate is not trusted';
  if (stage === 'securing' || FAILED_HANDSHAKE.test(code)) {
    return BEFORE_CONNECTION.get(code) ?? 'the TLS handshake failed';
  }
  if (stage === 'sending') return undefined;
  if (causes.some(({ message }) => message === 'bad port')) return 'fetch never uses that port';
  const isConnecting =
    stage === 'connecting' ||
    causes.some((cause) => 'syscall' in cause && cause.syscall === 'connect');
  return BEFORE_CONNECTION.get(code) ?? (isConnecting ? 'no connection was made' : undefined);
}

/** The error for an exchange that was stopped by its deadline. */
export function interruption(
  deadline: Deadline,
  origin: string,
  mayHaveArrived: boolean,
  status?: number,
): TransportError {
  if (deadline.hasExpired) {
    const message = `${origin} gave no complete answer within ${deadline.timeout} ms.`;
    return new TransportError('timeout', message, { mayHaveArrived, status });
  }
  const details = { mayHaveArrived, status, cause: deadline.signal.reason };
  return new TransportError('aborted', `The call to ${origin} was aborted.`, details);
}

/**
 * The error for what `fetch` threw. Only its system code is passed on, since its text and its
 * properties can hold the whole URL, a header or bytes of the answer.
 */
export function networkFailure(
  error: unknown,
  origin: string,
  stage?: Stage,
  status?: number,
): TransportError {
  const causes = causesOf(error);
  const code = causes.flatMap(systemCodeOf).at(-1);
  const note = code ? ` (${code})` : '';
  const reason = stage === 'answering' ? undefined : whyUnreachable(causes, stage, code);
  if (reason) {
    const message = `${origin} cannot be reached: ${reason}${note}.`;
    return new TransportError('unreachable', message, { mayHaveArrived: false });
  }
  const what =
    code === 'ECONNRESET' ? 'was reset' : code === 'UND_ERR_SOCKET' ? 'was closed' : 'failed';
  const when = stage === 'answering' ? 'in the middle of the answer' : 'before an answer came';
  const message = `The connection to ${origin} ${what} ${when}${note}.`;
  return new TransportError('connection-lost', message, { mayHaveArrived: true, status });
}
