import type { AnyCodec, DecodeResult } from '../core/codec/index.js';
import type { Issue } from '../core/issues.js';
import { printable } from '../core/wording.js';
import { Redactor, secretsIn } from './secrets.js';

const NO_CODECS: readonly AnyCodec[] = [];
const LONGEST_REFUSAL = 500;

/** A request and its answer, as `onExchange` gets them. Passwords, PINs and tokens are stars. */
export interface Exchange {
  /** The request's type, as `ncip2.LookupUser`. Absent when it was not recognised. */
  readonly type?: string;
  /** The request's document, or its form or query with the values unescaped. Empty if unread. */
  readonly request: string;
  /** The answer's document. Absent when none came. */
  readonly response?: string;
  /** The HTTP status. Absent when no answer came, and for a client over TCP. */
  readonly status?: number;
  /** What is wrong with the document that was received. */
  readonly issues: readonly Issue[];
  /** Why the request was refused, in one line. Absent when it was not. */
  readonly refusal?: string;
  /** What a client's call threw, or what the application threw in a handler. */
  readonly error?: unknown;
  /** Milliseconds from the start of the request to the end of the answer. */
  readonly duration: number;
}

/** A logger that throws or rejects must not cost the partner its answer. */
export function quietly(work: () => unknown): void {
  new Promise((resolve) => resolve(work())).catch(() => undefined);
}

/** What is known of one exchange. Its documents are made into text only if someone reads them. */
export class ExchangeLog {
  type: string | undefined;
  issues: readonly Issue[] = [];
  /** All that could be read of the document that was received. */
  partial: unknown;
  status: number | undefined;
  error: unknown;
  /** The refusal is the application's ordinary answer, which its operator need not be told. */
  isRoutine = false;
  request: () => string = () => '';
  response: (() => string) | undefined;
  readonly redactor: Redactor;
  private requestText: string | undefined;
  private reason: string | undefined;
  private readonly codecs: readonly AnyCodec[];
  private readonly start = performance.now();

  /** The codecs say where the documents have secrets; `others` gives those that travel beside. */
  constructor(codecs: readonly AnyCodec[] = NO_CODECS, others: () => readonly string[]) {
    this.codecs = codecs;
    this.redactor = new Redactor(() => [...others(), ...secretsIn(this.sent, codecs)]);
  }

  private get sent(): string {
    this.requestText ??= this.request();
    return this.requestText;
  }

  get isRefused(): boolean {
    return this.reason !== undefined;
  }

  get refusal(): string | undefined {
    if (this.reason === undefined) return undefined;
    const line = this.redactor.text(this.reason).slice(0, LONGEST_REFUSAL);
    return printable(line.trim().replace(/\s+/g, ' '));
  }

  /** The first reason is the one that counts. */
  refuse(reason: string): void {
    this.reason ??= reason;
  }

  /** Keeps what came of reading the document that was received. */
  note(result: DecodeResult): void {
    this.issues = result.issues;
    this.partial = result.ok ? result.value : result.partial;
  }

  tell(onExchange: (exchange: Exchange) => void): void {
    const { type, status, error, redactor, codecs } = this;
    const duration = performance.now() - this.start;
    quietly(() =>
      onExchange({
        type,
        request: redactor.document(this.sent, codecs),
        response: this.response && redactor.document(this.response(), codecs),
        status,
        issues: this.issues.map((issue) => redactor.issue(issue)),
        refusal: this.refusal,
        error,
        duration,
      }),
    );
  }
}
