import { inertText } from '../ci-logs.js';
import { toJson } from '../output.js';
import { forCommand } from '../wording.js';
import { countsOf, listed, type Reporter } from './report.js';

export function jsonReporter(isQuiet: boolean): Reporter {
  return {
    file: () => '',
    end(reports, excess) {
      const files = reports.map((report) => ({
        file: report.input.name,
        ok: report.ok,
        type: report.type,
        ...countsOf([report]),
        issues: listed(report, isQuiet).map((issue) => ({
          ...issue,
          message: forCommand(issue.message),
        })),
        omittedIssues: report.omittedIssues,
        omittedErrors: report.omittedErrors,
      }));
      const ok = !excess && reports.every((report) => report.ok);
      return inertText(toJson({ ok, ...countsOf(reports), files }, 2));
    },
  };
}
