import {
  formatPath,
  type Issue,
  type IssueCode,
  isError,
  type Path,
  valueIssue,
} from './issues.js';
import { printable } from './wording.js';

const ERRORS_IN_MESSAGE = 5;

function describe(issue: Issue): string {
  const place = issue.line ? `line ${issue.line}` : printable(formatPath(issue.path));
  return place ? `${place}: ${issue.message}` : issue.message;
}

function summarize(issues: readonly Issue[]): string {
  const errors = issues.filter(isError);
  const lines = errors.slice(0, ERRORS_IN_MESSAGE).map(describe);
  if (errors.length > lines.length) lines.push(`… and ${errors.length - lines.length} more`);
  return lines.join('\n');
}

/** Thrown for a message or a value that cannot be used. */
export class BibwireError extends Error {
  override readonly name: string = 'BibwireError';
  /** Everything that was found, warnings included. */
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], options?: ErrorOptions) {
    super(summarize(issues), options);
    this.issues = issues;
  }
}

/** The error for one fault in a value or an argument. */
export function refusal(code: IssueCode, message: string, path: Path = []): BibwireError {
  return new BibwireError([valueIssue(code, message, path)]);
}
