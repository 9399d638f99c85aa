import type { DecodeResult } from '../../core/codec/index.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import { isData } from '../../core/model/types.js';
import { ncip } from '../codecs.js';
import { failuresOf } from '../problems.js';

const SECOND_MESSAGE = '<NCIPMessage> holds more than one message; it must hold one.';

function isAboutEnvelope({ code, message }: Issue): boolean {
  return code === 'conflict' && /^<NCIP(?:Version)?Message>/i.test(message);
}

/** The names of the messages after the first. Their issues may be among those that were only counted. */
function laterMessages(value: unknown): string[] {
  if (!isData(value) || !Array.isArray(value.$unknown)) return [];
  const names = new Set(ncip.codecs.map(({ type }) => type.slice(type.indexOf('.') + 1)));
  return value.$unknown.flatMap((part) =>
    part?.envelope === true && names.has(part.name) ? part.name : [],
  );
}

/** Whether an answer is one response that failed. Its `Problem` may stand before or after it. */
export function isSingleFailure(result: DecodeResult): boolean {
  if (!result.ok || !failuresOf(result.value).length) return false;
  const names = [result.type.slice(result.type.indexOf('.') + 1), ...laterMessages(result.value)];
  return names.filter((name) => name !== 'Problem').length < 2;
}

/**
 * Lenient mode reads the first of two messages in an envelope. Acting on that alone would be doing
 * half of what was said, so here the second is an error in every mode.
 */
export function singleMessage(result: DecodeResult): DecodeResult {
  if (!result.ok) return result;
  const { type, value, issues, omittedIssues } = result;
  const conflict = issues.find(isAboutEnvelope);
  if (!conflict && !laterMessages(value).length) return result;
  const error: Issue = {
    ...valueIssue('conflict', ''),
    ...conflict,
    severity: 'error',
    message: SECOND_MESSAGE,
  };
  const others = issues.filter((issue) => issue !== conflict);
  return { ok: false, type, partial: value, issues: [...others, error], omittedIssues };
}
