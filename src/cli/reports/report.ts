import { formatPath, type Issue, isError, type Omissions } from '../../core/issues.js';
import { countOf, printable } from '../../core/wording.js';
import type { InputFile } from '../inputs.js';
import { forCommand } from '../wording.js';

/** The verdict on one input. */
export interface FileReport extends Readonly<Omissions> {
  readonly input: InputFile;
  readonly ok: boolean;
  readonly type?: string;
  readonly issues: readonly Issue[];
  /** Its source lines are not to be shown. */
  readonly hidesSource?: boolean;
  /** The charset that it was read in, if one was given. */
  readonly encoding?: string;
}

/** One form of `validate`'s report. Each method returns the text to print next, fit for a CI log. */
export interface Reporter {
  file(report: FileReport): string | Promise<string>;
  /** `excess` says that there are more warnings than are allowed. */
  end(reports: readonly FileReport[], excess: string | undefined): string;
}

/** How many errors and warnings there are, with those past the limit on issues. */
export function countsOf(reports: readonly FileReport[]): { errors: number; warnings: number } {
  let [errors, all] = [0, 0];
  for (const { issues, omittedIssues = 0, omittedErrors = 0 } of reports) {
    errors += issues.filter(isError).length + omittedErrors;
    all += issues.length + omittedIssues;
  }
  return { errors, warnings: all - errors };
}

/** `2 errors` and `1 warning`, where there are any. */
export function countsInWords(report: FileReport): string[] {
  const { errors, warnings } = countsOf([report]);
  return [
    ...(errors ? [countOf(errors, 'error')] : []),
    ...(warnings ? [countOf(warnings, 'warning')] : []),
  ];
}

/** The issues to list. A quiet report only counts the warnings. */
export function listed({ issues }: FileReport, isQuiet: boolean): readonly Issue[] {
  return isQuiet ? issues.filter(isError) : issues;
}

/** What is said of the issues past the limit, if there are any that would be listed. */
export function omission(report: FileReport, isQuiet: boolean): string | undefined {
  const count = isQuiet ? report.omittedErrors : report.omittedIssues;
  if (!count) return undefined;
  return `… and ${countOf(count, isQuiet ? 'more error' : 'more issue')}, of ${countsInWords(report).join(' and ')} in all; --limit issues=N lists more`;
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
  return forCommand(formatPath(path));
}

export function tally(reports: readonly FileReport[]): string {
  const invalid = reports.filter(({ ok }) => !ok).length;
  return `${countOf(reports.length, 'file')} checked: ${reports.length - invalid} valid, ${invalid} invalid`;
}
