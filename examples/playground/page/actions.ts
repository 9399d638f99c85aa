// Each action replaces the message and says what it did, or throws and changes nothing.
import type { EditorView } from '@codemirror/view';
import { decode, encode, type Issue, redact, sample } from 'bibwire';
import { chosenSettings, chosenType } from './choices.js';
import { openedFile, replaceMessage } from './editors.js';
import { input, select } from './elements.js';
import { textOf } from './file-text.js';
import { profilesOf } from './profiles.js';
import { isOpenUrl, LARGEST, TOO_LARGE } from './reading.js';

function textIn({ state }: EditorView): string {
  if (state.doc.length > LARGEST) throw new Error(TOO_LARGE);
  return state.doc.toString();
}

function showFile(editor: EditorView, name: string, bytes: Uint8Array): string {
  const { text, isExact } = textOf(bytes);
  replaceMessage(editor, text, { name, bytes });
  return isExact
    ? ''
    : 'Some letters are shown wrongly here. The value has them as they were read.';
}

export async function openFile(editor: EditorView, files: readonly File[]): Promise<string> {
  const [file] = files;
  if (!file || files.length > 1) throw new Error('Give one file at a time.');
  if (file.size > LARGEST) throw new Error(TOO_LARGE);
  return showFile(editor, file.name, new Uint8Array(await file.arrayBuffer()));
}

export function formatMessage(editor: EditorView): string {
  const text = textIn(editor);
  if (isOpenUrl(text)) throw new Error('An OpenURL has no layout.');
  const { type, value } = decode(editor.state.field(openedFile)?.bytes ?? text, { rules: false });
  replaceMessage(editor, encode(type, value, { indent: 2, keepUnknown: true, rules: false }));
  return 'Formatted and repaired. Comments and a SOAP envelope are not kept.';
}

export function redactMessage(editor: EditorView): string {
  const file = editor.state.field(openedFile);
  const changed: Issue[] = [];
  const options = { onWarning: (issue: Issue): void => void changed.push(issue) };
  // A file stays bytes, so that a fault in its encoding is still there.
  if (file) showFile(editor, file.name, redact(file.bytes, options));
  else replaceMessage(editor, redact(textIn(editor), options));
  const caveat = changed.length > 0 ? ' Its issues are no longer quite those of the original.' : '';
  return `Redacted. Read it before you send it.${caveat}`;
}

export function loadSample(editor: EditorView): string {
  const type = chosenType();
  const wanted = chosenSettings().profile;
  const profile = profilesOf(type).find((name) => name === wanted);
  const value = sample(type, { full: input('full').checked, profile });
  replaceMessage(editor, encode(type, value, { indent: 2, profile }));
  if (profile === wanted) return '';
  select('profile').value = '';
  return `The profile ${wanted} does not cover ${type}, so it was switched off.`;
}
