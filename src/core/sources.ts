/** Anything that gives items one after another: an array, a generator, a Node or a web stream. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | WebStream<T>;

/** The part of a web `ReadableStream` that is used, so that Node's and the DOM's types both fit. */
interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: false; value: T } | { done: true; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export function isSource(value: unknown): value is Source<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    (Symbol.iterator in value || Symbol.asyncIterator in value || 'getReader' in value)
  );
}

/** Reads a source on demand, and closes it when the consumer stops early. */
export async function* iterate<T>(source: Source<T>): AsyncGenerator<T, void> {
  if (Symbol.asyncIterator in source || Symbol.iterator in source) {
    yield* source;
    return;
  }
  // Not every browser makes its streams iterable.
  const reader = source.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}

/** Text chunks, such as those of `encodeStream`, as a web stream of UTF-8 for a `Response`. */
export function toWebStream(chunks: AsyncIterable<string>): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const iterator = chunks[Symbol.asyncIterator]();
  return new ReadableStream<Uint8Array>({
    async pull(controller): Promise<void> {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(encoder.encode(next.value));
    },
    async cancel(): Promise<void> {
      await iterator.return?.();
    },
  });
}
