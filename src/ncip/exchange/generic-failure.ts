import type { DecodeResult, Family, Mode } from '../../core/codec/index.js';
import { valueIssue } from '../../core/issues.js';
import type { Answer } from '../../transport/http/answer.js';
import { covering } from '../../transport/options.js';
import { ncip } from '../codecs.js';
import { failuresOf } from '../outcome.js';

/** The first tag that can stand for a response: its prefix, and its name. */
const STAND_IN = /<([\w.-]{1,40}:)?(Response|ResponseHeader|Problem)(?=[\s>])/;

const anyNcip: Family = ncip;

function renamed(xml: string, name: string): { xml: string; found: string } | undefined {
  const match = STAND_IN.exec(xml);
  if (!match) return undefined;
  const [start, prefix = '', found = ''] = match;
  const isWrapper = found === 'Response';
  const close = `</${prefix}${isWrapper ? found : 'NCIPMessage'}`;
  const end = xml.lastIndexOf(close);
  if (end < match.index) return undefined;
  const [before, own] = [xml.slice(0, match.index), prefix + name];
  const after = isWrapper
    ? `<${own}${xml.slice(match.index + start.length, end)}</${own}${xml.slice(end + close.length)}`
    : `<${own}>${xml.slice(match.index, end)}</${own}>${xml.slice(end)}`;
  return { xml: before + after, found };
}

/**
 * Some systems put a `Problem` into a `<Response>`, which NCIP lacks, or in version 1 into nothing.
 * This reads it as the response of the given type. Without a problem, such an answer proves nothing.
 */
export function readGenericFailure(answer: Answer<Mode>, type: string): DecodeResult | undefined {
  const name = type.slice(type.indexOf('.') + 1);
  const mended = renamed(answer.text, name);
  if (!mended) return undefined;
  const result = anyNcip.safeDecode(mended.xml, covering(answer.decodeOptions, anyNcip, type));
  if (!failuresOf(result.ok ? result.value : result.partial).length) return undefined;
  const message = `<NCIPMessage> holds <${mended.found}>; it was read as <${name}>.`;
  result.issues.unshift(valueIssue('repaired-value', message, [], 'warning'));
  return result;
}
