import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { formatPath, type Severity } from 'bibwire';
import { createValueViewer, showValue } from './editors.js';
import { create, element } from './elements.js';
import { type PlacedIssue, placeInOpenUrl, placeInXml } from './places.js';
import type { Reading } from './reading.js';

const SEVERITIES: readonly Severity[] = ['error', 'warning'];
const viewer = createValueViewer(element('value'));

function listItem(editor: EditorView, { issue, from, where }: PlacedIssue): HTMLElement {
  const details = [issue.rule ?? issue.code, formatPath(issue.path)].filter(Boolean).join(' at ');
  const severity = issue.severity === 'error' ? 'Error' : 'Warning';
  const button = create(
    'button',
    create('span', create('b', severity), create('small', where)),
    create('span', issue.message, create('small', details)),
  );
  button.className = issue.severity;
  button.addEventListener('click', () => {
    const anchor = Math.min(from, editor.state.doc.length);
    editor.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    editor.focus();
  });
  return create('li', button);
}

function showIssues(editor: EditorView, placed: readonly PlacedIssue[]): void {
  const marks = placed.map(({ issue: { severity, message }, from, to }) => ({
    severity,
    message,
    from,
    to,
  }));
  editor.dispatch(setDiagnostics(editor.state, marks));
  element('issues').replaceChildren(...placed.map((each) => listItem(editor, each)));
}

function summarize({ isOpenUrl, type, issues, omittedIssues }: Reading): string {
  const counts = SEVERITIES.map((severity) => {
    const { length } = issues.filter((issue) => issue.severity === severity);
    return length > 0 && `${length} ${severity}${length > 1 ? 's' : ''}`;
  });
  const more = omittedIssues && `${omittedIssues} more not listed`;
  const tally = [...counts, more].filter(Boolean).join(', ') || 'no issues';
  return [isOpenUrl && 'OpenURL', type, tally].filter(Boolean).join(' · ');
}

/** Empties the report, and says why there is none. */
export function showNoReport(editor: EditorView, reason: string): void {
  element('report').className = '';
  element('verdict').textContent = 'Issues';
  element('summary').textContent = '';
  element('remark').textContent = reason;
  element('extent').textContent = '';
  showIssues(editor, []);
  showValue(viewer, '');
}

export function showReport(editor: EditorView, reading: Reading): void {
  const { ok, isOpenUrl, issues, value, remark = '' } = reading;
  const { doc } = editor.state;
  element('report').className = ok ? (issues.length ? 'warning' : 'valid') : 'error';
  element('verdict').textContent = ok ? 'Valid' : 'Invalid';
  element('summary').textContent = summarize(reading);
  element('remark').textContent = remark;
  element('extent').textContent = ok || !value ? '' : 'as far as it could be read';
  showIssues(editor, isOpenUrl ? placeInOpenUrl(issues, doc) : placeInXml(issues, doc));
  showValue(viewer, JSON.stringify(value, null, 2) ?? '');
}
