// The made-up viewer whom the tests come from.
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { ask } from '../state/api.js';
import { drafts } from '../state/documents.js';
import { attempt, mode } from '../state/view.js';

/** By what a typed event puts after the name. */
const ROLES = { '': 'Viewer', '/sub': 'Subscriber', '/vip': 'VIP', '/mod': 'Moderator', '/broadcaster': 'Broadcaster' };
export const NAME_PATTERN = '[^\\s"\\/]+';

const name = signal('Juniper');
const role = signal('');

export const viewer = (): string => `"${name.value}${role.value}"`;

/** Sends a line like `:raid ann 20`, and tells whether the bot took it. */
export function sendTyped(line: string): Promise<boolean> {
  return attempt(ask('testTyped', { mode: mode.value, drafts: drafts(), line }));
}

export function ViewerFields(): VNode {
  return (
    <>
      <label class="field">
        Name
        <input
          required
          pattern={NAME_PATTERN}
          title="One word"
          value={name.value}
          onInput={(event) => (name.value = event.currentTarget.value)}
        />
      </label>
      <label class="field">
        Role
        <select value={role.value} onChange={(event) => (role.value = event.currentTarget.value)}>
          {Object.entries(ROLES).map(([value, words]) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}
