/** How far a request has come. A `fetch` does not tell, so its request has none until the answer. */
export type Stage = 'connecting' | 'securing' | 'sending' | 'answering';

/** One request on its way. */
export interface Sending {
  readonly url: URL;
  readonly method?: string;
  readonly headers?: HeadersInit;
  readonly body?: string;
  readonly signal: AbortSignal;
  stage?: Stage;
}

/** Sends a request once, and gives the answer as soon as it begins. */
export type Sender = (sending: Sending) => Promise<Pick<Response, 'status' | 'headers' | 'body'>>;

export function isUnsent(stage: Stage | undefined): boolean {
  return stage === 'connecting' || stage === 'securing';
}

/** Chunks as a web stream, which draws each only when it is read. */
export function streamOf(
  chunks: AsyncIterator<Uint8Array>,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream(
    {
      async pull(controller): Promise<void> {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(new Uint8Array(next.value));
      },
      async cancel(): Promise<void> {
        await chunks.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}

/** Node's headers as the web's. */
export function headersFrom(
  given: Readonly<Record<string, string | readonly string[] | undefined>>,
): Headers {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(given)) {
    for (const value of [values].flat()) if (!name.startsWith(':')) headers.append(name, value);
  }
  return headers;
}
