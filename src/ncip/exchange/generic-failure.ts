import type { DecodeResult, Family, Mode } from '../../core/codec/index.js';
import { valueIssue } from '../../core/issues.js';
import type { Answer } from '../../transport/http/answer.js';
import { covering } from '../../transport/options.js';
import { ncip } from '../codecs.js';
import { failuresOf } from '../problems.js';

/** The start of the root's first child: its prefix, and its name. */
const FIRST_CHILD = /<([\w.-]{1,40}:)?([\w.-]{1,80})(?=[\s>])/;
const ROOT = /<(?:[\w.-]{1,40}:)?NCIPMessage[\s>]/;

/** What belongs inside a response. Any other child of the root stands for one. */
const PART = /^(?:ResponseHeader|Problem|(?:Messaging|Processing)Error)$/;

const anyNcip: Family = ncip;

function renamed(xml: string, name: string): { xml: string; found: string } | undefined {
  const inRoot = xml.search(ROOT) + 1;
  const match = inRoot > 0 && FIRST_CHILD.exec(xml.slice(inRoot));
  if (!match) return undefined;
  const at = inRoot + match.index;
  const [start, prefix = '', found = ''] = match;
  const isWrapper = !PART.test(found);
  const close = `</${prefix}${isWrapper ? found : 'NCIPMessage'}`;
  const end = xml.lastIndexOf(close);
  if (end < at) return undefined;
  const [before, own] = [xml.slice(0, at), prefix + name];
  const after = isWrapper
    ? `<${own}${xml.slice(at + start.length, end)}</${own}${xml.slice(end + close.length)}`
    : `<${own}>${xml.slice(at, end)}</${own}>${xml.slice(end)}`;
  return { xml: before + after, found };
}

/**
 * Some systems put a `Problem` into an element that NCIP lacks, such as `<Response>`, or into nothing.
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
