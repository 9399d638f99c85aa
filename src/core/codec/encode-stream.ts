import { refusal } from '../error.js';
import { type Data, isData } from '../model/types.js';
import { isSource, iterate } from '../sources.js';
import type { MessageDefinition } from './definition.js';
import { conclude, encode, siteAt, throwErrors } from './encode.js';
import type { EncodeOptions } from './options.js';
import { recordsIn, withRecords } from './records.js';
import type { Profile } from './rules.js';
import { DEFERRED, RECORDS, RECORDS_MARK, Writer } from './write/writer.js';
import { Writing } from './write/writing.js';

/** Records are gathered into chunks of about this many characters. */
const CHUNK = 16 * 1024;

function mapDeferred(value: Data, resolve: (deferred: () => unknown) => unknown): Data {
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [
      key,
      typeof field === 'function' ? resolve(() => field()) : field,
    ]),
  );
}

function called(value: unknown): unknown {
  return isData(value) ? mapDeferred(value, (deferred) => deferred()) : value;
}

/**
 * What surrounds the records is written twice: first to check it and to get the text before them,
 * and again at the end, when the deferred fields are known, for the text after them.
 */
export async function* encodeStream(
  message: MessageDefinition,
  value: unknown,
  options: EncodeOptions<Profile> = {},
): AsyncGenerator<string, void> {
  const path = message.records;
  const source = recordsIn(value, path);
  if (!isSource(source)) {
    yield encode(message, called(value), options);
    return;
  }
  const records = iterate(source);
  try {
    let next = await records.next();
    if (next.done) {
      yield encode(message, called(withRecords(value, path, [])), options);
      return;
    }
    const surroundings = withRecords(value, path, [RECORDS]);
    const rehearsal = new Writing(message, options);
    const opener = new Writer(rehearsal);
    const head = opener.document(mapDeferred(surroundings, () => DEFERRED));
    throwErrors(rehearsal);
    const [opening = ''] = opener.output.take().split(RECORDS_MARK);
    const place = opener.records;
    if (!place) throw new Error(`${message.type} has no place for its records.`);

    const writing = new Writing(message, options);
    const writer = opener.continueWith(writing);
    const { output } = writer;
    output.add(opening);
    for (let index = 0; !next.done; index++) {
      const record = writer.child(place.visit, place.slot, index, next.value);
      throwErrors(writing);
      writing.rules.record(record, { index, head }, siteAt(path, index));
      throwErrors(writing);
      if (output.length >= CHUNK) yield output.take();
      next = await records.next();
    }

    const closer = new Writer(writing);
    const whole = closer.document(called(surroundings));
    throwErrors(writing);
    const [before, closing = ''] = closer.output.take().split(RECORDS_MARK);
    if (before !== opening) {
      throw refusal('invalid-value', 'Only a field that follows the records can be a function.');
    }
    writing.rules.message(whole, siteAt());
    conclude(writing);
    yield output.take() + closing;
  } finally {
    await records.return();
  }
}
