// What is on the screen.
import { signal } from '@preact/signals';
import type { Mode } from '../../../src/host/tools/studio/state/messages.js';

const NOTICE_MS = 8_000;

export const PAGES = [
  'Set up',
  'Scripts',
  'Media',
  'Alerts',
  'Activity',
  'Data',
  'Console',
  'Reference',
  'Connections',
  'Settings',
] as const;
export type Page = (typeof PAGES)[number];

export const page = signal<Page>('Scripts');
export const scriptTab = signal<'Code' | 'Settings'>('Code');
/** Never remembered, so that the studio always opens in practice. */
export const mode = signal<Mode>('practice');
export const notice = signal<string | undefined>(undefined);

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));

export function showFailure(text: string): void {
  notice.value = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (notice.value = undefined), NOTICE_MS);
}

/** Shows a failure for a while. Tells whether it worked. */
export async function attempt(action: Promise<unknown>): Promise<boolean> {
  try {
    await action;
    return true;
  } catch (thrown) {
    showFailure(messageOf(thrown));
    return false;
  }
}
