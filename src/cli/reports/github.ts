import type { Issue } from '../../core/issues.js';
import { printable } from '../../core/wording.js';
import type { InputFile } from '../inputs.js';
import { issueKind, issuePath, type Reporter, tally } from './report.js';

function data(text: string): string {
  return printable(text).replaceAll('%', '%25');
}

function property(text: string): string {
  return data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

function annotation(input: InputFile, issue: Issue): string {
  const place = issue.line ? `,line=${issue.line},col=${issue.column}` : '';
  const path = issue.path.length ? ` (at ${issuePath(issue)})` : '';
  const properties = `file=${property(input.name)}${place},title=${property(issueKind(issue))}`;
  return `::${issue.severity} ${properties}::${data(issue.message + path)}\n`;
}

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReporter(): Reporter {
  return {
    file: ({ input, issues }) => issues.map((issue) => annotation(input, issue)).join(''),
    end: (reports) => `${tally(reports)}\n`,
  };
}
