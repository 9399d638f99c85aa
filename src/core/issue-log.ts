import { type Issue, isError } from './issues.js';
import { detach } from './string-memory.js';

function detached(issue: Issue): Issue {
  const message = detach(issue.message);
  return issue.found === undefined
    ? { ...issue, message }
    : { ...issue, message, found: detach(issue.found) };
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

  /** The issues in the order of the document. */
  list(): Issue[] {
    return this.kept.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  /** A failure must show its cause, even behind a thousand warnings. */
  private displace(issue: Issue): void {
    if (this.kept.pop()) this.omitted++;
    this.kept.push(detached(issue));
  }
}
