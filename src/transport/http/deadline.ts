import { refusal } from '../../core/error.js';
import { describeValue } from '../../core/wording.js';

const DEFAULT_TIMEOUT = 30_000;
/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** What every call takes. */
export interface CallOptions {
  /** Milliseconds for the whole exchange, the reading of the answer included. Default 30,000. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
}

/** One signal for the caller's abort and the time limit. It must be cleared. */
export class Deadline {
  readonly timeout: number;
  /** Whether it was the time limit, not the caller, that aborted the signal. */
  hasExpired = false;
  private readonly controller = new AbortController();
  private readonly outer: AbortSignal | undefined;
  private readonly timer: ReturnType<typeof setTimeout>;

  constructor({ timeout = DEFAULT_TIMEOUT, signal }: CallOptions) {
    if (!(timeout > 0)) {
      const message = `The timeout must be a positive number of milliseconds, not ${describeValue(timeout)}.`;
      throw refusal('invalid-value', message, ['timeout']);
    }
    this.timeout = timeout;
    this.outer = signal;
    this.timer = setTimeout(this.expire, Math.min(timeout, LONGEST_TIMEOUT));
    if (signal?.aborted) this.follow();
    else signal?.addEventListener('abort', this.follow);
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Waits so long, or until the signal aborts. */
  async pause(milliseconds: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const waiting = new Promise((resolve) => {
      timer = setTimeout(resolve, Math.min(milliseconds, LONGEST_TIMEOUT));
    });
    await untilAborted(waiting, this.signal).catch(() => clearTimeout(timer));
  }

  clear(): void {
    clearTimeout(this.timer);
    this.outer?.removeEventListener('abort', this.follow);
  }

  private readonly follow = (): void => this.controller.abort(this.outer?.reason);

  private readonly expire = (): void => {
    this.hasExpired = !this.signal.aborted;
    this.controller.abort();
  };
}

/** Rejects when the signal aborts, even if the work pays it no heed, as a caller's `fetch` may not. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
