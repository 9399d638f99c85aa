import { xmlLanguage } from '@codemirror/lang-xml';
import { syntaxTree } from '@codemirror/language';
import type { Extension, Range } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  MatchDecorator,
  ViewPlugin,
} from '@codemirror/view';

// Classes in place of CodeMirror's fixed colours, so that style.css has both light and dark.
const name = Decoration.mark({ class: 'name' });
const attribute = Decoration.mark({ class: 'attribute' });
const aside = Decoration.mark({ class: 'aside' });

const XML_MARKS: Readonly<Record<string, Decoration>> = {
  StartTag: aside,
  StartCloseTag: aside,
  EndTag: aside,
  SelfCloseEndTag: aside,
  TagName: name,
  AttributeName: attribute,
  Comment: aside,
  ProcessingInst: aside,
  DoctypeDecl: aside,
};

function markXml({ state, visibleRanges }: EditorView): DecorationSet {
  const marks: Range<Decoration>[] = [];
  for (const range of visibleRanges) {
    syntaxTree(state).iterate({
      ...range,
      enter({ name, from, to }): void {
        const mark = XML_MARKS[name];
        if (mark && to > from) marks.push(mark.range(from, to));
      },
    });
  }
  return Decoration.set(marks, true);
}

const jsonKeys = new MatchDecorator({ regexp: /(?<=^ *)"[^"]*"(?=:)/g, decoration: name });

/** Marks what is in view, and again after each change. */
function marking(mark: (view: EditorView) => DecorationSet): Extension {
  return ViewPlugin.define(
    (view) => ({
      marks: mark(view),
      update(): void {
        this.marks = mark(view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

export const xmlColours: Extension = [xmlLanguage, marking(markXml)];
export const jsonColours: Extension = marking((view) => jsonKeys.createDeco(view));
