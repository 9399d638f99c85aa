import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
} from '@codemirror/commands';
import { lintKeymap } from '@codemirror/lint';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { jsonColours, xmlColours } from './colours.js';

export interface OpenedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const setFile = StateEffect.define<OpenedFile | undefined>();

/** The file that the text came from. An edit lets go of it, and undoing the edit brings it back. */
export const openedFile: StateField<OpenedFile | undefined> = StateField.define({
  create: (): OpenedFile | undefined => undefined,
  update(file, { effects, docChanged }): OpenedFile | undefined {
    let next = docChanged ? undefined : file;
    for (const effect of effects) if (effect.is(setFile)) next = effect.value;
    return next;
  },
  provide: (field) =>
    invertedEffects.of(({ startState, state }) =>
      startState.field(field) === state.field(field) ? [] : [setFile.of(startState.field(field))],
    ),
});

export function createMessageEditor(parent: Element, onChange: () => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      openedFile,
      history(),
      lineNumbers(),
      highlightSpecialChars(),
      xmlColours,
      placeholder('Paste an XML message or an OpenURL, drop a file, or load a sample.'),
      // Tab is not bound, so that it leaves the editor.
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Message' }),
      EditorView.updateListener.of(({ docChanged, startState, state }) => {
        if (docChanged || startState.field(openedFile) !== state.field(openedFile)) onChange();
      }),
    ],
  });
}

export function createValueViewer(parent: Element): EditorView {
  return new EditorView({
    parent,
    extensions: [
      jsonColours,
      placeholder('What a program gets from the message appears here, as JSON.'),
      keymap.of(defaultKeymap),
      EditorState.readOnly.of(true),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Value', inputmode: 'none' }),
    ],
  });
}

/** Replaces the whole message, in one step that can be undone. */
export function replaceMessage(editor: EditorView, text: string, file?: OpenedFile): void {
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert: text },
    selection: { anchor: 0 },
    effects: setFile.of(file),
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
}

/** Replaces only what differs, so that the view stays where it is while the message is edited. */
export function showValue(viewer: EditorView, json: string): void {
  const old = viewer.state.doc.toString();
  const shorter = Math.min(old.length, json.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === json[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === json.at(-1 - tail)) tail++;
  const insert = json.slice(head, json.length - tail);
  viewer.dispatch({ changes: { from: head, to: old.length - tail, insert } });
}
