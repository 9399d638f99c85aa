import type { DecodeResult } from '../../core/codec/index.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import { isData } from '../../core/model/types.js';
import { ncip } from '../codecs.js';

const SECOND_MESSAGE = '<NCIPMessage> holds more than one message; it must hold one.';

function isAboutEnvelope({ code, message }: Issue): boolean {
  return code === 'conflict' && /^<NCIP(?:Version)?Message>/i.test(message);
}

/** Its issue may be among those that were only counted. */
function hasSecondMessage(value: unknown): boolean {
  if (!isData(value) || !Array.isArray(value.$unknown)) return false;
  const names = new Set(ncip.codecs.map(({ type }) => type.slice(type.indexOf('.') + 1)));
  return value.$unknown.some((part) => part?.envelope === true && names.has(part.name));
}

/**
 * Lenient mode reads the first of two messages in an envelope. Acting on that alone would be doing
 * half of what was said, so here the second is an error in every mode.
 */
export function singleMessage(result: DecodeResult): DecodeResult {
  if (!result.ok) return result;
  const { type, value, issues, omittedIssues } = result;
  const conflict = issues.find(isAboutEnvelope);
  if (!conflict && !hasSecondMessage(value)) return result;
  const error: Issue = {
    ...valueIssue('conflict', ''),
    ...conflict,
    severity: 'error',
    message: SECOND_MESSAGE,
  };
  const others = issues.filter((issue) => issue !== conflict);
  return { ok: false, type, partial: value, issues: [...others, error], omittedIssues };
}
