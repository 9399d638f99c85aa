import { formatPath, type Issue } from '../../core/issues.js';
import { countOf, printable } from '../../core/wording.js';
import type { InputFile } from '../inputs.js';

/** The verdict on one input. */
export interface FileReport {
  readonly input: InputFile;
  readonly ok: boolean;
  readonly type?: string;
  readonly issues: readonly Issue[];
  readonly omittedIssues?: number;
  /** The charset that it was read in, if one was given. */
  readonly encoding?: string;
}

/** One form of `validate`'s report. Each method returns the text to print next. */
export interface Reporter {
  file(report: FileReport): string | Promise<string>;
  end(reports: readonly FileReport[]): string;
}

/** `missing`, or for a rule `rule niso-core/real-date`. */
export function issueKind({ code, rule }: Issue): string {
  return rule ? `${code} ${rule}` : code;
}

/** `file:line:column`, as editors and terminals link it. */
export function issuePlace({ name }: InputFile, { line, column }: Issue): string {
  return printable(line ? `${name}:${line}:${column}` : name);
}

export function issuePath({ path }: Issue): string {
  return printable(formatPath(path));
}

export function tally(reports: readonly FileReport[]): string {
  const invalid = reports.filter(({ ok }) => !ok).length;
  return `${countOf(reports.length, 'file')} checked: ${reports.length - invalid} valid, ${invalid} invalid`;
}
