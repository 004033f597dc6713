// Where the Reference page is, and how other pages lead there.
import { signal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { page } from '../state/view.js';

/** A page's path from docs, and perhaps an anchor: `data.md#backups`. Or a name in code, with what hover says of it. */
export type Place = { readonly link: string } | { readonly name: string; readonly doc: string };

/** The places that were shown, the current one last. */
export const trail = signal<readonly Place[]>([{ link: 'reference/README.md' }]);

export function goTo(place: Place): void {
  trail.value = [...trail.value, place];
  page.value = 'Reference';
}

export const openManual = (link: string): void => goTo({ link });

interface ManualLinkProps {
  readonly to: string;
  readonly isCurrent?: boolean;
  readonly children: ComponentChildren;
}

/** `to` is a link as the manual's own pages write it. */
export function ManualLink({ to, isCurrent, children }: ManualLinkProps): VNode {
  function follow(event: Event): void {
    event.preventDefault();
    openManual(to);
  }
  // The address stays as it is, since its fragment is for the token.
  return (
    <a href="" aria-current={isCurrent ? 'page' : undefined} onClick={follow}>
      {children}
    </a>
  );
}
