import type { Issue } from '../../core/issues.js';
import { printable } from '../../core/wording.js';
import { inertText } from '../ci-logs.js';
import type { InputFile } from '../inputs.js';
import { forCommand } from '../wording.js';
import { issueKind, issuePath, listed, omission, type Reporter, tally } from './report.js';

function data(text: string): string {
  return inertText(printable(text)).replaceAll('%', '%25');
}

function property(text: string): string {
  return data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

function annotation(input: InputFile, issue: Issue): string {
  const place = issue.line ? `,line=${issue.line},col=${issue.column}` : '';
  const path = issue.path.length ? ` (at ${issuePath(issue)})` : '';
  const properties = `file=${property(input.name)}${place},title=${property(issueKind(issue))}`;
  return `::${issue.severity} ${properties}::${data(forCommand(issue.message) + path)}\n`;
}

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReporter(isQuiet: boolean): Reporter {
  return {
    file(report) {
      const lines = listed(report, isQuiet).map((issue) => annotation(report.input, issue));
      const more = omission(report, isQuiet);
      return (
        lines.join('') + (more ? `::notice file=${property(report.input.name)}::${more}\n` : '')
      );
    },
    end: (reports, excess) => `${excess ? `::error::${excess}\n` : ''}${tally(reports)}\n`,
  };
}
