import {
  formatPath,
  type Issue,
  type IssueCode,
  isError,
  type Omissions,
  type Path,
  valueIssue,
} from './issues.js';
import { printable } from './wording.js';

const ERRORS_IN_MESSAGE = 5;

function describe(issue: Issue): string {
  const place = issue.line ? `line ${issue.line}` : printable(formatPath(issue.path));
  return place ? `${place}: ${issue.message}` : issue.message;
}

function summarize(issues: readonly Issue[], omittedErrors = 0): string {
  const errors = issues.filter(isError);
  const lines = errors.slice(0, ERRORS_IN_MESSAGE).map(describe);
  const more = errors.length - lines.length + omittedErrors;
  if (more) lines.push(`… and ${more} more`);
  return lines.join('\n');
}

/** Thrown for a message or a value that cannot be used. */
export class BibwireError extends Error {
  override readonly name: string = 'BibwireError';
  /** Everything that was found, warnings included, up to `limits.issues`. */
  readonly issues: readonly Issue[];
  /** How many more issues there were, past `limits.issues`. */
  declare readonly omittedIssues?: number;
  /** How many of those were errors. */
  declare readonly omittedErrors?: number;

  constructor(issues: readonly Issue[], options?: ErrorOptions & Omissions) {
    super(summarize(issues, options?.omittedErrors), options);
    this.issues = issues;
    if (options?.omittedIssues) this.omittedIssues = options.omittedIssues;
    if (options?.omittedErrors) this.omittedErrors = options.omittedErrors;
  }
}

/** The error for one fault in a value or an argument. */
export function refusal(code: IssueCode, message: string, path: Path = []): BibwireError {
  return new BibwireError([valueIssue(code, message, path)]);
}
