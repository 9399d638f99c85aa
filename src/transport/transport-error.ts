import type { Issue } from '../core/issues.js';
import type { SoapFault } from './soap/fault.js';

/** Why an exchange failed. Programs may rely on these; the wording of messages may change. */
export type TransportErrorCode =
  | 'unreachable'
  | 'connection-lost'
  | 'timeout'
  | 'aborted'
  | 'redirect'
  | 'http-status'
  | 'too-large'
  | 'html-page'
  | 'empty-body'
  | 'invalid-response'
  | 'wrong-response'
  | 'soap-fault';

export interface TransportErrorDetails extends ErrorOptions {
  readonly mayHaveArrived: boolean;
  readonly status?: number;
  readonly issues?: readonly Issue[];
  readonly fault?: SoapFault;
  readonly body?: string;
  readonly partial?: unknown;
}

/** Thrown when a call gets no answer that can be used. */
export class TransportError extends Error {
  override readonly name: string = 'TransportError';
  readonly code: TransportErrorCode;
  /** False only when the partner cannot have seen the request, so that it is safe to send again. */
  readonly mayHaveArrived: boolean;
  /** The HTTP status, when the partner got so far. */
  readonly status: number | undefined;
  /** What is wrong with the answer, when it was read. */
  readonly issues: readonly Issue[];
  /** With the code `soap-fault`: the partner's fault. */
  readonly fault: SoapFault | undefined;
  // These name patrons and can hold secrets, so they are kept where no logger looks.
  readonly #body: string | undefined;
  readonly #partial: unknown;

  constructor(code: TransportErrorCode, message: string, details: TransportErrorDetails) {
    const fate = details.mayHaveArrived ? 'may have arrived' : 'was not sent';
    super(`${message} The request ${fate}.`, details);
    this.code = code;
    this.mayHaveArrived = details.mayHaveArrived;
    this.status = details.status;
    this.issues = details.issues ?? [];
    this.fault = details.fault;
    this.#body = details.body;
    this.#partial = details.partial;
  }

  /** The answer as text, when all of it came. It is not masked, and no log shows it. */
  get body(): string | undefined {
    return this.#body;
  }

  /** All that could be read of the answer's message. It is not masked, and no log shows it. */
  get partial(): unknown {
    return this.#partial;
  }
}
