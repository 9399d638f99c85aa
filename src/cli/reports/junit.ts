import { isError } from '../../core/issues.js';
import { printable } from '../../core/wording.js';
import { escapeAttribute, escapeText } from '../../core/xml/characters.js';
import { type FileReport, issueKind, issuePlace, type Reporter } from './report.js';

function attribute(text: string): string {
  return escapeAttribute(printable(text));
}

function testCase({ input, type, issues }: FileReport): string {
  const start = `    <testcase name="${attribute(input.name)}" classname="${attribute(type ?? 'unknown')}"`;
  if (issues.length === 0) return `${start}/>`;
  const lines = issues.map(
    (issue) =>
      `${issuePlace(input, issue)}: ${issue.severity}: ${printable(issue.message)} [${issueKind(issue)}]`,
  );
  const text = escapeText(lines.join('\n'));
  const error = issues.find(isError);
  const child = error
    ? `<failure type="${error.code}" message="${attribute(error.message)}">${text}</failure>`
    : `<system-out>${text}</system-out>`;
  return `${start}>\n      ${child}\n    </testcase>`;
}

/** One test case for each file, in the XML that most CI servers read. */
export function junitReporter(): Reporter {
  return {
    file: () => '',
    end(reports) {
      const counts = `tests="${reports.length}" failures="${reports.filter(({ ok }) => !ok).length}"`;
      return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites ${counts}>`,
        `  <testsuite name="bibwire validate" ${counts}>`,
        ...reports.map(testCase),
        '  </testsuite>',
        '</testsuites>\n',
      ].join('\n');
    },
  };
}
