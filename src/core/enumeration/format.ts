import { spansIn } from './parse.js';
import type { Statement } from './span.js';
import { writeSpans } from './write.js';

/** Writes a statement in the punctuation of Z39.71, with captions in their short forms. */
export function formatStatement(statement: Statement): string {
  return writeSpans(spansIn(statement));
}
