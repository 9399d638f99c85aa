import { join } from './body.js';
import { streamOf } from './sending.js';

type Reader = ReadableStreamDefaultReader<Uint8Array>;
type Reading = ReturnType<Reader['read']>;

/** Is given a response's body once it has gone, or as much as went, up to `kept` bytes. */
export interface Witness {
  readonly kept: number;
  saw(body: Uint8Array): void;
}

/** What a stream has ready. A response made of a text has all of it. */
async function readAhead(reader: Reader, readings: Reading[]): Promise<Uint8Array[] | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const later = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined));
  });
  const chunks: Uint8Array[] = [];
  try {
    while (chunks.length < 2) {
      const reading = reader.read();
      readings.push(reading);
      const next = await Promise.race([reading.catch(() => undefined), later]);
      if (!next) break;
      if (next.done) return chunks;
      chunks.push(next.value);
    }
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

function resumed(reader: Reader, readings: Reading[], witness: Witness): AsyncIterator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let room = witness.kept;
  let end = (): void => {
    end = (): void => undefined;
    witness.saw(join(chunks));
  };
  return {
    async next(): Promise<IteratorResult<Uint8Array>> {
      try {
        const { done, value } = await (readings.shift() ?? reader.read());
        if (done) end();
        else if (room > 0) chunks.push(value.subarray(0, room));
        room -= value?.length ?? 0;
        return done ? { done, value: undefined } : { value };
      } catch (error) {
        end();
        throw error;
      }
    },
    async return(): Promise<IteratorResult<Uint8Array>> {
      end();
      await reader.cancel();
      return { done: true, value: undefined };
    },
  };
}

/** The response with a `Content-Length`, which old partners need, unless it is a stream. */
export async function measured(response: Response, witness: Witness): Promise<Response> {
  const { status, statusText, body } = response;
  if (!body) {
    witness.saw(new Uint8Array(0));
    return response;
  }
  const headers = new Headers(response.headers);
  const reader = body.getReader();
  const readings: Reading[] = [];
  const chunks = await readAhead(reader, readings);
  const whole = chunks && join(chunks);
  if (whole) {
    headers.set('content-length', String(whole.length));
    witness.saw(whole);
  }
  const content = whole ?? streamOf(resumed(reader, readings, witness));
  return new Response(content, { status, statusText, headers });
}
