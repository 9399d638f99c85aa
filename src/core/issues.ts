/** The kind of a fault. Programs may rely on these; the wording of messages may change. */
export type IssueCode =
  | 'encoding'
  | 'repaired-xml'
  | 'namespace'
  | 'order'
  | 'repaired-value'
  | 'unknown-element'
  | 'unknown-attribute'
  | 'unknown-code'
  | 'rule'
  | 'missing'
  | 'invalid-value'
  | 'conflict'
  | 'dropped'
  | 'empty-input'
  | 'truncated'
  | 'malformed'
  | 'unknown-message'
  | 'doctype'
  | 'limit';

/** An error makes a message unusable as it stands; a warning does not. */
export type Severity = 'error' | 'warning';

/** The way into a value: keys and array indexes, from the top. */
export type Path = readonly (string | number)[];

/** A place in a document. Both numbers count from 1, and are 0 when no document was read. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One thing that is wrong with a message, or that was repaired. */
export interface Issue extends Position {
  readonly code: IssueCode;
  readonly severity: Severity;
  /** Names the element, what was found and what would be right. */
  readonly message: string;
  readonly path: Path;
  /** The text as sent, when it was repaired or refused. Never a password or a PIN. */
  readonly found?: string;
  /** The id of the rule that is broken. */
  readonly rule?: string;
}

/** What `limits.issues` has kept out of a list of issues. */
export interface Omissions {
  /** How many more issues there were, past `limits.issues`. */
  omittedIssues?: number;
  /** How many of those were errors. */
  omittedErrors?: number;
}

export const NOWHERE: Position = { line: 0, column: 0 };

/** An issue about a value rather than a document, so without a position. */
export function valueIssue(
  code: IssueCode,
  message: string,
  path: Path = [],
  severity: Severity = 'error',
): Issue {
  return { code, severity, message, path, ...NOWHERE };
}

export function isError(issue: Issue): boolean {
  return issue.severity === 'error';
}

/** Writes a path as JavaScript would: `queryReply.acqRecord[0].vendor`. */
export function formatPath(path: Path): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step))
    .join('');
}
