import { type Data, isData } from '../model/types.js';
import type { RecordPath } from './results.js';

/** Whatever stands at the place of a message's records. */
export function recordsIn(value: unknown, path: RecordPath): unknown {
  if (path.length === 0) return undefined;
  return path.reduce((holder, key) => (isData(holder) ? holder[key] : undefined), value);
}

/** A copy of a value with something else at the place of its records. */
export function withRecords(
  value: unknown,
  [key = '', ...rest]: RecordPath,
  records: unknown,
): Data {
  const holder = isData(value) ? value : {};
  return { ...holder, [key]: rest.length ? withRecords(holder[key], rest, records) : records };
}
