import { type Issue, isError } from '../../core/issues.js';
import { countOf, printable } from '../../core/wording.js';
import { type Excerpt, findExcerpts } from '../excerpts.js';
import { type Paint, painter } from '../terminal.js';
import {
  type FileReport,
  issueKind,
  issuePath,
  issuePlace,
  type Reporter,
  tally,
} from './report.js';

/** Characters that take two cells on a terminal, and those that take none. */
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;
const ZERO_WIDTH = /\p{Mn}/gu;

function shown(source: string): string {
  return printable(source.replaceAll('\t', '  '));
}

function sourceLines(issue: Issue, { before, after }: Excerpt, paint: Paint): string[] {
  const number = String(issue.line);
  const width = [...shown(before).replace(WIDE, '  ').replace(ZERO_WIDTH, '')].length;
  const caret = paint(isError(issue) ? 'red' : 'yellow', '^');
  return [
    `  ${paint('faint', `${number} |`)} ${shown(before + after)}`.trimEnd(),
    `  ${paint('faint', `${' '.repeat(number.length)} |`)} ${' '.repeat(width)}${caret}`,
  ];
}

/** The issues of one input as a compiler shows them: each with its source line and a caret. */
export async function explainIssues(report: FileReport, paint: Paint): Promise<string> {
  const { input, issues, omittedIssues, encoding } = report;
  const excerpts = await findExcerpts(input, issues, encoding);
  const blocks = issues.map((issue) => {
    const excerpt = excerpts.get(issue);
    const severity = paint(isError(issue) ? 'red' : 'yellow', issue.severity);
    const kind = paint('faint', `[${issueKind(issue)}]`);
    return [
      `${paint('bold', issuePlace(input, issue))}: ${severity}: ${printable(issue.message)} ${kind}`,
      ...(excerpt ? sourceLines(issue, excerpt, paint) : []),
      ...(issue.path.length ? [`  ${paint('faint', `at ${issuePath(issue)}`)}`] : []),
    ].join('\n');
  });
  if (omittedIssues) blocks.push(`… and ${countOf(omittedIssues, 'more issue')}`);
  return blocks.map((block) => `${block}\n\n`).join('');
}

/** For the commands whose data goes to standard output. */
export async function printDiagnostics(report: FileReport): Promise<void> {
  process.stderr.write(await explainIssues(report, painter(process.stderr)));
}

function verdict({ input, ok, type, issues }: FileReport, paint: Paint): string {
  const errors = issues.filter(isError).length;
  const warnings = issues.length - errors;
  const details = [
    type,
    errors && countOf(errors, 'error'),
    warnings && countOf(warnings, 'warning'),
  ];
  const word = ok ? paint('green', 'valid') : paint('red', 'invalid');
  return `${printable(input.name)}: ${word} (${details.filter(Boolean).join(', ')})\n`;
}

export function prettyReporter(): Reporter {
  const paint = painter(process.stdout);
  return {
    file: async (report) => (await explainIssues(report, paint)) + verdict(report, paint),
    end: (reports) => (reports.length > 1 ? `\n${tally(reports)}\n` : ''),
  };
}
