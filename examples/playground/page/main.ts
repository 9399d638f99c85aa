import { undo, undoDepth } from '@codemirror/commands';
import { BibwireError } from 'bibwire';
import { formatMessage, loadSample, openFile, redactMessage } from './actions.js';
import { chosenSettings, offerProfiles, offerTypes } from './choices.js';
import { createMessageEditor, openedFile } from './editors.js';
import { element, input, select } from './elements.js';
import { LARGEST, read, TOO_LARGE } from './reading.js';
import { showNoReport, showReport } from './report.js';

const PAUSE_MS = 200;

let pause: number | undefined;
const editor = createMessageEditor(element('editor'), () => {
  notify('');
  clearTimeout(pause);
  pause = window.setTimeout(refresh, PAUSE_MS);
});

function notify(text: string, tone: 'error' | '' = ''): void {
  element('notice').textContent = text;
  element('notice').className = tone;
}

function causeOf(error: unknown): string {
  const first =
    error instanceof BibwireError && error.issues.find(({ severity }) => severity === 'error');
  if (first) return first.line ? `Line ${first.line}: ${first.message}` : first.message;
  return error instanceof Error ? error.message : String(error);
}

function refresh(): void {
  clearTimeout(pause);
  const { state } = editor;
  const file = state.field(openedFile);
  element('source').textContent = file ? `${file.name}, read as bytes` : '';
  // Not `disabled`, which would take the keyboard's focus away.
  element('undo').ariaDisabled = String(undoDepth(state) === 0);
  const isLarge = state.doc.length > LARGEST;
  const isEmpty = state.doc.length === 0 && !file;
  const reading =
    isLarge || isEmpty ? undefined : read(state.doc.toString(), file?.bytes, chosenSettings());
  if (reading) showReport(editor, reading);
  else showNoReport(editor, isLarge ? `Not checked. ${TOO_LARGE}` : 'There is no message yet.');
  offerProfiles(reading?.type);
}

async function attempt(failure: string, action: () => string | Promise<string>): Promise<void> {
  try {
    notify(await action());
  } catch (error) {
    notify(`${failure} ${causeOf(error)}`, 'error');
  }
  refresh();
}

function onClick(id: string, listener: () => void): void {
  element(id).addEventListener('click', listener);
}

onClick('format', () => attempt('Not formatted.', () => formatMessage(editor)));
onClick('redact', () => attempt('Not redacted.', () => redactMessage(editor)));
onClick('sample', () => attempt('No sample was made.', () => loadSample(editor)));
onClick('open', () => input('file').click());
onClick('undo', () => {
  undo(editor);
  refresh();
});
for (const id of ['mode', 'profile']) select(id).addEventListener('change', refresh);

input('file').addEventListener('change', () => {
  const files = [...(input('file').files ?? [])];
  // Emptied, so that the same file can be chosen again.
  input('file').value = '';
  if (files.length > 0) attempt('Not opened.', () => openFile(editor, files));
});

// Caught on the way down: the editor would read a file as UTF-8, and the browser would leave the page.
for (const name of ['dragover', 'dragleave', 'drop'] as const) {
  const listener = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle('dropping', name === 'dragover');
    const files = [...event.dataTransfer.files];
    if (name === 'drop') attempt('Not opened.', () => openFile(editor, files));
  };
  window.addEventListener(name, listener, { capture: true });
}

// Nothing is stored, so leaving the page would lose the message.
window.addEventListener('beforeunload', (event) => {
  if (editor.state.doc.length > 0) event.preventDefault();
});

offerTypes();
refresh();
