import type { DecodeOptions } from '../../core/codec/index.js';
import { resolveLimits } from '../../core/limits.js';
import { type ExchangeOptions, limitsOf, readingOptions } from '../options.js';
import { readBody } from './body.js';
import { parseContentType } from './content-type.js';

/** Answers one request. It keeps no state, and never rejects. */
export type Handler = (request: Request) => Promise<Response>;

/** What every handler takes. */
export interface HandlerOptions extends ExchangeOptions {
  /** Is given what the application threw, which the partner is not told. Default `console.error`. */
  readonly onError?: (error: unknown) => void;
}

export const XML_CONTENT_TYPE = 'application/xml; charset=utf-8';

/** The body of a request, or why it was not taken. */
export type Received =
  | { readonly ok: true; readonly body: Uint8Array; readonly decodeOptions: DecodeOptions }
  | { readonly ok: false; readonly status: number; readonly reason: string };

export async function receiveBody(request: Request, options: HandlerOptions): Promise<Received> {
  const limit = resolveLimits(limitsOf(options)).body;
  let body: Uint8Array | undefined;
  try {
    body = await readBody(request, limit, request.signal);
  } catch {
    return { ok: false, status: 400, reason: 'The body could not be read to its end.' };
  }
  if (!body) {
    return { ok: false, status: 413, reason: `The body is past the limit of ${limit} bytes.` };
  }
  const { charset } = parseContentType(request.headers.get('content-type'));
  return { ok: true, body, decodeOptions: readingOptions(options, charset) };
}

export function textResponse(
  status: number,
  text: string,
  headers?: Readonly<Record<string, string>>,
): Response {
  return new Response(`${text}\n`, {
    status,
    // The text can quote the request, so no browser may take it for a page.
    headers: {
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  });
}

export function wrongMethod(allowed: string): Response {
  return textResponse(405, `This address takes only ${allowed}.`, { allow: allowed });
}

export function report({ onError = console.error }: HandlerOptions, error: unknown): void {
  // A logger that throws or rejects must not cost the partner its answer.
  new Promise((resolve) => resolve(onError(error))).catch(() => undefined);
}
