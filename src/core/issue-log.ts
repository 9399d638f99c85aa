import { type Issue, isError, type Omissions, type Severity } from './issues.js';
import { detach } from './string-memory.js';

/** Without a spread, which would be the slowest part of a warning. */
function detached({ code, severity, message, path, line, column, found, rule }: Issue): Issue {
  const issue: { -readonly [Key in keyof Issue]: Issue[Key] } = {
    code,
    severity,
    message: detach(message),
    path,
    line,
    column,
  };
  if (found !== undefined) issue.found = detach(found);
  if (rule !== undefined) issue.rule = rule;
  return issue;
}

/** Collects issues up to a limit, and counts the rest. */
export class IssueLog {
  errors = 0;
  omitted = 0;
  private readonly kept: Issue[] = [];
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Whether an issue would be kept. One that would not need only be counted. */
  takes(severity: Severity): boolean {
    return this.kept.length < this.limit || (severity === 'error' && this.errors === 0);
  }

  /** As `takes`, and counts an issue that would not be kept. */
  wants(severity: Severity): boolean {
    const isTaken = this.takes(severity);
    if (!isTaken) this.count(severity);
    return isTaken;
  }

  count(severity: Severity): void {
    this.omitted++;
    if (severity === 'error') this.errors++;
  }

  /** How many issues are not in the list, and how many of those are errors. */
  omissions(): Omissions {
    if (this.omitted === 0) return {};
    const omittedErrors = this.errors - this.kept.filter(isError).length;
    return { omittedIssues: this.omitted, ...(omittedErrors ? { omittedErrors } : {}) };
  }

  add(issue: Issue): void {
    const isFirstError = isError(issue) && this.errors++ === 0;
    if (this.kept.length < this.limit) this.kept.push(detached(issue));
    else if (isFirstError) this.displace(issue);
    else this.omitted++;
  }

  /** Adds the error that ended the reading, which is kept whatever the limit. */
  addFinal(issue: Issue): void {
    if (this.kept.length < this.limit) {
      this.add(issue);
    } else {
      this.errors++;
      this.displace(issue);
    }
  }

  /** Returns a function that makes the log again what it is now. */
  checkpoint(): () => void {
    const { errors, omitted, kept } = this;
    // An error may take the place of the last one.
    const [start, last] = [Math.max(kept.length - 1, 0), kept.slice(-1)];
    return () => {
      kept.splice(start, kept.length, ...last);
      this.errors = errors;
      this.omitted = omitted;
    };
  }

  /** The issues in the order of the document. */
  list(): Issue[] {
    if (this.kept.length < 2) return [...this.kept];
    return this.kept.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  /** A failure must show its cause, even behind a thousand warnings. */
  private displace(issue: Issue): void {
    if (this.kept.pop()) this.omitted++;
    this.kept.push(detached(issue));
  }
}
