import { toJson } from '../output.js';
import type { Reporter } from './report.js';

export function jsonReporter(): Reporter {
  return {
    file: () => '',
    end(reports) {
      const files = reports.map(({ input, ok, type, issues, omittedIssues }) => ({
        file: input.name,
        ok,
        type,
        issues,
        omittedIssues,
      }));
      return toJson({ ok: reports.every(({ ok }) => ok), files }, 2);
    },
  };
}
