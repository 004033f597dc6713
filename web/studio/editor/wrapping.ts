import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view';

const FURTHER_COLUMNS = 3;
const MOST_COLUMNS = 32;
/** CodeMirror's own padding of a line. */
const LINE_PADDING = '6px';

function indentsIn({ state: { doc }, viewport }: EditorView): DecorationSet {
  const indents = [];
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const { from, text } = doc.line(number);
    const spaces = /^ */.exec(text)?.[0] ?? '';
    // An indent would move the tab stops.
    if (text.includes('\t')) continue;
    const columns = Math.min(spaces.length + FURTHER_COLUMNS, MOST_COLUMNS);
    const style = `padding-left: calc(${columns}ch + ${LINE_PADDING}); text-indent: -${columns}ch`;
    indents.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(indents);
}

const hangingIndents = ViewPlugin.define(
  (view) => ({
    indents: indentsIn(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.indents = indentsIn(view);
    },
  }),
  { decorations: ({ indents }) => indents },
);

/** A long line goes on below, a little further in than it began. */
export const wrapping: Extension = [EditorView.lineWrapping, hangingIndents];
