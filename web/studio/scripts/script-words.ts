import type { ScriptEntry } from '../../../src/host/tools/studio/state/messages.js';
import type { Tone } from '../parts/controls.js';

const FOLDER_TITLES = new Map([
  ['commands', 'Commands'],
  ['events', 'Events'],
  ['alerts', 'Alerts'],
  ['canvas', 'Icons'],
  ['actions', 'Actions'],
  ['tests', 'Tests'],
]);
const ELSEWHERE = 'Other files';

export const GROUPS = [...FOLDER_TITLES.values(), ELSEWHERE];

export function groupOf(file: string): string {
  const [folder, ...rest] = file.toLowerCase().split('/');
  return (rest.length === 1 && FOLDER_TITLES.get(folder)) || ELSEWHERE;
}

export const stemOf = (file: string): string => file.replace(/^.*\/|\.(?:tas|cs)$/gi, '');

export function shortNameOf(file: string): string {
  const group = groupOf(file);
  return group === ELSEWHERE ? file : `${group === 'Commands' ? '!' : ''}${stemOf(file)}`;
}

export function stateOf(entry: ScriptEntry | undefined): { readonly tone: Tone; readonly label: string } {
  switch (entry?.state) {
    case 'running':
      if (entry.pausedHandlers)
        return { tone: 'error', label: `Paused until it is saved: ${entry.pausedHandlers.join(', ')}` };
      return entry.error ? { tone: 'warning', label: 'An older version runs' } : { tone: 'good', label: 'Running' };
    case 'broken':
      return { tone: 'error', label: 'Stopped by an error' };
    case 'paused':
      return { tone: 'error', label: 'Paused until it is saved' };
    case 'disabled':
      return { tone: 'off', label: 'Runs in practice only' };
    case 'idle':
      return {
        tone: 'off',
        label: groupOf(entry.file) === 'Tests' ? 'Never runs on stream' : 'Nothing runs this file',
      };
    case undefined:
      return { tone: 'off', label: 'Not on the disk' };
  }
}
