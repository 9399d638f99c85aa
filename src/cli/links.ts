import type { DecodeOptions, Mode } from '../core/codec/index.js';
import type { DecodeFailure } from '../core/codec/results.js';
import { valueIssue } from '../core/issues.js';
import { listOf, quote } from '../core/wording.js';
import { type CarriedContext, readOpenUrl } from '../rtm/openurl/read.js';

const MOST_KEYS_NAMED = 10;

/** Reads an OpenURL as the ContextObject that it carries. */
export function readLink<M extends Mode>(
  bytes: Uint8Array,
  options: DecodeOptions<never, M>,
): CarriedContext<M> | DecodeFailure {
  const result = readOpenUrl(bytes, options);
  if (!result.ok) return result;
  if (result.transport === 'by-reference') {
    const message = `The OpenURL only says where its ContextObject is: ${quote(result.address)}. Nothing is fetched; save that document, and name the file.`;
    return { ok: false, issues: [...result.issues, valueIssue('unknown-message', message)] };
  }
  const keys = [...new Set(result.unmapped.map(({ key }) => quote(key)))];
  if (keys.length === 0) return result;
  const named = listOf(
    keys.length > MOST_KEYS_NAMED ? [...keys.slice(0, MOST_KEYS_NAMED), 'others'] : keys,
    'and',
  );
  const dropped = valueIssue(
    'dropped',
    `A ContextObject has no place for ${named}.`,
    [],
    'warning',
  );
  return { ...result, issues: [...result.issues, dropped] };
}
