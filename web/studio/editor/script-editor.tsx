import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { type Diagnostic, forceLinting, linter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Text } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { effect, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Fix } from '../../../src/diagnostics/fix.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import type { ScriptDocument } from '../state/document.js';
import { current, wantedLine } from '../state/documents.js';
import { assistance } from './assistance.js';
import { codeLooks } from './language.js';
import { asElement } from './tooltips.js';

const PAUSE_BEFORE_CHECK_MS = 300;

export interface Finding {
  readonly severity: Diagnostic['severity'];
  readonly line: number;
  readonly message: string;
  readonly fix?: { readonly title: string; readonly apply: () => void };
}

/** What is wrong with the text in the editor. Undefined until it is checked, and while the bot is away. */
export const findings = signal<{ readonly of: ScriptDocument; readonly list: readonly Finding[] } | undefined>(
  undefined,
);

/** Each script keeps its cursor and its undo history while another is shown. */
const states = new WeakMap<ScriptDocument, EditorState>();
/** Findings outlive the view that asked for them. */
let shownView: EditorView | undefined;

/** Its edits fit only the text that was checked. They are one step for Ctrl+Z. */
function applyFix(view: EditorView, checked: Text, { edits }: Fix): void {
  if (!view.state.doc.eq(checked)) return;
  const changes = edits.map(({ span, text }) => ({ from: span.start, to: span.end, insert: text }));
  view.dispatch({
    changes,
    selection: { anchor: changes[0].from },
    scrollIntoView: true,
    annotations: isolateHistory.of('full'),
  });
  view.focus();
  forceLinting(view);
}

async function check(script: ScriptDocument, view: EditorView): Promise<Diagnostic[]> {
  const { doc } = view.state;
  const problems = await ask('diagnose', { name: script.name, text: doc.toString() }).catch(() => undefined);
  const list: Finding[] = [];
  const diagnostics = (problems ?? []).map(({ severity, span, message, hint, fix }): Diagnostic => {
    const text = hint ? `${message} ${hint}` : message;
    const [from, to] = [span.start, span.end].map((offset) => Math.min(offset, doc.length));
    const offer = fix && { title: fix.title, apply: () => shownView && applyFix(shownView, doc, fix) };
    list.push({ severity, message: text, line: doc.lineAt(from).number, fix: offer });
    const actions = offer && [{ name: offer.title.replaceAll('`', ''), apply: offer.apply }];
    return { severity, from, to, message: text, actions, renderMessage: () => asElement(<Prose text={text} />) };
  });
  if (script.text.peek() === doc.toString()) findings.value = problems && { of: script, list };
  return diagnostics;
}

function stateFor(script: ScriptDocument): EditorState {
  return EditorState.create({
    doc: script.text.peek(),
    extensions: [
      codeLooks(`The code of ${script.name}`),
      assistance(() => ({ script: script.name })),
      linter((view) => check(script, view), { delay: PAUSE_BEFORE_CHECK_MS }),
      [lineNumbers(), highlightActiveLine(), highlightSpecialChars(), drawSelection(), bracketMatching()],
      [history(), indentOnInput(), indentUnit.of('    ')],
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap, indentWithTab]),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && state.doc.toString() !== script.text.peek()) script.edit(state.doc.toString());
      }),
    ],
  });
}

/** As one edit, so that Ctrl+Z brings the old text back. */
function showText(view: EditorView, text: string): void {
  const { doc, selection } = view.state;
  if (doc.toString() === text) return;
  view.dispatch({
    changes: { from: 0, to: doc.length, insert: text },
    selection: { anchor: Math.min(selection.main.head, text.length) },
    annotations: isolateHistory.of('full'),
  });
}

function showWantedLine(view: EditorView): void {
  const { doc } = view.state;
  if (wantedLine.value === undefined) return;
  const { from } = doc.line(Math.max(1, Math.min(wantedLine.value, doc.lines)));
  wantedLine.value = undefined;
  view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  view.focus();
}

export function ScriptEditor({ script }: { script: ScriptDocument }): VNode {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new EditorView({ parent: parent.current ?? undefined, state: states.get(script) ?? stateFor(script) });
    shownView = view;
    view.dispatch({ scrollIntoView: true });
    const stoppers = [
      effect(() => showText(view, script.text.value)),
      effect(() => void (current.value === script && showWantedLine(view))),
    ];
    return () => {
      for (const stop of stoppers) stop();
      states.set(script, view.state);
      shownView = undefined;
      view.destroy();
    };
  }, [script]);
  return <div class="editor" ref={parent} />;
}
