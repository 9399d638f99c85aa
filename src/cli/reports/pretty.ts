import { type Issue, isError } from '../../core/issues.js';
import { printable } from '../../core/wording.js';
import { inertText } from '../ci-logs.js';
import { type Excerpt, findExcerpts } from '../excerpts.js';
import { tell } from '../output.js';
import { type Paint, painter } from '../terminal.js';
import { forCommand } from '../wording.js';
import {
  countsInWords,
  type FileReport,
  issueKind,
  issuePath,
  issuePlace,
  listed,
  omission,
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
async function explainIssues(report: FileReport, paint: Paint, isQuiet = false): Promise<string> {
  const { input, encoding } = report;
  const issues = listed(report, isQuiet);
  const excerpts = await findExcerpts(input, report.hidesSource ? [] : issues, encoding);
  const blocks = issues.map((issue) => {
    const excerpt = excerpts.get(issue);
    const severity = paint(isError(issue) ? 'red' : 'yellow', issue.severity);
    const kind = paint('faint', `[${issueKind(issue)}]`);
    return [
      `${paint('bold', issuePlace(input, issue))}: ${severity}: ${forCommand(issue.message)} ${kind}`,
      ...(excerpt ? sourceLines(issue, excerpt, paint) : []),
      ...(issue.path.length ? [`  ${paint('faint', `at ${issuePath(issue)}`)}`] : []),
    ].join('\n');
  });
  const more = omission(report, isQuiet);
  if (more) blocks.push(more);
  return blocks.map((block) => `${block}\n\n`).join('');
}

/** For the commands whose data goes to standard output. */
export async function printDiagnostics(report: FileReport): Promise<void> {
  tell(await explainIssues(report, painter(process.stderr)));
}

function verdict(report: FileReport, paint: Paint): string {
  const details = [report.type, ...countsInWords(report)].filter(Boolean).join(', ');
  const word = report.ok ? paint('green', 'valid') : paint('red', 'invalid');
  return `${printable(report.input.name)}: ${word} (${details})\n`;
}

export function prettyReporter(isQuiet: boolean): Reporter {
  const paint = painter(process.stdout);
  return {
    async file(report) {
      if (isQuiet && report.ok) return '';
      return inertText((await explainIssues(report, paint, isQuiet)) + verdict(report, paint));
    },
    end(reports, excess) {
      const summary = reports.length > 1 && !isQuiet ? `\n${tally(reports)}\n` : '';
      return summary + (excess ? `${paint('red', excess)}\n` : '');
    },
  };
}
