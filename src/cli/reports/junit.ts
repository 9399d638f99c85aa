import { isError } from '../../core/issues.js';
import { printable } from '../../core/wording.js';
import { escapeAttribute, escapeText } from '../../core/xml/characters.js';
import { inertXml } from '../ci-logs.js';
import { forCommand } from '../wording.js';
import {
  type FileReport,
  issueKind,
  issuePlace,
  listed,
  omission,
  type Reporter,
} from './report.js';

function attribute(text: string): string {
  return escapeAttribute(printable(text));
}

function testCase(report: FileReport, isQuiet: boolean): string {
  const { input, type } = report;
  const issues = listed(report, isQuiet);
  const start = `    <testcase name="${attribute(input.name)}" classname="${attribute(type ?? 'unknown')}"`;
  if (issues.length === 0) return `${start}/>`;
  const lines = issues.map(
    (issue) =>
      `${issuePlace(input, issue)}: ${issue.severity}: ${forCommand(issue.message)} [${issueKind(issue)}]`,
  );
  const more = omission(report, isQuiet);
  if (more) lines.push(more);
  const text = escapeText(lines.join('\n'));
  const error = issues.find(isError);
  const child = error
    ? `<failure type="${error.code}" message="${attribute(forCommand(error.message))}">${text}</failure>`
    : `<system-out>${text}</system-out>`;
  return `${start}>\n      ${child}\n    </testcase>`;
}

/** One test case for each file, in the XML that most CI servers read. */
export function junitReporter(isQuiet: boolean): Reporter {
  return {
    file: () => '',
    end(reports, excess) {
      const cases = reports.map((report) => testCase(report, isQuiet));
      if (excess) {
        const failure = `<failure type="max-warnings" message="${attribute(excess)}"/>`;
        cases.push(`    <testcase name="--max-warnings" classname="bibwire">${failure}</testcase>`);
      }
      const failures = reports.filter(({ ok }) => !ok).length + (excess ? 1 : 0);
      const counts = `tests="${cases.length}" failures="${failures}"`;
      const lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites ${counts}>`,
        `  <testsuite name="bibwire validate" ${counts}>`,
        ...cases,
        '  </testsuite>',
        '</testsuites>\n',
      ];
      return inertXml(lines.join('\n'));
    },
  };
}
