import { type ComponentChildren, render, type VNode } from 'preact';
import { Prose } from '../parts/prose.js';
import type { InputOf } from '../state/api.js';

/** Which script or REPL some code belongs to. */
export type Within = InputOf<'hover'>['within'];

/** CodeMirror takes elements. */
export function asElement(content: VNode): HTMLElement {
  const element = document.createElement('div');
  render(content, element);
  return element;
}

/** A declaration, and what it is for. */
export function Explained({ doc, children }: { doc: string; children: ComponentChildren }): VNode {
  return (
    <div class="explained">
      <div class="declaration">{children}</div>
      {doc && (
        <p>
          <Prose text={doc} />
        </p>
      )}
    </div>
  );
}
