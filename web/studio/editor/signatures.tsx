import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import type { VNode } from 'preact';
import type { SignatureHelp } from '../../../src/editor/signature-help.js';
import { ask } from '../state/api.js';
import { asElement, Explained, type Within } from './tooltips.js';

const setTooltip = StateEffect.define<Tooltip | null>();

const shownTooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes }) {
    const set = effects.findLast((effect) => effect.is(setTooltip));
    if (set) return set.value as Tooltip | null;
    return tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

function Signature({ signatures, activeSignature }: SignatureHelp): VNode {
  const { label, doc, parameters, activeParameter } = signatures[activeSignature];
  const { start, end } = parameters[activeParameter ?? -1] ?? { start: 0, end: 0 };
  const others = signatures.length - 1;
  return (
    <Explained doc={others > 0 ? `${doc} (${others} more ${others === 1 ? 'form' : 'forms'})` : doc}>
      {label.slice(0, start)}
      <mark>{label.slice(start, end)}</mark>
      {label.slice(end)}
    </Explained>
  );
}

async function refresh(view: EditorView, within: Within): Promise<void> {
  const { doc, selection } = view.state;
  const offset = selection.main.head;
  const help = await ask('signatures', { text: doc.toString(), offset, within }).catch(() => undefined);
  if (view.state.doc !== doc || view.state.selection.main.head !== offset) return refresh(view, within);
  const tooltip = help && { pos: offset, above: true, create: () => ({ dom: asElement(<Signature {...help} />) }) };
  view.dispatch({ effects: setTooltip.of((view.hasFocus && tooltip) || null) });
}

function hide(view: EditorView): false {
  if (view.state.field(shownTooltip)) view.dispatch({ effects: setTooltip.of(null) });
  return false;
}

/** It appears at a typed `(` or `,`, and follows the cursor until that leaves the call. */
export function signatureHelp(within: () => Within): Extension {
  let isAsking = false;
  const follow = EditorView.updateListener.of(({ view, state, transactions, docChanged, selectionSet }) => {
    const { head } = state.selection.main;
    const isTyped = transactions.some((transaction) => transaction.isUserEvent('input.type'));
    const isOpened = isTyped && /[(,]/.test(state.sliceDoc(Math.max(head - 1, 0), head));
    const hasMoved = state.field(shownTooltip) !== null && (docChanged || selectionSet);
    if (isAsking || !(isOpened || hasMoved)) return;
    isAsking = true;
    void refresh(view, within()).finally(() => (isAsking = false));
  });
  return [
    shownTooltip,
    follow,
    keymap.of([{ key: 'Escape', run: hide }]),
    EditorView.domEventHandlers({ blur: (_, view) => hide(view) }),
  ];
}
